export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f7f6f2; --card: #fff; --ink: #1f2328; --muted: #5b626b; --line: #e0ded6; --accent: #0b5c8a;
  --quoted: #f7f3e8; --good: #14622f; --good-back: #e0f3e5; --bad: #a3201b; --bad-back: #fde6e3;
  --warn: #6b4a00; --warn-back: #fdf0cd;
  --series-0: #0b6aa2; --series-1: #d55e00; --series-2: #00875f; --series-3: #b8508c;
  --series-4: #a87b00; --series-5: #6a5acd; --series-6: #3b9bd0; --series-7: #6b7280;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #14171b; --card: #1d2127; --ink: #e6e8eb; --muted: #a3abb5; --line: #343a43; --accent: #7cc0ee;
    --quoted: #2a2923; --good: #8fdca6; --good-back: #18361f; --bad: #ffaaa3; --bad-back: #4a1f1d;
    --warn: #f3d27c; --warn-back: #3d3213;
    --series-0: #62b3ec; --series-1: #ff9a4d; --series-2: #45cfa3; --series-3: #e996c5;
    --series-4: #e8c547; --series-5: #aaa0f5; --series-6: #a5e0f5; --series-7: #aab1bb;
  }
}
* { box-sizing: border-box; }
html { scroll-padding-top: 3.5rem; -webkit-text-size-adjust: 100%; }
body {
  margin: 0; background: var(--page); color: var(--ink); overflow-wrap: break-word;
  font: 1rem/1.55 system-ui, "Segoe UI", "Liberation Sans", "PingFang SC", "Microsoft YaHei", "Noto Sans CJK SC", sans-serif;
}
header, main, nav div { max-width: 72rem; margin: 0 auto; padding: 0 1rem; }
header { padding-block: 1.5rem 0.5rem; }
main { padding-bottom: 4rem; }
h1 { margin: 0.5rem 0 0; font-size: clamp(1.5rem, 5vw, 2.1rem); line-height: 1.2; }
h2 { margin: 2.5rem 0 0.5rem; font-size: 1.4rem; line-height: 1.25; }
h3 { margin: 0; font-size: 1rem; }
header > p, .citation { color: var(--muted); }
section > p, dl { max-width: 52rem; }
a { color: var(--accent); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
nav { position: sticky; top: 0; z-index: 2; background: var(--page); border-bottom: 1px solid var(--line); }
nav div { display: flex; gap: 1.4rem; overflow-x: auto; }
nav a { padding: 0.7rem 0; font-size: 0.9rem; white-space: nowrap; text-decoration: none; }
nav a:hover { text-decoration: underline; }
header > .notice { margin: 0 0 1.5rem; padding: 0.75rem 1rem; border-radius: 0.5rem; background: var(--warn-back); color: var(--warn); font-weight: 600; }

.card { min-width: 0; margin: 1rem 0; padding: 1rem; border: 1px solid var(--line); border-radius: 0.6rem; background: var(--card); }
.card .card { margin: 0; padding: 0; border: 0; }
.card-head { display: flex; flex-wrap: wrap; gap: 0.2rem 1rem; align-items: baseline; justify-content: space-between; margin-bottom: 0.5rem; }
.card-head h3 { min-width: 0; }
.card .card h3 { font-size: 0; }
.downloads { display: flex; gap: 0.8rem; font-size: 0.8rem; }
.downloads a { padding: 0.2rem 0; }
.note { margin: 0.6rem 0 0; color: var(--muted); font-size: 0.85rem; }
summary { padding: 0.3rem 0; color: var(--accent); cursor: pointer; }
.card summary { font-size: 0.85rem; }
dt { margin-top: 0.7rem; font-weight: 600; }
dd { margin: 0; }

.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 0.9rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.38rem 0.6rem; border-top: 1px solid var(--line); font-weight: 400; text-align: left; vertical-align: baseline; }
thead th { border-top: 0; border-bottom: 2px solid var(--line); color: var(--muted); font-size: 0.8rem; font-weight: 600; vertical-align: bottom; }
.number { text-align: right; }
tr > .number:first-child { text-align: left; }
tbody .number, tbody .label { white-space: nowrap; }
.prose { min-width: 15rem; }
.published { background: var(--quoted); }
.dense { font-size: 0.8rem; }
.dense th, .dense td { padding-inline: 0.3rem; }
.dense thead th { font-size: 0.7rem; }
tr > .label:first-child { position: sticky; left: 0; background: var(--card); }
td small { display: inline-block; min-width: 12ch; text-align: left; margin-left: 0.2rem; color: var(--muted); font-size: 0.75rem; font-weight: 400; }

