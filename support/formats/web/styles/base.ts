export const BASE_STYLES = `
:root {
  color-scheme: light dark;
  --page: #f7f7f5; --card: #fff; --sunk: #f1f1ee; --line: #dededa; --ink: #1c2024; --quiet: #5d646c;
  --link: #2456b8; --good: #17703f; --bad: #b3261e; --warn: #875400; --open: #6141b5;
  --good-wash: #e7f4ec; --bad-wash: #fcebe9; --warn-wash: #fbf1d9; --open-wash: #efebfa;
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #131517; --card: #1b1e21; --sunk: #24282c; --line: #33383e; --ink: #e6e8ea; --quiet: #9fa7b0;
    --link: #8fb4ff; --good: #6bcf94; --bad: #ff9188; --warn: #e9bb5c; --open: #bca7ff;
    --good-wash: #182b21; --bad-wash: #35201f; --warn-wash: #322a17; --open-wash: #28233c;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  margin: 0; background: var(--page); color: var(--ink);
  font: 14px/1.45 -apple-system, BlinkMacSystemFont, 'Segoe UI', Lato, system-ui, sans-serif;
}
main { max-width: 1240px; margin: 0 auto; padding: 28px 24px 64px; overflow-wrap: anywhere; }
main > * + * { margin-top: 24px; }
h1, h2, h3, h4, p, ul, dl, dd, pre { margin: 0; }
h1 { font-size: 26px; line-height: 1.25; letter-spacing: -.01em; }
h2 { font-size: 16px; margin-bottom: 8px; }
h3 { font-size: 14px; }
h4, .eyebrow { font-size: 11px; font-weight: 700; letter-spacing: .06em; text-transform: uppercase; color: var(--quiet); }
ul { padding: 0; list-style: none; }
a { color: var(--link); text-decoration: none; }
a:hover, p a, dd a { text-decoration: underline; text-underline-offset: 2px; }
code, pre { font: 12px/1.5 var(--mono); }
button, select, input {
  font: inherit; color: inherit; background: var(--card); min-height: 30px; padding: 3px 10px;
  border: 1px solid var(--line); border-radius: 6px;
}
button, summary { cursor: pointer; }
button:hover { border-color: var(--quiet); }
button:disabled { opacity: .45; cursor: default; border-color: var(--line); }
:focus-visible { outline: 2px solid var(--link); outline-offset: 1px; }
[tabindex='-1']:not(summary):focus { outline: none; }
.quiet { color: var(--quiet); font-weight: 400; }
.card { background: var(--card); border: 1px solid var(--line); border-radius: 8px; }
.good { --tone: var(--good); --wash: var(--good-wash); }
.bad { --tone: var(--bad); --wash: var(--bad-wash); }
.warn { --tone: var(--warn); --wash: var(--warn-wash); }
.open { --tone: var(--open); --wash: var(--open-wash); }
.none { --tone: var(--quiet); --wash: var(--sunk); }
.mark { color: var(--tone); font-size: 12.5px; font-weight: 600; }
.mark.good, .mark.none { font-weight: 400; }
.mark > [aria-hidden] { display: inline-block; width: 1.3em; }
.tag { padding: 1px 7px; border-radius: 9px; font-size: 11.5px; white-space: nowrap; color: var(--tone); background: var(--wash); }
.skip { position: absolute; top: -60px; }
.skip:focus { top: 4px; }
.skip + * { margin-top: 0; }
@media (max-width: 720px) {
  main { padding: 18px 12px 48px; }
  h1 { font-size: 21px; }
}
`;
