// The last few seconds of each channel. It reads and never subscribes, which would take motion off the compositor.
import { html, type TemplateResult } from 'lit';
import { progressOf, round } from '../physics/math.js';
import type { Readable } from '../values/signal.js';

/** How much a plot shows, in ms. */
const SPAN = 4000;

type Sample = [time: number, value: number];

function pointsOf(samples: Sample[], now: number): string {
  const values = samples.map(([, value]) => value);
  const [low, high] = [Math.min(0, ...values), Math.max(1, ...values)];
  return samples
    .map(([time, value]) => [1 - (now - time) / SPAN, 1 - progressOf(value, low, high)])
    .map((point) => point.map((share) => round(100 * share, 1)))
    .join(' ');
}

export class Plots {
  readonly #samples = new WeakMap<object, Sample[]>();

  /** Takes a sample of each channel, and draws them all. */
  view(channels: Record<string, Pick<Readable<unknown>, 'get'>>, now: number): TemplateResult[] {
    return Object.entries(channels).map(([name, channel]) => {
      const value = channel.get();
      const samples = (this.#samples.get(channel) ?? []).filter(([time]) => now - time < SPAN);
      const number = parseFloat(`${value}`);
      if (Number.isFinite(number)) samples.push([now, number]);
      this.#samples.set(channel, samples);
      return html`<div class="plot" data-channel=${name}>
        <code>${name}</code>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <polyline points=${pointsOf(samples, now)}></polyline>
        </svg>
        <span>${typeof value === 'number' ? round(value, 2) : `${value}`}</span>
      </div>`;
    });
  }
}
