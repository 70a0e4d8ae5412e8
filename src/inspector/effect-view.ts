// The part of the panel that shows the chosen effect.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { toKebabCase } from '../dom/case.js';
import { native } from '../dom/native.js';
import { withCode } from './code-view.js';
import { ruleOf, type Entry, type Form } from './entries.js';
import type { Inspection } from './inspection.js';
import { leavesOutStyle, markupOf, textOf } from './markup.js';
import { mendsOf } from './mends.js';
import { inputOf, isReveal, stateOf } from './wording.js';

const FORMS: Record<Form, string> = {
  tag: 'a tag',
  attribute: 'a data attribute',
  class: 'a class',
  function: 'a function',
};

function originOf(entry: Entry): string {
  const rule = ruleOf(entry);
  return rule ? `by the rule for ${rule.content}` : `as ${FORMS[entry.form]}`;
}

/** Shown beside those that the author has given, if the effect has them. */
const COMMON = ['preset', 'by', 'spring', 'speed', 'duration', 'delay'];

/** In a field with something typed, Escape takes that back, and leaves the panel open. */
function cancelTyping(event: KeyboardEvent, committed: string): void {
  const field = native(event.target as HTMLInputElement);
  if (event.key !== 'Escape' || field.value === committed) return;
  field.value = committed;
  event.stopPropagation();
  // Or a dialog around the panel would close.
  event.preventDefault();
}

function optionView(inspection: Inspection, entry: Entry, name: string): TemplateResult {
  const { accepts } = entry.effect.options[name];
  const value = entry.options[name];
  const text = (Object.hasOwn(entry.given, name) && textOf(value)) || '';
  const complaint = inspection.complaintAbout(entry, name);
  const edit = (typed: string): void => inspection.edit(entry, name, typed);
  const input =
    accepts === 'true or false'
      ? html`<input
          type="checkbox"
          name=${name}
          .checked=${live(!!value)}
          @change=${() => edit(`${!value}`)}
        />`
      : html`<input
          type="text"
          name=${name}
          title=${accepts}
          spellcheck="false"
          autocomplete="off"
          aria-invalid=${!!complaint}
          placeholder=${textOf(value) ?? (value ? 'set by a script' : '')}
          .value=${text}
          @keydown=${(event: KeyboardEvent) => cancelTyping(event, text)}
          @change=${({ target }: Event) => edit(native(target as HTMLInputElement).value.trim())}
        />`;
  return html`<label><code>${toKebabCase(name)}</code>${input}</label>
    ${complaint ? html`<p class="complaint" role="alert">${withCode(complaint)}</p>` : nothing}`;
}

/** The options that each effect had when it was first shown. A row must not move while it is edited. */
const firstGiven = new WeakMap<object, string[]>();

function optionsView(inspection: Inspection, entry: Entry): TemplateResult {
  if (!firstGiven.has(entry.given)) firstGiven.set(entry.given, Object.keys(entry.given));
  const all = Object.keys(entry.effect.options);
  const common = COMMON.filter((name) => all.includes(name));
  const first = [...new Set([...firstGiven.get(entry.given)!, ...common])];
  const others = all.filter((name) => !first.includes(name));
  const rows = (names: string[]): TemplateResult[] =>
    names.map((name) => optionView(inspection, entry, name));
  return html`${rows(first)}
    <details ?open=${!first.length}>
      <summary>More options</summary>
      ${rows(others)}
    </details>`;
}

async function copy(inspection: Inspection, entry: Entry, button: Element): Promise<void> {
  let notice = leavesOutStyle(entry)
    ? 'Copied, but for its style attribute. Keep that.'
    : 'Copied.';
  try {
    await navigator.clipboard.writeText(markupOf(entry));
  } catch {
    // A page without HTTPS has no clipboard.
    const section = native(button).closest('section')!;
    native(section).querySelector('textarea')!.select();
    notice = 'Selected. Copy it with your keyboard.';
  }
  inspection.update(() => (inspection.notice = notice));
}

function mendsView(entry: Entry): TemplateResult | typeof nothing {
  const mends = mendsOf(entry).map(({ wrong, right }) => `\`${wrong}\` is now \`${right}\``);
  return mends.length
    ? html`<p class="mends">Mended here: ${withCode(mends.join(', '))}.</p>`
    : nothing;
}

export function effectView(inspection: Inspection, entry: Entry, plots: Node): TemplateResult {
  const canReplay = entry.host ? !!entry.host.behaviour.commands?.replay : isReveal(entry);
  return html`<section aria-labelledby="chosen">
    <h3 id="chosen">${entry.effect.tag}, ${originOf(entry)}</h3>
    <dl>
      <dt>State</dt>
      <dd class="state">${stateOf(entry)}</dd>
      <dt>Follows</dt>
      <dd class="input">${inputOf(entry)}</dd>
    </dl>
    <p class="row">
      <button type="button" @click=${() => inspection.scrollTo()}>Scroll to it</button>
      ${
        canReplay
          ? html`<button type="button" @click=${() => inspection.replay(entry)}>Replay</button>`
          : nothing
      }
    </p>
    ${plots} ${optionsView(inspection, entry)}
    <textarea readonly rows="3" aria-label="Markup" .value=${markupOf(entry)}></textarea>
    ${mendsView(entry)}
    <p class="row">
      <button
        type="button"
        @click=${({ target }: Event) => copy(inspection, entry, target as Element)}
      >
        Copy markup
      </button>
      <span role="status">${inspection.notice}</span>
    </p>
  </section>`;
}
