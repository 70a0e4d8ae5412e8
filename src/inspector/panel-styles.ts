import { css } from 'lit';

/** In px, as the page may have set any size for a rem. */
export const panelStyles = css`
  /* These win over any rule of the page. */
  :host {
    all: initial !important;
    display: contents !important;
    direction: ltr !important;
  }
  :host::before,
  :host::after {
    content: none !important;
  }
  * {
    box-sizing: border-box;
    margin: 0;
  }
  [popover] {
    inset: 0;
    width: auto;
    height: auto;
    padding: 0;
    border: 0;
    background: none;
    color: light-dark(#15151f, #f6f3ea);
    color-scheme: light dark;
    font:
      13px/1.45 system-ui,
      sans-serif;
    pointer-events: none;
    overflow: clip;
    --paper: light-dark(#fffdf8, #1d1d2a);
    --faint: light-dark(#ddd8ca, #46465c);
    --muted: light-dark(#555462, #b2b0c0);
    --accent: light-dark(#2440e8, #a3b3ff);

    @media print {
      display: none;
    }
  }
  aside {
    position: absolute;
    inset: 8px 8px auto auto;
    display: flex;
    flex-direction: column;
    width: 350px;
    max-height: calc(100% - 16px);
    border: 2px solid;
    border-radius: 12px;
    background: var(--paper);
    overflow: clip;
    pointer-events: auto;

    &.left {
      inset: 8px auto auto 8px;
    }
    @media (width < 600px) {
      inset: auto 4px 4px;
      width: auto;
      max-height: 55%;

      &.left {
        inset: 4px 4px auto;
      }
    }
  }
  header,
  .row {
    display: flex;
    gap: 6px;
    align-items: center;
  }
  header {
    padding: 8px 8px 8px 12px;
  }
  h2 {
    flex: 1;
  }
  h2,
  h3 {
    font-size: 13px;
  }
  .body {
    overflow: auto;
    overscroll-behavior: contain;
  }
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 10px 12px;
    border-top: 1px solid var(--faint);
    overflow-wrap: anywhere;
  }
  ul {
    display: contents;
    list-style: none;
  }
  li,
  .complaint {
    padding-left: 8px;
    border-left: 3px solid #ff5c39;
  }
  .unsure li {
    margin-top: 8px;
    border-color: var(--faint);
  }
  li button {
    margin-top: 4px;
  }
  dl,
  label {
    display: grid;
    grid-template-columns: 115px minmax(0, 1fr);
    align-items: center;
  }
  details > * + * {
    margin-top: 4px;
  }
  summary {
    padding-block: 3px;
  }
  dt,
  ::placeholder {
    color: var(--muted);
  }
  button,
  select,
  input,
  textarea {
    min-height: 26px;
    padding: 2px 8px;
    border: 1px solid var(--muted);
    border-radius: 6px;
    background: var(--paper);
    color: inherit;
    font: inherit;
  }
  [type='checkbox'] {
    width: 16px;
  }
  .effects {
    padding: 2px;
  }
  option {
    padding: 2px 6px;
  }
  code,
  textarea {
    font:
      12px ui-monospace,
      monospace;
  }
  textarea {
    resize: vertical;
  }
  [aria-pressed='true'] {
    background: #ffc933;
    color: #15151f;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  .plot {
    display: grid;
    grid-template-columns: 70px minmax(0, 1fr) 65px;
    align-items: center;
    height: 36px;
    font-variant-numeric: tabular-nums;

    svg {
      width: 100%;
      height: 28px;
      overflow: visible;
      border-bottom: 1px solid var(--faint);
    }
    polyline {
      fill: none;
      stroke: var(--accent);
      stroke-width: 1.5;
      vector-effect: non-scaling-stroke;
    }
    span {
      overflow: hidden;
      text-align: end;
      white-space: nowrap;
    }
  }
  .overlay {
    position: absolute;
    width: 100%;
    height: 100%;

    rect {
      fill: #4d68ff1a;
      stroke: #4d68ff;
      stroke-width: 2;
    }
    .starts {
      color: #0a8f5c;
    }
    .ends {
      color: #e03a14;
    }
    line {
      stroke: currentColor;
      stroke-width: 3;
    }
    .line {
      stroke-width: 4;
      stroke-dasharray: 8 6;
    }
    text {
      fill: currentColor;
      stroke: white;
      stroke-width: 4;
      font-weight: 700;
      paint-order: stroke;
    }
  }
`;
