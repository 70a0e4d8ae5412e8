import { html, svg } from 'lit';
import type { Curve, Motion } from './motion.js';

const SAMPLES = 240;
/** A spring without damping never rests, so the plot has to stop somewhere. */
const LONGEST = 10_000;

function sample(curve: Curve, span: number): number[] {
  return Array.from(
    { length: SAMPLES + 1 },
    (_, index) => curve.at((span * index) / SAMPLES).value,
  );
}

const milliseconds = (time: number) =>
  Number.isFinite(time) ? `${Math.round(time).toLocaleString('en')} ms` : 'never';

/** How far the curve goes past its target, in percent of the distance. */
function overshoot(curve: Curve): string {
  const peak = Math.max(1, ...sample(curve, Math.min(curve.duration, LONGEST)));
  return `${((peak - 1) * 100).toFixed(1)}%`;
}

function chart({ title, curve, target }: Motion, rivals: [string, Curve][]) {
  const span = Math.min(LONGEST, Math.max(curve.duration * 1.1, rivals.length ? 1500 : 100));
  const own = sample(curve, span);
  const others = rivals.map(([, rival]) => sample(rival, span));
  const all = [0, ...own, ...others.flat()];
  const least = Math.min(...all);
  const range = Math.max(...all) - least || 1;
  const y = (value: number) => (95 - (90 * (value - least)) / range).toFixed(2);
  const points = (values: number[]) => values.map((value, x) => `${x},${y(value)}`).join(' ');
  const rest = (Math.min(curve.duration, span) / span) * SAMPLES;

  return html`
    <svg viewBox="0 0 ${SAMPLES} 100" preserveAspectRatio="none" role="img" aria-label=${title}>
      <path class="guide" d="M0 ${y(target)}H${SAMPLES}M${rest} 0V100" />
      ${others.map((values, index) => svg`<polyline class="rival-${index}" points=${points(values)} />`)}
      <polyline class="own" points=${points(own)} />
    </svg>
    <p class="time-axis"><span>0</span><span>${milliseconds(span)}</span></p>
  `;
}

const comparison = (rivals: [string, Curve][]) => html`
  <table>
    <tr>
      <th scope="col">Preset</th>
      <th scope="col">Settles in</th>
      <th scope="col">Overshoot</th>
    </tr>
    ${rivals.map(
      ([name, curve], index) =>
        html`<tr>
          <th scope="row" class="rival-${index}">${name}</th>
          <td>${milliseconds(curve.duration)}</td>
          <td>${overshoot(curve)}</td>
        </tr>`,
    )}
  </table>
`;

/** The motion's curve and figures, over those of any rivals. */
export function plot(motion: Motion, rivals: [string, Curve][]) {
  const [label, figure] = motion.figure ?? ['Overshoot', overshoot(motion.curve)];
  return html`
    <dl>
      <div>
        <dt>Settles in</dt>
        <dd>${milliseconds(motion.curve.duration)}</dd>
      </div>
      <div>
        <dt>${label}</dt>
        <dd>${figure}</dd>
      </div>
    </dl>
    ${chart(motion, rivals)} ${rivals.length ? comparison(rivals) : ''}
  `;
}
