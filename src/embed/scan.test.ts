import { expect } from '@open-wc/testing';
import DOMPurify from 'dompurify';
import fc from 'fast-check';
import { expectRefusal, flush, play, useManualTime } from '../../test/helpers/core.js';
import { mouse } from '../../test/helpers/input.js';
import {
  captureWarnings,
  cssNumber,
  expectAsleep,
  frames,
  mount,
  until,
} from '../../test/helpers/page.js';
import { check } from '../../test/helpers/property.js';
import '../define.js';
import { EFFECTS } from '../components/list.js';
import { options as revealOptions } from '../components/reveal-on-view/options.js';
import { motionAttributes, scan, staggerAttributes } from '../index.js';
import { readMarkup } from '../options/read-markup.js';

function read(text, table = revealOptions) {
  const values = {};
  const warnings = [];
  readMarkup(
    text,
    { attribute: 'data-test', table, bare: 'preset', warn: (message) => warnings.push(message) },
    values,
  );
  return { values, warnings };
}

describe('the text of a data-* attribute', () => {
  for (const text of [
    'preset: slide-left; delay: 600; threshold: 0.5; once',
    ' Preset : Slide Left ;DELAY:0.6s; threshold: 0,5 ; once: true; ',
    'slideLeft; delay: 600ms; threshold: 50%; once',
    '“preset: slide_left; delay: 600; threshold: .5; once”',
    '{"preset":"slide-left","delay":600,"threshold":0.5,"once":true}',
    "{'preset': 'slide-left', 'delay': '0.6s', 'threshold': 0.5, 'once': true,}",
    '{“preset”:”slide-left”,”delay”:600,”threshold”:”0,5″,”once”:true}',
    '{preset: slide-left, delay: 600, threshold: 0.5, once}',
  ]) {
    it(`reads ${text}`, () => {
      expect(read(text)).to.deep.equal({
        values: { preset: 'slide-left', delay: 600, threshold: 0.5, once: true },
        warnings: [],
      });
    });
  }

  for (const [text, cause] of [
    ['delay: 1,000; once', /delay is "1,000"/],
    ['dealy: 100; once', /"dealy", but takes only preset/],
    ['{"once": true, "delay": []}', /delay is \[\]/],
  ]) {
    it(`names what is wrong in ${text}, and keeps the rest`, () => {
      const { values, warnings } = read(text);
      expect([values, warnings.length]).to.deep.equal([{ once: true }, 1]);
      expect(warnings[0]).to.match(cause);
    });
  }

  it('refuses JSON that is cut off, and text past the limit', () => {
    for (const text of ['{"once": true', `once;${' '.repeat(10_000)}`]) {
      expect(read(text).values).to.deep.equal({});
      expect(read(text).warnings.join()).to.match(/pairs or JSON, at most 10000/);
    }
  });

  it('never throws or yields NaN, whatever it holds', () => {
    const names = [
      ...new Set(EFFECTS.flatMap(({ options }) => Object.keys(options))),
      '__proto__',
      'constructor',
    ];
    const piece = fc.oneof(
      fc.constantFrom(...names),
      fc.constantFrom(...':;,{}[]()"\'“|% -.e', '1e999', '0', '12', 'px', 's'),
      fc.string({ maxLength: 3 }),
    );
    const json = fc
      .dictionary(fc.constantFrom(...names), fc.jsonValue({ maxDepth: 2 }))
      .map((object) => JSON.stringify(object));
    const hostile = fc
      .constantFrom(...names)
      .map((name) => `{"${name}":{"toString":1,"valueOf":1}}`);
    const text = fc.oneof(
      fc.array(piece, { maxLength: 14 }).map((pieces) => pieces.join('')),
      json,
      hostile,
    );
    check(
      fc.property(text, fc.nat(EFFECTS.length - 1), (text, index) => {
        const { options, bare } = EFFECTS[index];
        const values = {};
        readMarkup(text, { attribute: 'data-test', table: options, bare, warn() {} }, values);
        expect(Object.values(values).flat().filter(Number.isNaN)).to.deep.equal([]);
      }),
      4000,
    );
  });
});

