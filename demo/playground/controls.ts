import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Attribute } from './manifest.js';

/** Called with an attribute's new text, or with nothing to remove it. */
type Change = (text?: string) => void;

/** The span that is worth exploring by slider: least, most and step. Any value can be typed. */
const SLIDERS: Record<string, [number, number, number]> = {
  stiffness: [10, 600, 5],
  damping: [1, 120, 1],
  mass: [0.1, 10, 0.1],
  duration: [50, 3000, 50],
  bounce: [-0.9, 0.9, 0.05],
  delay: [0, 2000, 50],
  stagger: [0, 400, 10],
  distance: [0, 200, 4],
  speed: [-1, 1, 0.05],
  scale: [-2, 4, 0.1],
  dampening: [0.05, 1, 0.05],
  attraction: [0.5, 1, 0.01],
  'max-velocity': [10, 400, 10],
  'time-constant': [50, 1200, 25],
  elastic: [0, 1, 0.05],
  lerp: [0.01, 1, 0.01],
  'wheel-multiplier': [0.1, 3, 0.1],
  pages: [1, 6, 1],
};

/** Menus of presets and sliders change the feel most, so they come first. */
export function byInterest(one: Attribute, other: Attribute): number {
  const rank = ({ name }: Attribute) =>
    /^(spring|preset)$/.test(name) ? 0 : name in SLIDERS ? 1 : 2;
  return rank(one) - rank(other);
}

const textOf = (event: Event) => (event.target as HTMLInputElement).value.trim() || undefined;

function flag({ name, default: fallback }: Attribute, text: string | undefined, change: Change) {
  const isOnByDefault = fallback === 'true';
  const isOn = text === undefined ? isOnByDefault : !/^(false|0|no|off)$/i.test(text);
  const toggle = () => change(isOn !== isOnByDefault ? undefined : isOn ? 'false' : '');
  return html`<input
    id="set-${name}"
    type="checkbox"
    role="switch"
    aria-describedby="remark-${name} about-${name}"
    .checked=${live(isOn)}
    @change=${toggle}
  />`;
}

function menu(
  { name, keywords, default: fallback }: Attribute,
  text: string | undefined,
  change: Change,
  isRefused: boolean,
) {
  const choices = new Set(text ? [...keywords, text] : keywords);
  return html`<select
    id="set-${name}"
    aria-invalid=${isRefused}
    aria-describedby="remark-${name} about-${name}"
    @change=${(event: Event) => change(textOf(event))}
  >
    <option value="" .selected=${live(!text)}>${fallback ? `(${fallback})` : '(not set)'}</option>
    ${[...choices].map((choice) => html`<option .selected=${live(choice === text)}>${choice}</option>`)}
  </select>`;
}

function field(
  { name, default: fallback }: Attribute,
  text: string | undefined,
  change: Change,
  isRefused: boolean,
) {
  return html`<input
    id="set-${name}"
    type="text"
    autocomplete="off"
    spellcheck="false"
    aria-describedby="remark-${name} about-${name}"
    aria-invalid=${isRefused}
    placeholder=${fallback ?? ''}
    .value=${text ?? ''}
    @change=${(event: Event) => change(textOf(event))}
  />`;
}

function slider(name: string, value: number | undefined, change: Change) {
  const [min, max, step] = SLIDERS[name];
  return html`<input
    type="range"
    aria-label="${name} slider"
    min=${min}
    max=${max}
    step=${step}
    .value=${live(String(value ?? Math.max(min, 0)))}
    @input=${(event: Event) => change(textOf(event))}
  />`;
}

/** Descriptions and remarks have code between backticks. */
const withCode = (text: string) =>
  text.split('`').map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));

interface State {
  text?: string;
  /** The number in force, which a slider shows also while the attribute is not set. */
  value?: number;
  remark?: string;
  isRefused: boolean;
}

export function control(
  attribute: Attribute,
  { text, value, remark = '', isRefused }: State,
  change: Change,
) {
  const { name, description, isFlag, keywords } = attribute;
  const input = isFlag ? flag : keywords.length ? menu : field;
  // An empty field shows the number that applies, such as a preset's stiffness.
  const shown = {
    ...attribute,
    default: attribute.default ?? (text ? undefined : value?.toString()),
  };
  return html`<div class="control">
    <label for="set-${name}">${name}</label>
    ${input(shown, text, change, isRefused)}
    ${name in SLIDERS ? slider(name, value, change) : nothing}
    <p id="remark-${name}" class="remark" aria-live="polite">${withCode(remark)}</p>
    <p id="about-${name}">${withCode(description)}</p>
  </div>`;
}
