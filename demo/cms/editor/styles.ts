export const STYLES = `
:root {
  --ink: #1d2733; --soft: #566270; --line: #dcd8cf; --paper: #f6f4ef; --card: #fff;
  --navy: #14263b; --gold: #e2c58c; --live: #1c6640; --warn: #8a4b00; --bad: #a02222;
  font: 16px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper);
}
* { box-sizing: border-box; }
body { margin: 0; }
a { color: inherit; }
:focus-visible { outline: 2px solid #2d6cdf; outline-offset: 2px; }

.masthead { display: flex; flex-wrap: wrap; gap: 0.2rem 1.5rem; align-items: baseline;
  padding: 0.9rem 1.5rem; background: var(--navy); color: #d5dce5; }
.masthead a { font: 1.3rem Georgia, serif; color: var(--gold); text-decoration: none; }
.masthead p { margin: 0; font-size: 0.875rem; }

.columns { display: grid; }
main { width: 100%; min-width: 0; max-width: 52rem; padding: 1.5rem; }
nav { padding: 1rem; font-size: 0.9rem; background: var(--card); border-top: 1px solid var(--line); }
@media (min-width: 800px) {
  .columns { grid-template-columns: 19rem 1fr; }
  main { padding: 1.75rem 2.5rem 0; }
  nav { order: -1; position: sticky; top: 0; height: 100vh; overflow-y: auto;
    border-top: 0; border-right: 1px solid var(--line); }
}
#page { display: grid; height: 80vh; min-width: 0; }
@media (min-width: 800px) { #page { grid-column: 2; } }
@media (min-width: 1100px) {
  .columns:has(#page) { grid-template-columns: 14rem minmax(0, 1fr) 26rem; }
  .columns:has(#page) main { padding: 1.25rem 1.25rem 0; border-left: 1px solid var(--line); }
  #page { order: -1; grid-area: 1 / 2; position: sticky; top: 0; height: 100vh; }
}
#not-editable { flex-basis: 100%; color: var(--warn); }
nav summary { padding: 0.45rem 0.5rem; font-weight: 600; cursor: pointer; }
nav ul { margin: 0 0 0.25rem 0.75rem; padding-left: 0.5rem; list-style: none; border-left: 1px solid var(--line); }
nav a { display: block; padding: 0.2rem 0.6rem; border-radius: 6px; text-decoration: none; }
nav a:hover { background: var(--paper); }
nav a[aria-current] { background: var(--navy); color: #fff; }
nav small { opacity: 0.8; }

.trail, .hint { margin: 0; font-size: 0.85rem; color: var(--soft); }
h1 { margin: 0 0 0.75rem; font: 2.1rem/1.2 Georgia, serif; overflow-wrap: anywhere; }
.languages { display: flex; flex-wrap: wrap; gap: 0.25rem; align-items: baseline;
  margin-bottom: 1rem; border-bottom: 1px solid var(--line); }
.languages a { padding: 0.5rem 0.9rem; text-decoration: none; color: var(--soft); }
.languages a[aria-current] { color: var(--ink); font-weight: 600; box-shadow: 0 2px 0 var(--navy); }
.state { margin-left: auto; font-size: 0.85rem; font-weight: 600; color: var(--warn); }
.state--live { color: var(--live); }

.notice { margin: 0 0 1rem; padding: 0.75rem 1rem; border-radius: 8px; background: #e1f2e7; color: var(--live); }
.notice--error { background: #fbe7e5; color: var(--bad); }
fieldset { min-width: 0; margin: 1rem 0; padding: 1rem 1.25rem 1.25rem; background: var(--card);
  border: 1px solid var(--line); border-radius: 10px; }
legend { float: left; width: 100%; padding: 0; font: 1.15rem Georgia, serif; }
label { display: block; clear: both; padding: 0.75rem 0 0.2rem; font-size: 0.85rem; font-weight: 600; }
input, textarea { display: block; width: 100%; padding: 0.5rem 0.7rem; font: inherit; color: inherit;
  border: 1px solid #8d949c; border-radius: 6px; scroll-margin-bottom: 6rem; }

.actions { position: sticky; bottom: 0; display: flex; flex-wrap: wrap; gap: 0.75rem; align-items: center;
  padding: 0.9rem 0; background: var(--paper); border-top: 1px solid var(--line); }
.actions a { margin-left: auto; font-weight: 600; }
button { padding: 0.6rem 1.5rem; font: inherit; font-weight: 600; color: var(--navy); background: var(--card);
  border: 1px solid var(--navy); border-radius: 6px; cursor: pointer; }
button:first-of-type { color: #fff; background: var(--navy); }
`;
