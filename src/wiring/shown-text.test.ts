import { expect } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import { html, render } from 'lit';
import morphdom from 'morphdom';
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { flush, useManualTime } from '../../test/helpers/core.js';
import { FORMS, mountForm } from '../../test/helpers/forms.js';
import { captureWarnings, frames, mount, mountParts, until } from '../../test/helpers/page.js';
import '../define.js';
import { advance, springValue, tweenValue } from '../index.js';

const shownPart = (element) =>
  (
    element.shadowRoot ?? element.querySelector(':scope > * > [data-sw-drawn]').shadowRoot
  ).querySelector('[aria-hidden]');
const shownIn = (element) => shownPart(element).textContent;
const spokenIn = (element) => shownPart(element).nextSibling.textContent;

/** All that takes up room in the element. */
const seenIn = (element) =>
  [...element.childNodes]
    .filter((node) => node instanceof Text || node.offsetWidth > 1)
    .map(
      (node) =>
        (node.querySelector?.('[data-sw-drawn]')?.shadowRoot.firstChild ?? node).textContent,
    )
    .join('');

describe('Text with units', () => {
  useManualTime();

  for (const [values, decimals, halfway, end] of [
    ['$0M, $1.2M', 1, '$0.6M', '$1.2M'],
    ['0%, 97%', 0, '49%', '97%'],
    ['0, 3kWh', 2, '1.50kWh', '3.00kWh'],
    ['0GB, 3gb', 0, '2GB', '3GB'],
    ['0/5, 4.8/5', 1, '2.4/5', '4.8/5'],
    ['0 t CO2 since 2020, 25001 t CO2 since 2020', 0, '12,501 t CO2 since 2020', undefined],
    ['-3°C, 2°C', 1, '-0.5°C', '2.0°C'],
  ] as const) {
    it(`counts through ${values}, in every form`, async () => {
      const { tag, data, plain } = await mountParts(`
        <tween-value id="tag" text values="${values}" decimals="${decimals}" duration="100" easing="linear"></tween-value>
        <p id="data" data-tween-value="text; values: ${values}; decimals: ${decimals}; duration: 100; easing: linear"></p>
        <p id="plain"></p>`);
      const options = { text: true, values, decimals, duration: 100, easing: 'linear' };
      const handle = tweenValue(plain, options);
      await flush();
      advance(50);
      expect([tag, data, plain].map(shownIn)).to.deep.equal(Array(3).fill(halfway));
      advance(50);
      expect(shownIn(tag)).to.equal(end ?? '25,001 t CO2 since 2020');
      handle.destroy();
    });
  }

  it('formats an `output`, in the language of the page', async () => {
    const tag = await mount(
      '<spring-value lang="de" text to="0.5" output="0MB, 2501MB" decimals="1"></spring-value>',
    );
    expect(shownIn(tag)).to.equal('1.250,5MB');
  });
});

describe('What assistive technology reads of a shown text', () => {
  const readIn = (element) => {
    const spoken = shownPart(element).nextSibling;
    const slot = spoken.querySelector('slot');
    return slot && slot.assignedNodes().length ? element.textContent : spoken.textContent;
  };

  for (const form of FORMS) {
    it(`is what is shown, each time that it has come to rest, as ${form}`, async () => {
      const { tag, yearly } = await mountForm(
        form,
        'spring-value',
        '<x-x id="tag">$29<input id="yearly" type="checkbox"></x-x>',
        { text: true, follow: '#yearly', output: '$29, $24', duration: 50 },
      );
      expect([shownIn(tag), readIn(tag)]).to.deep.equal(['$29', '$29']);
      yearly.click();
      expect(readIn(tag)).to.equal('$29');
      await until(() => !tag.hasAttribute('data-moving'));
      expect([shownIn(tag), readIn(tag)]).to.deep.equal(['$24', '$24']);
    });

    it(`is the author's content while it waits for its trigger, as ${form}`, async () => {
      const options = { text: true, values: '0, 1200', trigger: 'manual' };
      const { tag } = await mountForm(form, 'tween-value', '<x-x id="tag">1,200</x-x>', options);
      expect([shownIn(tag), readIn(tag)]).to.deep.equal(['0', '1,200']);
    });
  }
});

