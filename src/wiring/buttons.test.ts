import { expect } from '@open-wc/testing';
import { flush, useManualTime } from '../../test/helpers/core.js';
import { mountForm } from '../../test/helpers/forms.js';
import { cssNumber, frames, gap, mountParts, until, useBarePage } from '../../test/helpers/page.js';
import { advance, clock } from '../index.js';

const button = (command: string, more = '') =>
  `<button id="${command}" type="button" commandfor="tag" command="--sw-${command}" ${more}>.</button>`;
const PLAYING = ['play', 'pause', 'toggle', 'replay'].map((command) => button(command)).join('');
const PAGING = button('next') + button('previous') + button('page', 'value="2"');
const LINEAR = { duration: 1000, easing: 'linear' };

describe('A button', () => {
  useBarePage();
  useManualTime();

  const PLAYERS = { 'tween-value': LINEAR, 'spring-value': { ...LINEAR, from: 0, to: 1 } };
  for (const form of ['tag', 'data']) {
    for (const [name, options] of Object.entries(PLAYERS)) {
      it(`pauses, plays and replays ${name}, as ${form}`, async () => {
        const { tag, toggle, play, replay } = await mountForm(
          form,
          name,
          `<x-x id="tag"></x-x>${PLAYING}`,
          options,
        );
        const after = async (control?: HTMLElement) => {
          control?.click();
          await flush();
          advance(200);
          return [cssNumber(tag, `--${name}`), toggle.getAttribute('aria-pressed')];
        };
        expect([
          await after(),
          await after(toggle),
          await after(play),
          await after(replay),
        ]).to.deep.equal([
          [0.2, 'false'],
          [0.2, 'true'],
          [0.4, 'false'],
          [0.2, 'false'],
        ]);
      });
    }
  }

  for (const name of ['motion-sequence', 'motion-marquee', 'motion-clock']) {
    it(`shows that ${name} is paused, whoever paused it`, async () => {
      const { tag, toggle } = await mountParts(`<${name} id="tag" paused>Text</${name}>${PLAYING}`);
      const states = [toggle.getAttribute('aria-pressed')];
      for (const change of [() => (tag.paused = false), () => toggle.click()]) {
        change();
        await flush();
        states.push(toggle.getAttribute('aria-pressed'));
      }
      expect(states).to.deep.equal(['true', 'false', 'true']);
    });
  }

  it('shows that a script has paused a named clock', async () => {
    const { toggle } = await mountParts(
      `<motion-clock id="tag" name="buttons"></motion-clock>${PLAYING}`,
    );
    clock('buttons').paused = true;
    await flush();
    expect(toggle.getAttribute('aria-pressed')).to.equal('true');
  });

  for (const name of ['reveal-on-view', 'reveal-text']) {
    it(`replays ${name}, also after its only entrance`, async () => {
      const { tag, replay } = await mountParts(
        `<${name} id="tag" once duration="100">Text</${name}>${PLAYING}`,
      );
      await until(() => tag.hasAttribute('data-revealed'));
      advance(100);
      replay.click();
      await flush();
      expect([tag.value, tag.hasAttribute('data-moving')]).to.deep.equal([0, true]);
      advance(100);
      expect([tag.value, cssNumber(tag, 'opacity')]).to.deep.equal([1, 1]);
    });
  }

  const slides =
    '<p style="flex: none; width: 200px; margin: 0; scroll-snap-align: start">A</p>'.repeat(3);
  const PAGED = {
    'fluid-scroll': [
      `style="display: flex; width: 200px; scroll-snap-type: x mandatory">${slides}`,
      (tag) => tag.scrollLeft,
    ],
    'parallax-scene': ['pages="3" style="height: 200px">', (tag) => tag.scrollTop],
    'scroll-track': [
      `reduced-motion="always" style="width: 200px">${slides}`,
      (tag) => tag.scrollLeft,
    ],
    'drag-inertia': ['axis="x" snap="0, -200, -400">A', (tag) => -tag.value + 0],
  } as const;
  for (const [name, [markup, positionOf]] of Object.entries(PAGED)) {
    it(`pages ${name} from where it is heading, and shows its ends`, async () => {
      const { tag, next, previous, page } = await mountParts(
        `<${name} id="tag" ${markup}</${name}>${PAGING}`,
      );
      const after = async (...controls: HTMLElement[]) => {
        for (const control of controls) control.click();
        for (let turn = 0; turn < 3; turn++) {
          advance(3000);
          await frames(1);
        }
        return [
          positionOf(tag),
          ...[previous, next].map((each) => each.getAttribute('aria-disabled')),
          page.hasAttribute('aria-current'),
        ];
      };
      expect(await after()).to.deep.equal([0, 'true', 'false', false]);
      expect(await after(next, next, next)).to.deep.equal([400, 'false', 'true', true]);
      expect(await after(previous)).to.deep.equal([200, 'false', 'false', false]);
      expect(await after(page)).to.deep.equal([400, 'false', 'true', true]);
    });
  }

  it('switches reduced motion', async () => {
    const parts = await mountParts(
      `<main id="tag">${gap(900)}<reveal-on-view id="inside">Text</reveal-on-view></main>${button('reduce-motion')}`,
    );
    const control = parts['reduce-motion'];
    const after = async () => {
      control.click();
      await flush();
      return [parts.tag.dataset.reducedMotion, control.getAttribute('aria-pressed')];
    };
    expect([await after(), cssNumber(parts.inside, 'opacity'), await after()]).to.deep.equal([
      ['always', 'true'],
      1,
      ['user', 'false'],
    ]);
  });

  it('does nothing for a cancelled click or where the form is off, but acts on a stopped one', async () => {
    const { root, toggle, pause } = await mountParts(
      `<tween-value id="tag"></tween-value>${button('toggle')}<p data-springwire="off">${button('pause')}</p>`,
    );
    root.addEventListener('click', (event) => event.preventDefault(), { once: true });
    toggle.click();
    pause.click();
    await flush();
    expect(toggle.getAttribute('aria-pressed')).to.equal('false');
    root.addEventListener('click', (event) => event.stopPropagation());
    toggle.click();
    await flush();
    expect(toggle.getAttribute('aria-pressed')).to.equal('true');
  });

  it('works in a shadow root', async () => {
    const { root } = await mountParts('');
    const shadow = root.attachShadow({ mode: 'open' });
    shadow.innerHTML = `<tween-value id="tag"></tween-value>${button('toggle')}`;
    await flush();
    shadow.lastChild.click();
    await flush();
    expect(shadow.lastChild.getAttribute('aria-pressed')).to.equal('true');
  });
});
