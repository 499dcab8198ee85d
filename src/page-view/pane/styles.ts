/** Umbraco's own colours where it defines them. */
export const STYLES = `
:host {
  --line: var(--uui-color-border, #d8d7d9);
  --surface: var(--uui-color-surface, #fff);
  --soft: var(--uui-color-text-alt, #566270);
  --chosen: var(--uui-color-default, #14263b);
  --error: var(--uui-color-danger-standalone, #a02222);
  --warning: var(--uui-color-warning-standalone, #8a4b00);
  display: flex; flex-direction: column; min-width: 0; min-height: 0;
  background: var(--uui-color-background, #e9e7e1); font-size: 14px; line-height: 1.4;
}
[hidden] { display: none !important; }
button { font: inherit; color: inherit; background: none; border: 0; cursor: pointer; }

header { display: flex; gap: 12px; align-items: center; padding: 8px 12px;
  background: var(--surface); border-bottom: 1px solid var(--line); }
#widths { display: flex; flex: none; border: 1px solid var(--line); border-radius: 6px; }
#widths button { padding: 6px 12px; border-radius: 5px; }
#widths [aria-pressed='true'] { background: var(--chosen); color: var(--uui-color-default-contrast, #fff); }
#status { margin-left: auto; color: var(--soft); overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }

/* This and the notices lie over the page: a frame of another height would make it jump. */
#problem { position: absolute; inset: 0 0 auto; z-index: 1; margin: 0; padding: 10px 12px; background: var(--surface); color: var(--error);
  border-bottom: 1px solid var(--line); overflow-wrap: anywhere; }
#problem button { padding: 0; font-weight: 700; text-decoration: underline; }

#stage { position: relative; flex: 1; min-height: 0; overflow: hidden; }
iframe { position: absolute; top: 0; border: 0; transform-origin: 0 0; background: #fff;
  box-shadow: 0 0 0 1px var(--line); }
iframe:not([data-shown]) { visibility: hidden; }

details { position: relative; background: var(--surface); border-top: 1px solid var(--line); }
summary { height: 20px; padding: 8px 12px; font-weight: 700; cursor: pointer; }
details[inert] summary { list-style: none; font-weight: 400; color: var(--soft); }
ul { position: absolute; inset: auto 0 100%; max-height: 22vh; margin: 0; padding: 8px 12px 4px;
  overflow-y: auto; list-style: none; background: var(--surface); border-top: 1px solid var(--line); }
ul:empty { display: none; }
li button { display: block; width: 100%; margin-bottom: 4px; padding: 4px 10px; text-align: left;
  border-left: 3px solid var(--severity); overflow-wrap: anywhere; }
li button:hover { background: var(--uui-color-surface-emphasis, #f6f4ef); }
li strong { display: block; }
.error { --severity: var(--error); }
.warning { --severity: var(--warning); }
`;