describe('Text in an ordinary element', () => {
  const warnings = captureWarnings();
  /** Until it has come to rest, the author's words are read out. */
  const WAITING = 'to: 5; text; trigger: manual';
  const CONTENT = 'Five <b>whole</b> stars';
  const markup = (content = CONTENT) => `<p data-spring-value="${WAITING}">${content}</p>`;

  async function expectCovered(element, words = 'Five whole stars', content = CONTENT) {
    await frames();
    expect([seenIn(element), spokenIn(element)]).to.deep.equal(['5', words]);
    element.removeAttribute('data-spring-value');
    await frames();
    expect(element.innerHTML).to.equal(content);
    expect(element.hasAttribute('data-sw-text')).to.equal(false);
  }

  it("leaves the author's nodes where they are", async () => {
    const element = await mount(`<p>${CONTENT}</p>`);
    const nodes = [...element.childNodes];
    const handle = springValue(element, { to: 5, text: true });
    expect([...element.childNodes]).to.include.members(nodes);
    expect(element.textContent).to.equal('Five whole stars');
    expect([seenIn(element), spokenIn(element)]).to.deep.equal(['5', 'Five whole stars']);
    nodes[0].data = 'Six ';
    handle.destroy();
    expect([...element.childNodes]).to.have.ordered.members(nodes);
    expect(element.outerHTML).to.equal('<p>Six <b>whole</b> stars</p>');
  });

  it('notices new words in an element that is itself hidden from screen readers', async () => {
    const element = await mount(`<p aria-hidden="true" data-spring-value="${WAITING}">One</p>`);
    element.firstChild.data = 'Two';
    await expectCovered(element, 'Two', 'Two');
  });

  it('shows the first of two, warns, and shows the second once the first has gone', async () => {
    const element = await mount('<p data-spring-value="text; to: 5">1</p>');
    element.setAttribute('data-tween-value', 'text; values: 7, 7');
    await frames();
    expect(seenIn(element)).to.equal('5');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/<tween-value> text is not shown/);
    element.removeAttribute('data-spring-value');
    await frames();
    expect([seenIn(element), spokenIn(element)]).to.deep.equal(['7', '1']);
  });

  for (const both of [
    '<p data-spring-value="text" data-tween-value="text">1</p>',
    '<spring-value text data-tween-value="text">1</spring-value>',
  ]) {
    it(`shows one text in ${both}`, async () => {
      const element = await mount(both);
      await frames();
      const covers = [element, element.shadowRoot].flatMap((root) => [
        ...(root?.querySelectorAll('[aria-hidden],[data-sw-drawn]') ?? []),
      ]);
      expect(covers).to.have.length(1);
      expect(warnings).to.have.length(1);
    });
  }

  it('covers a nested count, which is still read out', async () => {
    const inner = '<b data-tween-value="text; repeat: infinite; values: 0, 900">nine</b>';
    const element = await mount(markup(`Of ${inner}`));
    await frames(4);
    expect([seenIn(element), spokenIn(element)]).to.deep.equal(['5', 'Of nine']);
  });

  it('comes to rest beside a list on the same element', async () => {
    const element = await mount('<p data-spring-list data-spring-value="to: 5; text">One</p>');
    await frames();
    element.textContent = 'Two';
    await frames(4);
    expect(shownIn(element)).to.equal('5');
  });

  it('lets React add, change and remove its text', async () => {
    const container = await mount('<div></div>');
    const root = createRoot(container);
    for (const [children, words] of [
      [[99, '+'], '99+'],
      [[99, false], '99'],
      [[98, h('b', null, '!')], '98!'],
      [['', false], ''],
      [['alone'], 'alone'],
      [['again'], 'again'],
    ] as const) {
      flushSync(() =>
        root.render(
          h('span', { 'data-spring-value': 'to: 99; text; trigger: manual' }, ...children),
        ),
      );
      await frames();
      const element = container.firstChild;
      expect([seenIn(element), spokenIn(element)]).to.deep.equal(['99', words]);
    }
    root.unmount();
  });

  it('lets Lit change its text, to nothing too', async () => {
    const container = await mount('<div></div>');
    for (const words of ['One', 'Two', '', 'Three']) {
      render(html`<p data-spring-value=${WAITING}>${words}</p>`, container);
      await frames();
      const element = container.firstElementChild;
      expect([seenIn(element), spokenIn(element)]).to.deep.equal(['5', words]);
    }
  });

  for (const [name, morph] of Object.entries({
    Idiomorph: (element, source) => Idiomorph.morph(element, source),
    morphdom,
  })) {
    for (const [content, words] of [
      [CONTENT, 'Five whole stars'],
      ['<span>Six</span><span>teen</span> stars', 'Sixteen stars'],
      ['Five <b>whole</b><span>5</span>', 'Five whole5'],
      ['', ''],
    ]) {
      it(`survives ${name}, to "${content}"`, async () => {
        const element = await mount(markup());
        await frames();
        morph(element, markup(content));
        await flush();
        expect(seenIn(element)).to.equal('5');
        await expectCovered(element, words, content);
      });
    }

    it(`survives ${name}, to a snapshot of itself`, async () => {
      const element = await mount(markup());
      await frames();
      morph(element, element.outerHTML.replace('>5<', '>2<'));
      await expectCovered(element);
    });
  }

  for (const [name, copy] of Object.entries({
    cloneNode: (root) => root.replaceChildren(root.firstChild.cloneNode(true)),
    innerHTML: (root) => (root.innerHTML += ''),
    'its own innerHTML': (root) => (root.firstChild.innerHTML += ''),
    normalize: (root) => root.normalize(),
  })) {
    it(`keeps the author's words through ${name}`, async () => {
      const { root } = await mountParts(markup());
      copy(root);
      await expectCovered(root.firstChild);
    });
  }
});
