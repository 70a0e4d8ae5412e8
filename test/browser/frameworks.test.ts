import { expect } from '@open-wc/testing';
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { createApp, nextTick, ref } from 'vue';
import '../../src/define.js';
import { captureWarnings, cssNumber, mount, until } from '../helpers/page.js';

describe('in a framework', () => {
  const warnings = captureWarnings();
  afterEach(() => expect(warnings).to.deep.equal([]));

  it('takes props from React, and gives it events', async () => {
    const container = await mount('<div></div>');
    const root = createRoot(container);
    let rests = 0;
    const show = (props) =>
      flushSync(() =>
        root.render(h('spring-value', { duration: 30, onmotionrest: () => rests++, ...props })),
      );
    show({ to: 1, output: ['0px', '10px'] });
    const element = container.firstChild;
    await until(() => cssNumber(element, '--spring-value') === 10);
    show({ to: 4 });
    await until(() => rests === 1);
    expect(getComputedStyle(element).getPropertyValue('--spring-value')).to.equal('4');
    root.unmount();
  });

  it('keeps the server’s nodes when React hydrates them, and then updates', async () => {
    const page = (to) =>
      h(
        'reveal-on-view',
        { once: true, stagger: true, duration: 30, suppressHydrationWarning: true },
        h(
          'spring-value',
          { to, text: true, duration: 30, suppressHydrationWarning: true },
          `${to} stars`,
        ),
      );
    const container = await mount(`<div>${renderToString(page(5))}</div>`);
    const counter = container.querySelector('spring-value');
    const errors = [];
    await until(() => counter.matches('[data-revealed]'));
    const root = hydrateRoot(container, page(5), {
      onRecoverableError: (error) => errors.push(error),
    });
    await until(() => Object.keys(counter).some((key) => key.startsWith('__reactProps')));
    root.render(page(9));
    await until(() => counter.value === 9);
    expect([
      container.querySelector('spring-value') === counter,
      counter.textContent,
      errors,
    ]).to.deep.equal([true, '9 stars', []]);
    root.unmount();
  });

  it('takes bindings from Vue, gives it events, and lets it own a list', async () => {
    const container = await mount('<div></div>');
    const [to, names, rests] = [ref(0), ref([...'abc']), ref(0)];
    const app = createApp({
      setup: () => ({ to, names, rests }),
      template: `<spring-value :to="to" duration="30" clamp @motionrest="rests++"></spring-value>
        <spring-list duration="30"><p v-for="name in names" :key="name">{{ name }}</p></spring-list>`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.includes('-');
    app.mount(container);
    const [value, list] = container.children;
    await until(() => value.style.length);
    to.value = 3;
    names.value = [...'cxa'];
    await nextTick();
    await until(() => rests.value === 1 && !list.matches('[data-moving]'));
    expect([value.value, value.clamp, list.textContent]).to.deep.equal([3, true, 'cxa']);
    app.unmount();
  });
});
