// Changes that come with no event of their own.
import { expect } from '@open-wc/testing';
import '../../src/define.js';
import { flush } from '../helpers/core.js';
import { captureWarnings, cssNumber, frames, mountParts, record, until } from '../helpers/page.js';

describe('When the page changes', () => {
  const warnings = captureWarnings();
  afterEach(() => expect(warnings).to.deep.equal([]));

  const HOLDERS = {
    dialog: [
      '<dialog id="holder">',
      '[open]',
      (box, isOn) => (isOn ? box.showModal() : box.close()),
    ],
    popover: ['<div id="holder" popover>', ':popover-open', (box, isOn) => box.togglePopover(isOn)],
    tab: ['<div id="holder" hidden>', ':not([hidden])', (box, isOn) => (box.hidden = !isOn)],
  } as const;
  const FORMS = [
    '<spring-value id="tag" duration="200">Text</spring-value>',
    '<p id="tag" data-spring-value="duration: 200">Text</p>',
  ];
  for (const [name, [opening, state, show]] of Object.entries(HOLDERS)) {
    for (const form of FORMS) {
      it(`plays each time a ${name} opens: ${form.slice(0, 30)}`, async () => {
        const { holder, tag } = await mountParts(
          `<style>#holder${state} #tag { --spring-to: 1 }</style>${opening}${form}`,
        );
        const heard = record(tag, 'motionstart');
        for (const count of [1, 2]) {
          show(holder, true);
          await until(() => cssNumber(tag, '--spring-value') === 1, 3000);
          expect(heard).to.have.length(count);
          show(holder, false);
          await until(() => tag.style.getPropertyValue('--spring-value') === '0', 3000);
        }
      });
    }
  }

  it('follows an input that the browser restores, or a morph changes', async () => {
    const { check, tag } = await mountParts(
      '<input id="check" type="checkbox"><spring-value id="tag" follow="#check" duration="0"></spring-value>',
    );
    check.setAttribute('checked', '');
    await until(() => tag.value === 1, 3000);
    check.checked = false;
    dispatchEvent(new PageTransitionEvent('pageshow'));
    await until(() => tag.value === 0, 3000);
  });

  for (const selector of ['[aria-current]', "[ Data-State='on' i]", 'button:disabled']) {
    it(`moves to the new match of ${selector}`, async () => {
      const on = { 'aria-current': 'page', 'data-state': 'on', disabled: '' };
      const { first, second } = await mountParts(
        `<spring-value to="1" target="${selector}"><button id="first" aria-current data-state="on" disabled></button><button id="second"></button></spring-value>`,
      );
      for (const [name, value] of Object.entries(on)) {
        first.removeAttribute(name);
        second.setAttribute(name, value);
      }
      await flush();
      expect([first, second].map((each) => cssNumber(each, '--spring-value'))).to.deep.equal([
        NaN,
        1,
      ]);
    });
  }

  /** Parses the parts into a frame that has the script, with frames drawn in between. */
  async function stream(...parts: string[]) {
    const { frame } = await mountParts('<iframe id="frame"></iframe>');
    const page = frame.contentDocument;
    page.open();
    page.write(
      `<!doctype html><script type="module" async src="${new URL('../../src/define.ts', import.meta.url)}"></script><body>`,
    );
    await until(() => frame.contentWindow.customElements.get('spring-size'));
    frame.contentWindow.console.warn = console.warn;
    const heard: string[] = [];
    page.addEventListener('motionstart', ({ target }) => heard.push(target.localName), true);
    for (const part of parts) {
      page.write(part);
      await frames(4);
    }
    page.close();
    await frames(4);
    return { page, heard };
  }

  it('takes its place from styles that follow the markup, without a warning or a journey', async () => {
    const { page, heard } = await stream(
      '<spring-value id="colour"></spring-value><spring-value id="number"></spring-value><drag-inertia>Drag</drag-inertia>',
      '<style>#colour { --spring-to: white } #number { --spring-to: 5 } drag-inertia { --drag-to-x: 40px }</style>',
    );
    const values = [...page.querySelectorAll('spring-value, drag-inertia')].map(
      (each) => each.value,
    );
    expect([values, heard]).to.deep.equal([['white', 5, 40], []]);
  });

  it('waits for keyframes that follow the markup', async () => {
    const { page } = await stream(
      '<reveal-on-view preset="spin" duration="1e6">Text</reveal-on-view>',
      '<style>@keyframes spin { from { rotate: 90deg } }</style>',
    );
    const tag = page.querySelector('reveal-on-view');
    await until(() => tag.hasAttribute('data-moving'), 3000);
    expect(cssNumber(tag, 'rotate')).to.be.above(80);
  });
});
