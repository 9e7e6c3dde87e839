export const STYLE: string = `
:root { color-scheme: light dark; --page: #fbfbfa; --card: #fff; --ink: #1c2128; --faint: #59636e; --rule: #d8dce1;
  --code: #f2f3f5; --good: #11692f; --bad: #b81f2b; --link: #0a58b8; }
@media (prefers-color-scheme: dark) { :root { --page: #12151a; --card: #1a1e25; --ink: #e4e8ed; --faint: #9ca6b2;
  --rule: #333a44; --code: #232831; --good: #5fd07e; --bad: #ff8a8a; --link: #7db7ff; } }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0 auto; padding: 1.5rem 1rem 4rem; max-width: 68rem; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1.4rem; margin: 0; }
h2 { font-size: 1.15rem; margin: 2.2rem 0 .7rem; }
h3 { font-size: 1rem; margin: 1.4rem 0 .4rem; }
p { margin: .5rem 0; }
a { color: var(--link); }
:focus-visible { outline: 3px solid var(--link); outline-offset: 1px; }
code, pre { font: 13px/1.5 ui-monospace, "DejaVu Sans Mono", monospace; }
pre { background: var(--code); padding: .6rem .8rem; border-radius: 6px; margin: .6rem 0; white-space: pre-wrap; }
.lines { white-space: pre-wrap; }
.bits + svg { margin-top: .7rem; }
.faint { color: var(--faint); font-weight: normal; }
.good { color: var(--good); }
.bad { color: var(--bad); }
.headline { font-size: 1.1rem; font-weight: 600; }
nav { display: flex; flex-wrap: wrap; gap: .3rem 1.2rem; margin-top: 1rem; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); gap: .6rem; margin: 1rem 0; }
.figures div { background: var(--card); border: 1px solid var(--rule); border-radius: 8px; padding: .6rem .8rem; color: var(--faint); }
.figures b { display: block; font-size: 1.5rem; color: var(--ink); }
.scrolls { overflow-x: auto; }
table { border-collapse: collapse; margin: .4rem 0; overflow-wrap: normal; }
th, td { padding: .25rem 1.4rem .25rem 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
.numbers :is(th, td):not(:first-child) { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
details { background: var(--card); border: 1px solid var(--rule); border-radius: 6px; margin: .3rem 0; }
summary { padding: .45rem .7rem; cursor: pointer; }
summary code { font-weight: 600; }
details > div { padding: 0 .7rem .6rem; }
details.failed { border-color: var(--bad); }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .15rem 1rem; margin: .6rem 0; }
dt { color: var(--faint); }
dd { margin: 0; min-width: 0; }
.filters { display: flex; flex-wrap: wrap; gap: .6rem; align-items: end; margin-bottom: .8rem; }
.filters label { display: grid; color: var(--faint); font-size: .85rem; }
.filters label:first-child { flex: 1 1 14rem; }
input, select { font: 16px system-ui, sans-serif; height: 2.4rem; padding: 0 .5rem; width: 100%; color: var(--ink);
  background: var(--card); border: 1px solid var(--faint); border-radius: 6px; }
figure { margin: .6rem 0; }
.bits { display: flex; flex-wrap: wrap; gap: 2px; font: 12px/20px ui-monospace, monospace; text-align: center; }
.bits span { width: 20px; border: 1px solid var(--rule); border-radius: 3px; }
.bits span:nth-child(8n) { margin-right: 8px; }
.bits .one { background: var(--ink); color: var(--page); }
svg line { stroke: var(--faint); }
svg rect { fill: var(--code); stroke: var(--faint); }
svg text { fill: var(--ink); font: 12px ui-monospace, monospace; text-anchor: middle; dominant-baseline: central; }
svg .Red rect { fill: #b81f2b; }
svg .Black rect { fill: #000; }
svg :is(.Red, .Black) text { fill: #fff; }
@media (max-width: 34rem) { dl { grid-template-columns: 1fr; } dd { margin-bottom: .4rem; } }
`;
