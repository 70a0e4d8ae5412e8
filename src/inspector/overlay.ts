// Draws the outline of an element, and its guides, over the page.
import { html, svg, type TemplateResult } from 'lit';
import { native } from '../dom/native.js';
import { clamp } from '../physics/math.js';
import type { Guide, Line } from './guides.js';

/** Room for a label, in px. */
const LABEL = { width: 50, height: 18 };

const lineView = (kind: string, { left, top, right, bottom }: Line): TemplateResult =>
  svg`<line class=${kind} x1=${left} y1=${top} x2=${right} y2=${bottom} />`;

function guideView({ label, line, marks }: Guide): TemplateResult {
  const x = clamp(line.left + 8, 0, innerWidth - LABEL.width);
  const y = clamp(line.top - 8, LABEL.height, innerHeight - 8);
  return svg`<g class=${label}>
    ${lineView('line', line)}${marks.map((mark) => lineView('mark', mark))}
    <text x=${x} y=${y}>${label}</text>
  </g>`;
}

function boxOf(element: Element): DOMRect {
  if (native(element).getClientRects().length) return native(element).getBoundingClientRect();
  // With `display: contents` it has no box of its own.
  const content = new Range();
  content.selectNodeContents(element);
  return content.getBoundingClientRect();
}

export function overlayView(element: Element, guides: Guide[]): TemplateResult {
  const { x, y, width, height } = boxOf(element);
  return html`<svg class="overlay" aria-hidden="true">
    <rect x=${x} y=${y} width=${width || 1} height=${height || 1}></rect>
    ${guides.map(guideView)}
  </svg>`;
}
