name: gate

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - run: npm start -- --html reports/out/report.html --junit reports/out/junit.xml --markdown reports/out/summary.md
      - if: always()
        run: cat reports/out/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: always()
        uses: actions/upload-artifact@v7
        with: { name: report, path: reports/out }

  tests:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v7
      # The packaging test clones the checkout, which belongs to another user inside the container.
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
