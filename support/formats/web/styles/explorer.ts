export const EXPLORER_STYLES = `
.explorer { min-height: 92vh; scroll-margin-top: 12px; }
.filters, .chips, .pager { display: flex; flex-wrap: wrap; gap: 6px; align-items: center; }
.filters { margin-bottom: 10px; }
.filters input { flex: 1 1 240px; min-width: 0; }
.filters select { max-width: 170px; padding: 3px 4px; }
.filters select.chosen { border-color: var(--ink); font-weight: 700; }
.chips { flex-basis: 100%; }
.chips button { border-radius: 15px; font-size: 13px; }
.chips button .quiet { margin-left: 6px; font-variant-numeric: tabular-nums; }
.chips [aria-pressed='true'] { background: var(--ink); border-color: var(--ink); color: var(--page); font-weight: 700; }
.chips [aria-pressed='true'] .quiet { color: inherit; }
.pager { margin: 8px 0; }
.pager p { flex: 1; color: var(--quiet); font-size: 13px; }
.row + .row { border-top: 1px solid var(--line); }
.row { scroll-margin-top: 64px; }
.row > summary, .list-head { display: flex; gap: 12px; align-items: baseline; padding: 6px 14px; }
.row > summary { list-style: none; outline-offset: -2px; scroll-margin-top: 64px; }
.row > summary::-webkit-details-marker { display: none; }
.row > summary:hover, .row[open] > summary { background: var(--sunk); }
.row > summary > .mark { flex: 0 0 112px; }
.list-head {
  position: sticky; top: 0; align-items: end; background: var(--card); border-bottom: 1px solid var(--line);
  border-radius: 8px 8px 0 0; font-size: 12px; font-weight: 700; color: var(--quiet);
}
.name { flex: 1; min-width: 0; }
.name code { display: block; color: var(--quiet); font-size: 11.5px; }
.level { flex: 0 0 44px; color: var(--quiet); font-size: 12px; text-align: right; }
.empty { padding: 28px; text-align: center; color: var(--quiet); }
.detail, .side { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; align-content: start; }
.detail { padding: 14px 14px 18px; border-top: 1px solid var(--line); }
.facts { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 2px 14px; font-size: 13px; }
.facts dt { color: var(--quiet); }
.facts dd > * { margin-right: 12px; }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(320px, 100%), 1fr)); gap: 12px; }
.block > header { display: flex; justify-content: space-between; align-items: center; min-height: 24px; }
.block button { min-height: 22px; padding: 0 8px; font-size: 12px; border-color: transparent; color: var(--link); }
.block pre { max-height: 360px; overflow: auto; padding: 8px 10px; background: var(--sunk); border-radius: 6px; tab-size: 2; }
.block.prose pre { white-space: pre-wrap; }
.block:is(.bad, .warn, .open) pre { background: var(--wash); }
@media (max-width: 720px) {
  .filters input { flex-basis: 100%; }
  .filters select { flex: 1 1 30%; min-width: 0; max-width: none; }
  .row > summary { flex-wrap: wrap; gap: 2px 10px; padding: 8px 10px; }
  .name { flex-basis: 100%; order: -1; }
  .level { margin-left: auto; }
  .list-head { display: none; }
  .detail { padding: 10px; }
}
`;