.verdict { padding: 0.1rem 0.55rem; border-radius: 1rem; background: var(--page); color: var(--muted); font-size: 0.8rem; font-weight: 600; white-space: nowrap; }
.holds { background: var(--good-back); color: var(--good); }
.reversed { background: var(--bad-back); color: var(--bad); }
.unclear { background: var(--warn-back); color: var(--warn); }
.papers, .legend, .sentences { margin: 0; padding: 0; list-style: none; }
.papers li { display: flex; flex-wrap: wrap; gap: 0.3rem 1rem; justify-content: space-between; padding: 0.5rem 0; border-top: 1px solid var(--line); }
.papers a { min-width: 0; }
.verdicts { display: flex; flex-wrap: wrap; gap: 0.3rem; align-items: center; }

.exhibits, .tiers { display: grid; gap: 1rem; }
.exhibits { grid-template-columns: repeat(auto-fill, minmax(min(100%, 26rem), 1fr)); }
.tiers { grid-template-columns: repeat(auto-fit, minmax(min(100%, 19rem), 1fr)); }
.exhibits > .card { margin: 0; }
.exhibits > div:not(.narrow) { grid-column: 1 / -1; }
.plot { display: block; width: 100%; max-width: 36rem; height: auto; font: 12.5px Helvetica, Arial, sans-serif; }
.tiers .plot { max-width: 26rem; }
.legend { display: flex; flex-wrap: wrap; gap: 0.1rem 1rem; margin-bottom: 0.4rem; font-size: 0.85rem; }
.legend li { display: flex; gap: 0.3rem; align-items: center; }
.legend .plot { flex: none; width: 1rem; }

select { max-width: 100%; margin-left: 0.4rem; padding: 0.4rem 0.6rem; border: 1px solid var(--muted); border-radius: 0.4rem; background: var(--card); color: inherit; font: inherit; }
mark { border-radius: 0.25rem; background: var(--bad-back); color: var(--bad); font-weight: 700; }
.sentences li { position: relative; padding-bottom: 0.7rem; border-top: 1px solid var(--line); }
.aligned { display: flex; flex-wrap: wrap; row-gap: 0.7rem; margin-top: 0.2rem; font-size: 1.05rem; line-height: 1.8rem; }
.piece { display: grid; max-width: 100%; grid-template-rows: 1fr 1fr; overflow-wrap: anywhere; white-space: pre-wrap; }
.piece > :last-child { background: var(--page); }
.piece i, .piece mark { display: inline-block; width: 1.4rem; margin: 0 0.1rem; font-size: 0.75rem; font-style: normal; line-height: 1.2rem; text-align: center; }
.piece i, .names { color: var(--muted); }
.names { font-size: 0.75rem; }
.names span { padding: 0 0.6rem 0 0.3rem; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }

@media (max-width: 40rem) {
  .card { padding: 0.75rem; }
  th, td { padding-inline: 0.4rem; }
  td small { display: block; min-width: 0; margin: 0; text-align: inherit; }
  tbody th.label { min-width: 6rem; white-space: normal; }
  th.prose[scope="row"], thead .prose:first-child { min-width: 10rem; }
}
@media print {
  nav, .downloads { display: none; }
  body { background: none; }
  figure, tr { break-inside: avoid; }
  .prose { min-width: 0; }
}
`;