describe('the data-* form', () => {
  useManualTime();
  const warnings = captureWarnings();

  for (const { tag } of EFFECTS) {
    it(`starts data-${tag} quietly, and leaves no trace when the attribute goes`, async () => {
      const element = await mount(`<div data-${tag}><p>Text</p></div>`);
      await play(100);
      expect(element.attributes.length > 1 || /^motion-/.test(tag)).to.be.true;
      element.removeAttribute(`data-${tag}`);
      await play(100);
      expect([element.outerHTML, warnings]).to.deep.equal(['<div><p>Text</p></div>', []]);
    });
  }

  it('follows an attribute that is added and changed later', async () => {
    const element = await mount('<div></div>');
    element.dataset.springValue = '5';
    await flush();
    expect(cssNumber(element, '--spring-value')).to.equal(5);
    element.dataset.springValue = 'to: 15; duration: 100; easing: linear';
    await play(50, 50);
    expect(cssNumber(element, '--spring-value')).to.equal(10);
  });

  it('reads nothing under data-springwire="off", live', async () => {
    const zone = await mount('<div data-springwire="off"><p data-spring-value="5"></p></div>');
    expect(zone.firstChild.style.length).to.equal(0);
    zone.removeAttribute('data-springwire');
    await flush();
    expect(cssNumber(zone.firstChild, '--spring-value')).to.equal(5);
  });

  it('lets one effect follow another, and a clock govern both', async () => {
    const outer =
      await mount(`<div data-motion-clock="0.5"><p data-spring-value="follow: #lead; duration: 0"></p>
      <p id="lead" data-tween-value="0, 100; duration: 100; easing: linear"></p></div>`);
    await play(100);
    expect(cssNumber(outer.firstChild, '--spring-value')).to.equal(50);
  });

  it('goes on past a broken element', async () => {
    const list = await mount(
      '<div><p data-spring-value="{to: url(x)"></p><p data-spring-value="7"></p></div>',
    );
    expect([cssNumber(list.lastChild, '--spring-value'), warnings.length]).to.deep.equal([7, 1]);
  });

  it('releases swapped HTML, and starts a clone afresh', async () => {
    const section = await mount(
      '<section><p data-tween-value="0, 100; duration: 100; easing: linear"></p></section>',
    );
    const old = section.firstChild;
    await play(60);
    const clone = old.cloneNode(true);
    old.replaceWith(clone);
    await play(20);
    expect([old.style.length, cssNumber(clone, '--tween-value')]).to.deep.equal([0, 20]);
  });

  it('starts in a shadow root with defaults, until it is destroyed', async () => {
    const root = (await mount('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = '<p data-reveal-on-view style="margin-top:3000px">Text</p>';
    const { destroy } = scan(root, { name: '--shown' });
    expect([
      cssNumber(root.firstChild, 'opacity'),
      cssNumber(root.firstChild, '--shown'),
    ]).to.deep.equal([0, 0]);
    destroy();
    expect(cssNumber(root.firstChild, 'opacity')).to.equal(1);
  });

  it('keeps an element running as it moves from one scanned root to another', async () => {
    const page = await mount('<div><div></div></div>');
    const root = page.firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = '<p data-spring-value="5"></p>';
    const { destroy } = scan(root);
    page.append(root.firstChild);
    await flush();
    destroy();
    expect(cssNumber(page.lastChild, '--spring-value')).to.equal(5);
  });

  describe('is confined', () => {
    it('writes on nothing outside its element', async () => {
      const page = await mount(
        '<div><p class="outside"></p><p data-spring-value="to: 1; target: .outside"></p><p data-scroll-velocity></p></div>',
      );
      await play(40);
      expect([page.firstChild.style.length, document.body.style.length]).to.deep.equal([0, 0]);
    });

    it('follows only the inputs inside it', async () => {
      const page =
        await mount(`<div><input id="secret" value="42"><p data-spring-value="follow: #secret"></p>
        <p data-spring-value="follow: input"><input value="7"></p></div>`);
      expect(
        [...page.querySelectorAll('p')].map((each) => cssNumber(each, '--spring-value')),
      ).to.deep.equal([0, 7]);
    });

    for (const [attribute, cause] of [
      ['data-spring-value="to: 9; name: z-index"', /name is "z-index"/],
      ['data-spring-value="to: 9; velocity-name: top"', /velocity-name is "top"/],
      ['data-spring-value="to: url(/x.png); name: filter"', /loads nothing/],
      ['data-tween-value="values: 0, \\75rl(/x.png)"', /load nothing/],
      ['data-motion-clock="name: page; paused"', /name is "page"/],
    ]) {
      it(`refuses ${attribute}`, async () => {
        const element = await mount(`<p ${attribute}></p>`);
        expect(warnings.join()).to.match(cause);
        expect(element.style.cssText).not.to.match(/url|z-index|top/);
      });
    }
  });

  describe('for the markup of viewmotion', () => {
    it('staggers the children that enter together', async () => {
      const child = `<li data-motion='{"preset":"fade","duration":200,"once":true}'>Item</li>`;
      const list = await mount(
        `<ul data-stagger='{"delay":100,"step":60}'>${child.repeat(3)}</ul>`,
      );
      await until(() => list.querySelector('[data-revealed]'));
      const timings = [...list.children].map((item) => item.getAnimations()[0].effect.getTiming());
      expect(timings.map(({ delay, duration }) => [delay, duration])).to.deep.equal([
        [100, 200],
        [160, 200],
        [220, 200],
      ]);
    });

    it('leaves a data-motion that holds no object alone', async () => {
      const menu = await mount('<div data-motion="from-end">Menu</div>');
      await frames();
      expect([menu.attributes.length, warnings]).to.deep.equal([1, []]);
    });

    it('makes the attributes for templates', () => {
      expect({
        ...motionAttributes({ preset: 'fade-up', once: true }),
        ...staggerAttributes({ step: 60 }),
      }).to.deep.equal({
        'data-motion': '{"preset":"fade-up","once":true}',
        'data-stagger': '{"step":60}',
      });
      expectRefusal(() => staggerAttributes({ step: -1 }), 'step');
    });
  });
});

describe('the data-* form in real time', () => {
  it('survives DOMPurify, which strips the tags, and still answers to hover', async () => {
    const page = await fetch('/demo/recipes/data-form.html').then((response) => response.text());
    const parsed = new DOMParser().parseFromString(page, 'text/html');
    const main = parsed.querySelector('main');
    main.append(parsed.querySelector('style'));
    main.querySelector('img').removeAttribute('src');
    const clean = DOMPurify.sanitize(`<reveal-on-view>Tag</reveal-on-view>${main.innerHTML}`);
    const post = await mount(`<div>${clean}</div>`);
    expect(post.querySelector('reveal-on-view')).to.equal(null);
    await until(() => post.querySelector('h2').matches('[data-revealed]'));
    const stamp = post.querySelector('.stamp');
    stamp.scrollIntoView({ block: 'center' });
    await until(() => post.querySelectorAll('li[data-revealed]').length === 3);
    const { left, top } = stamp.getBoundingClientRect();
    await mouse.move(left + 40, top + 25);
    await until(() => cssNumber(stamp, '--spring-value') === 1);
    await until(() => !post.querySelector('[data-moving]'));
    await expectAsleep();
    scrollTo(0, 0);
  });

  it('reads --spring-to again when a class or an inline style changes', async () => {
    const page = await mount(
      '<div><style>.on p{--spring-to:2}</style><p data-spring-value="duration: 20"></p></div>',
    );
    page.className = 'on';
    await until(() => cssNumber(page.lastChild, '--spring-value') === 2);
    page.lastChild.style.setProperty('--spring-to', '3');
    await until(() => cssNumber(page.lastChild, '--spring-value') === 3);
  });
});
