export const OVERVIEW_STYLES = `
.banner { padding: 14px 16px; background: var(--wash); border-left: 4px solid var(--tone); border-radius: 8px; }
.banner h2 { margin: 0; font-size: 18px; color: var(--tone); }
.banner h3 { margin: 12px 0 2px; }
.banner li { display: flex; gap: 12px; align-items: baseline; padding: 1px 0; }
.banner li > .quiet { flex: 1; min-width: 0; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; font-size: 13px; }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 10px; }
.cards > a { padding: 12px 14px; color: inherit; text-decoration: none; }
.cards > a:hover { border-color: var(--quiet); }
.cards strong { display: block; font-size: 28px; line-height: 1.25; letter-spacing: -.02em; }
.cards p { font-size: 13px; }
.bar { display: flex; gap: 1px; height: 4px; margin-top: 3px; border-radius: 2px; overflow: hidden; }
.cards .bar { height: 7px; margin: 4px 0 8px; }
.bar > * { background: var(--tone); min-width: 2px; flex-basis: 0; }
.bar > .bad { background: repeating-linear-gradient(135deg, var(--bad) 0 3px, var(--bad-wash) 3px 4.5px); }
.bar > .none { background: var(--line); }
.grid { overflow-x: auto; }
.grid table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
.grid th, .grid td { padding: 7px 14px; text-align: left; border-top: 1px solid var(--line); }
.grid thead th { border-top: 0; font-size: 12px; color: var(--quiet); }
.grid tbody th { width: 18%; min-width: 130px; font-weight: 600; overflow-wrap: anywhere; }
.grid td { width: 16%; min-width: 110px; }
.grid td > a { display: block; color: inherit; }
.grid small { font-size: 12px; }
.grid th small, .score + small { display: block; }
.score { display: flex; gap: 8px; justify-content: space-between; align-items: baseline; white-space: nowrap; }
.note { margin-top: 6px; font-size: 12.5px; color: var(--quiet); }
.fold { margin-top: 10px; }
.fold > summary { font-weight: 600; width: fit-content; }
.fold[open] > summary { margin-bottom: 8px; }
@media (max-width: 720px) {
  .banner li > .quiet { display: none; }
  .cards { grid-template-columns: repeat(auto-fit, minmax(108px, 1fr)); gap: 6px; }
  .cards > a { padding: 8px 10px; }
  .cards strong { font-size: 21px; }
  .cards p { font-size: 12px; }
  .grid th, .grid td { padding: 6px 5px; font-size: 12px; }
  .grid tbody th, .grid td { min-width: 0; overflow-wrap: normal; }
  .score { flex-direction: column; gap: 0; }
  .grid small { font-size: 10.5px; }
  .grid tr > :first-child { position: sticky; left: 0; background: var(--card); }
}
`;
