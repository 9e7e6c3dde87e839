/** Search and filters, and links that open the entry which they point at. The page reads in full without it. */
export const SCRIPT: string = `
const form = document.querySelector(".filters");
function applyFilters() {
  const words = form.elements.search.value.toLowerCase().split(/\\s+/).filter(Boolean);
  const tags = [...form.querySelectorAll("select")].map((select) => select.value).filter(Boolean);
  let total = 0;
  for (const group of document.querySelectorAll("[data-group]")) {
    let shown = 0;
    for (const entry of group.querySelectorAll("[data-tags]")) {
      entry.searchText ??= entry.textContent.toLowerCase();
      entry.hidden = !tags.every((tag) => entry.dataset.tags.split(" ").includes(tag))
        || !words.every((word) => entry.searchText.includes(word));
      if (!entry.hidden) shown++;
    }
    group.hidden = shown === 0;
    group.open = words.length + tags.length > 0;
    total += shown;
  }
  form.querySelector("output").value = total + " shown";
}
function openTarget() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  for (let node = target; node; node = node.parentElement) {
    node.hidden = false;
    if (node.tagName === "DETAILS") node.open = true;
  }
  target?.scrollIntoView();
}
form?.addEventListener("input", applyFilters);
form?.addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", openTarget);
openTarget();
`;
