import { HOVER_CLASS } from '../embed/class-names.js';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { native } from '../dom/native.js';
import { nameOf } from '../dom/tree/nodes.js';
import { withCode } from './code-view.js';
import type { Problem } from './diagnoses/problem.js';
import { effectView } from './effect-view.js';
import type { Inspection } from './inspection.js';
import { labelOf } from './wording.js';

const SPEEDS = [1, 0.5, 0.25, 0.1];

function problemView(inspection: Inspection, group: Problem[]): TemplateResult {
  const [{ message, element }] = group;
  return html`<li>
    <p class="problem">${withCode(message)}</p>
    <button type="button" @click=${() => inspection.showNext(group)}>
      ${group.length > 1 ? `Show the next of ${group.length}` : `Show ${nameOf(element)}`}
    </button>
  </li>`;
}

function problemsView(inspection: Inspection): TemplateResult {
  const sure = inspection.problems.filter(([{ isUnsure }]) => !isUnsure);
  const unsure = inspection.problems.filter(([{ isUnsure }]) => isUnsure);
  const list = (groups: Problem[][]): TemplateResult =>
    html`<ul>
      ${groups.map((group) => problemView(inspection, group))}
    </ul>`;
  // Hover classes, also those of a rule, are not among the entries.
  const hasEffects =
    inspection.entries.length || native(document).querySelector(`[class*=${HOVER_CLASS}]`);
  const none = hasEffects ? 'No problems found' : 'No Springwire effects found';
  return html`<section>
    <h3>${sure.length ? `Problems: ${sure.length}` : none}</h3>
    ${list(sure)}
    ${
      unsure.length
        ? html`<details class="unsure">
            <summary>Could not be checked: ${unsure.length}</summary>
            ${list(unsure)}
          </details>`
        : nothing
    }
  </section>`;
}

function speedView(inspection: Inspection): TemplateResult {
  const { speed } = inspection;
  const onSpeed = ({ target }: Event): void =>
    inspection.update(() => (speed.scale = Number(native(target as HTMLSelectElement).value)));
  return html`<p class="row">
    <select aria-label="Speed of all effects" @change=${onSpeed}>
      ${SPEEDS.map((scale) => html`<option value=${scale}>Speed ${scale * 100}%</option>`)}
    </select>
    <button
      type="button"
      aria-pressed=${speed.isPaused}
      @click=${() => inspection.update(() => (speed.isPaused = !speed.isPaused))}
    >
      Pause all
    </button>
  </p>`;
}

function listView(inspection: Inspection): TemplateResult {
  const { entries, chosen } = inspection;
  const onChoice = ({ target }: Event): void =>
    inspection.choose(entries[native(target as HTMLSelectElement).selectedIndex]);
  return html`<select
    class="effects"
    size=${Math.max(2, Math.min(entries.length, 7))}
    aria-labelledby="effects"
    @change=${onChoice}
  >
    ${entries.map((entry) => html`<option .selected=${live(entry === chosen)}>${labelOf(entry)}</option>`)}
  </select>`;
}

export function panelView(inspection: Inspection, plots: Node, close: () => void): TemplateResult {
  const { entries, chosen, isFolded, isOnLeft } = inspection;
  return html`<aside
    class=${isOnLeft ? 'left' : ''}
    lang="en"
    tabindex="-1"
    aria-labelledby="title"
  >
    <header>
      <h2 id="title">Springwire inspector</h2>
      <button
        type="button"
        @click=${() => inspection.update(() => (inspection.isOnLeft = !isOnLeft))}
      >
        Move
      </button>
      <button
        type="button"
        aria-expanded=${!isFolded}
        @click=${() => inspection.update(() => (inspection.isFolded = !isFolded))}
      >
        ${isFolded ? 'Unfold' : 'Fold'}
      </button>
      <button type="button" @click=${close}>Close</button>
    </header>
    <div class="body" ?hidden=${isFolded}>
      ${problemsView(inspection)}
      <section>
        <h3 id="effects">Effects: ${entries.length}</h3>
        ${entries.length ? [listView(inspection), speedView(inspection)] : nothing}
      </section>
      ${chosen ? keyed(chosen.given, effectView(inspection, chosen, plots)) : nothing}
    </div>
  </aside>`;
}
