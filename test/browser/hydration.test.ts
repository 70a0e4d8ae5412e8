// Every tag's sample, rendered as a server does, and hydrated by the real React and the real Vue.
import { expect } from '@open-wc/testing';
import { SAMPLES } from 'every-sample';
import { createElement, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { createSSRApp, h } from 'vue';
import { renderToString as renderWithVue } from '@vue/server-renderer';
import '../../src/define.js';
import { registry } from '../../src/runtime/registry.js';
import { captureWarnings, frames, mount, until, useBarePage } from '../helpers/page.js';
import { inBothForms } from '../helpers/samples.js';

const MIXED = 'Over <b>12,000</b> happy readers';

/** Beside the samples: all that changes the nodes inside an element. */
const WITH_TEXT = [
  ['tween-value', 'count duration="600s"'],
  ['tween-value', 'text values="0, 5"'],
  ['spring-value', 'text to="5"'],
  ['reveal-text', 'duration="600s"'],
  ['reveal-text', 'preset="dim" scrub offset="start 0px, start -900px"'],
  ['reveal-text', 'preset="scramble" duration="600s"'],
  ['tween-value', 'count roll duration="600s"'],
  ['reveal-on-view', 'scrub'],
  ['motion-marquee', ''],
].flatMap(([tag, attributes]) =>
  ['12,000', MIXED].flatMap((content) => inBothForms(tag, attributes, content)),
);

const MARKUPS = [
  ...Object.entries(SAMPLES).flatMap(([tag, { attributes }]) =>
    tag === 'smooth-scroll' ? [] : inBothForms(tag, attributes, `<p class="chosen">${MIXED}</p>`),
  ),
  ...WITH_TEXT,
  ...['sw-count', 'sw-words', 'sw-reveal sw-stagger', 'sw-parallax sw-hover-lift'].map(
    (names) => `<p class="${names}">${MIXED}</p>`,
  ),
];

/** Builds markup again with a framework's function. */
function treeOf(markup, create) {
  function convert(node) {
    if (node instanceof Text) return node.data;
    const attributes = [...node.attributes].filter(({ name }) => name !== 'style');
    const props = Object.fromEntries(attributes.map(({ name, value }) => [name, value]));
    const children = [...node.childNodes].map(convert);
    return create(node.localName, props, children);
  }
  return convert(new DOMParser().parseFromString(markup, 'text/html').body.firstChild);
}

const FRAMEWORKS = {
  React(markup) {
    let onMounted;
    const mounted = new Promise((resolve) => (onMounted = resolve));
    function Page() {
      useEffect(() => void onMounted(), []);
      // As the manual asks, for the attributes by which effects show their state.
      return treeOf(markup, (name, { class: className, ...props }, children) =>
        createElement(name, { ...props, className, suppressHydrationWarning: true }, ...children),
      );
    }
    return {
      render: () => renderToString(createElement(Page)),
      async hydrate(container, onError) {
        const root = hydrateRoot(container, createElement(Page), { onRecoverableError: onError });
        await mounted;
        return () => root.unmount();
      },
    };
  },
  Vue(markup) {
    const isOneText = (children) => children.length === 1 && typeof children[0] === 'string';
    const render = () =>
      treeOf(markup, (name, props, children) =>
        h(name, props, isOneText(children) ? children[0] : children),
      );
    return {
      render: () => renderWithVue(createSSRApp({ render })),
      hydrate(container) {
        const app = createSSRApp({ render });
        app.mount(container);
        return () => app.unmount();
      },
    };
  },
};

const isRunning = (element) =>
  [...registry().running].some((host) => host.element === element && !host.isOff);

/** Whether it has nodes of ours in it, if it is one that has. */
const hasAdded = (element) => !!element.querySelector('[data-sw-stand-in],[data-marquee-copy]');

for (const [name, framework] of Object.entries(FRAMEWORKS)) {
  describe(`${name} hydrates`, () => {
    useBarePage();
    const warnings = captureWarnings();
    const errors = [];
    const { error } = console;
    beforeEach(() => (console.error = (...parts) => errors.push(parts.join(' '))));
    afterEach(() => (console.error = error));

    for (const markup of MARKUPS) {
      it(`${markup.replace(/<p class="chosen">.*<\/p>/, '')}, before and after its effect starts`, async () => {
        const added = [];
        for (const isEffectFirst of [false, true]) {
          const { render, hydrate } = framework(markup);
          const page = await mount(`<div style="height: 3000px"></div>`);
          const container = document.createElement('div');
          container.innerHTML = await render();
          const element = container.firstElementChild;
          const nodes = [...element.childNodes];
          if (isEffectFirst) {
            page.append(container);
            await frames(4);
          }
          const unmount = await hydrate(container, (error) => errors.push(error.message));
          if (!isEffectFirst) page.append(container);
          await frames(4);
          await until(() => isRunning(element), 1000);
          expect([...errors.splice(0), ...warnings]).to.deep.equal([]);
          expect(container.firstElementChild === element).to.equal(true);
          expect(nodes.every((node) => node.parentNode === element)).to.equal(true);
          added.push(hasAdded(element));
          unmount();
          page.remove();
        }
        if (!/duration\W+60\b/.test(markup)) expect(added[1]).to.equal(added[0]);
      });
    }
  });
}
