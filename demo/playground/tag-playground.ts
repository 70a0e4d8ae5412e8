import { html, LitElement, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Choice } from './address.js';
import { readAddress, writeAddress } from './address.js';
import { byInterest, control } from './controls.js';
import { pageOf } from './copied-page.js';
import { attributesOf } from './manifest.js';
import type { Motion } from './motion.js';
import { motionOf, numbersInForce, presetCurves } from './motion.js';
import { readChoice, type Reading } from './options.js';
import { plot } from './plot.js';
import { applySettings, initialSettings, sceneOf, stamp, tags } from './scene.js';

/** Browsers limit how often the address may change, and a slider changes it at every pixel. */
const ADDRESS_DELAY = 200;

const listing = (caption: string, code: string) => html`
  <figure class="listing">
    <figcaption>
      ${caption}
      <button type="button" class="small" data-copy aria-live="polite">Copy</button>
    </figcaption>
    <pre tabindex="0"><code>${code}</code></pre>
  </figure>
`;

export class TagPlayground extends LitElement {
  static override properties = { choice: { state: true }, comparing: { state: true } };

  declare choice: Choice;
  declare comparing: boolean;
  #reading!: Reading;
  #addressTimer?: number;

  constructor() {
    super();
    this.choice = readAddress();
    this.comparing = false;
  }

  /** The site's style sheets, and each scene's own, apply to the light DOM. */
  override createRenderRoot() {
    return this;
  }

  override willUpdate() {
    this.#reading = readChoice(this.choice);
  }

  override updated(changed: Map<string, unknown>) {
    if (!changed.has('choice')) return;
    const { tag, settings } = this.#reading.sound;
    const previous = changed.get('choice') as Choice | undefined;
    if (previous?.tag !== tag || 'restarts' in sceneOf(tag).dataset) this.#restart();
    else applySettings(this.#stage, tag, settings);
    if (previous?.tag === tag) return;
    // The markup that the dials change comes after the styles.
    const page = this.querySelector('.listing pre')!;
    page.scrollTop = page.scrollHeight;
  }

  get #stage() {
    return this.querySelector('.stage')!;
  }

  #restart() {
    this.#stage.replaceChildren(stamp(this.choice.tag, this.#reading.sound.settings));
  }

  #reorder() {
    const list = this.#stage.querySelector('spring-list')!;
    list.append(list.firstElementChild!);
  }

  #choose(tag: string, settings = initialSettings(tag)) {
    this.choice = { tag, settings };
    clearTimeout(this.#addressTimer);
    this.#addressTimer = setTimeout(() => writeAddress(this.choice), ADDRESS_DELAY);
  }

  #set(name: string, text?: string) {
    const settings = { ...this.choice.settings };
    if (text === undefined) delete settings[name];
    else settings[name] = text;
    this.#choose(this.choice.tag, settings);
  }

  #renderPreview() {
    const { tag } = this.choice;
    return html`
      <section class="panel preview">
        <header>
          <h2>${sceneOf(tag).dataset.hint}</h2>
          ${
            tag === 'spring-list'
              ? html`<button type="button" class="small" @click=${this.#reorder}>Reorder</button>`
              : html`<button type="button" class="small" @click=${this.#restart}>Replay</button>`
          }
        </header>
        <div class="stage"></div>
      </section>
    `;
  }

  #renderDials() {
    const { tag, settings } = this.choice;
    const { sound, options, remarks } = this.#reading;
    const inForce = numbersInForce(options);
    const controls = attributesOf(tag)
      .sort(byInterest)
      .map((attribute) => {
        const { name } = attribute;
        const isRefused = name in settings && !(name in sound.settings);
        const state = {
          text: settings[name],
          value: inForce(name),
          remark: remarks[name],
          isRefused,
        };
        return control(attribute, state, (text) => this.#set(name, text));
      });
    const pick = (event: Event) => this.#choose((event.target as HTMLSelectElement).value);
    return html`
      <section class="panel dials">
        <header>
          <select aria-label="Tag" @change=${pick}>
            ${tags.map((name) => html`<option value=${name} ?selected=${name === tag}>&lt;${name}&gt;</option>`)}
          </select>
          <button type="button" class="small" @click=${() => this.#choose(tag)}>Reset</button>
        </header>
        ${keyed(tag, html`<div data-lenis-prevent>${controls}</div>`)}
      </section>
    `;
  }

  #renderPlot(motion: Motion | Error) {
    if (motion instanceof Error) {
      return html`<section class="panel plot">
        <p role="status">${motion.message}</p>
      </section>`;
    }
    const toggle = () => (this.comparing = !this.comparing);
    const comparable = !motion.figure;
    return html`
      <section class="panel plot">
        <header>
          <h2>${motion.title}</h2>
          ${
            comparable
              ? html`<label
                  ><input
                    type="checkbox"
                    role="switch"
                    .checked=${this.comparing}
                    @change=${toggle}
                  />
                  Compare presets</label
                >`
              : nothing
          }
        </header>
        ${plot(motion, comparable && this.comparing ? presetCurves : [])}
      </section>
    `;
  }

  override render() {
    const { sound, options } = this.#reading;
    const motion = motionOf(sound.tag, options);
    const css = motion instanceof Error ? undefined : motion?.css;
    return html`
      ${this.#renderPreview()} ${this.#renderDials()} ${motion ? this.#renderPlot(motion) : nothing}
      <div class="results">
        ${listing('Markup, as a whole page', pageOf(sound))}
        ${css ? listing('The same spring in plain CSS', css) : nothing}
      </div>
    `;
  }
}
