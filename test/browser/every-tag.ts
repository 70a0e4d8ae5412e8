// The rules that hold for every tag. Each joins by its sample.fixture.ts.
import { expect } from '@open-wc/testing';
import { SAMPLES } from 'every-sample';
import { flush as flushTasks } from '../helpers/core.js';
import { filesArrived } from '../helpers/loader.js';
import { itWith, mouse, setReducedMotion, setViewport } from '../helpers/input.js';
import {
  captureWarnings,
  expectAsleep,
  frames,
  mount as mountNow,
  record,
  until,
} from '../helpers/page.js';
import { CHILD, type Sample } from '../helpers/samples.js';

const STAGE = 'width: 400px; height: 3000px; padding-top: 100px';

const camelCase = (name: string) => name.replace(/-./g, (pair) => pair[1].toUpperCase());
const isMoving = (element: Element) => element.hasAttribute('data-moving');
const styleOf = (element: Element, name: string) =>
  getComputedStyle(element).getPropertyValue(name);

async function flush() {
  await flushTasks();
  await filesArrived();
}

async function mount(markup: string) {
  const element = await mountNow(markup);
  await filesArrived();
  return element;
}

/** Every attribute of the elements around and inside a tag. */
function tracesAround(element: Element) {
  return [document.documentElement, document.body, ...element.querySelectorAll('*')].map((each) =>
    [...each.attributes]
      .filter(({ value, name }) => value || name !== 'class')
      .map(
        ({ name, value }) =>
          `${name}=${name === 'style' ? (each as HTMLElement).style.cssText : value}`,
      ),
  );
}

/** Some tests use a media query, a clock or every option, and so fetch features under the loader. */
type Tests = 'all' | 'those that need no feature';

function describeTag(tag: string, row: Sample, tests: Tests, label = '') {
  const itWithFeatures = tests === 'all' ? it : () => {};
  const content = row.content ?? CHILD;
  const [attribute, text, value] = row.option;
  const property = camelCase(attribute);
  const display = row.display ?? 'block';

  /** Mounts the tag on a page that can scroll, and lets any first motion end. */
  async function stage(extra = '', inside = content) {
    const markup = `<${tag} ${extra} ${row.attributes}>${inside}</${tag}>`;
    const element = (await mount(`<div style="${STAGE}">${markup}</div>`)).firstElementChild;
    await settle(element);
    return element;
  }

  async function settle(element: Element) {
    await frames();
    await filesArrived();
    await until(() => !isMoving(element));
  }

  async function expectToWork(element: Element) {
    const events = record(element);
    await row.stir(element);
    await until(() => row.hasAnswered?.(element) ?? (events.length && !isMoving(element)));
    await until(() => styleOf(element, 'opacity') === '1');
    return events;
  }

  function expectResting(element: Element) {
    for (const [name, resting] of Object.entries(row.resting ?? {})) {
      expect(styleOf(element, name), name).to.equal(resting);
    }
    expect(isMoving(element), 'data-moving').to.equal(false);
    const child = element.lastElementChild!;
    expect(styleOf(child, 'opacity')).to.equal('1');
    expect(child.getBoundingClientRect().left).to.equal(8);
  }

  describe(`<${tag}>${label}`, () => {
    const warnings = captureWarnings();
    const errors: unknown[] = [];
    const { error } = console;
    beforeEach(() => {
      scrollTo(0, 0);
      console.error = (...parts) => errors.push(parts.join(' '));
    });
    afterEach(() => {
      console.error = error;
      expect([...errors.splice(0), ...warnings], 'the console').to.deep.equal([]);
    });

    it('works bare and empty, and then asks for no frame or timer', async () => {
      const element = await mount(`<${tag}></${tag}>`);
      await settle(element);
      expect(element.matches(':defined')).to.equal(true);
      expect(element.outerHTML).not.to.match(/NaN|undefined|role=/);
      expect(element.children).to.have.length(0);
      for (const channel of Object.values<any>(element.channels)) {
        expect(channel.get()).to.satisfy(Number.isFinite);
      }
      await expectAsleep();
    });

    it(`is display: ${display}, honours hidden, and lets any rule lay out its children`, async () => {
      const element = await mount(`<${tag}><i>One</i><i>Two</i></${tag}>`);
      expect(styleOf(element, 'display')).to.equal(display);
      element.hidden = true;
      expect(styleOf(element, 'display')).to.equal('none');
      element.hidden = false;
      await mount(`<style>:where(${tag}) { display: flex; gap: 30px }</style>`);
      const [one, two] = [...element.children].map((child) => child.getBoundingClientRect());
      expect(two.left - one.right).to.be.closeTo(30, 0.5);
    });

    it('keeps its display in another document, and back in this one', async () => {
      const element = await mount(`<${tag} disabled>${CHILD}</${tag}>`);
      const parent = element.parentElement;
      const frame = await mount('<iframe></iframe>');
      await until(() => frame.contentDocument.readyState === 'complete');
      for (const place of [frame.contentDocument.body, parent]) {
        place.append(element);
        await flush();
        expect(styleOf(element, 'display')).to.equal(display);
      }
    });

    itWithFeatures('takes properties that were set before it was upgraded', async () => {
      const template = document.createElement('template');
      template.innerHTML = `<${tag}></${tag}>`;
      const element: any = template.content.firstElementChild;
      element[property] = text;
      (await mount('<div></div>')).append(element);
      await flush();
      expect(Object.hasOwn(element, property)).to.equal(false);
      expect(element[property]).to.equal(value);
    });

    itWithFeatures(
      'follows changes of an attribute and of its property, and sprouts no attribute',
      async () => {
        const element = await mount(`<${tag}>${CHILD}</${tag}>`);
        const fallback = element[property];
        element.setAttribute(attribute, text);
        await flush();
        expect(element[property]).to.equal(value);
        element.removeAttribute(attribute);
        await flush();
        expect(element[property]).to.equal(fallback);
        element[property] = value;
        await flush();
        expect(element[property]).to.equal(value);
        expect(element.hasAttribute(attribute)).to.equal(false);
      },
    );

    it('reports motion in pairs of events that do not bubble, and then sleeps', async () => {
      const element = await stage();
      const bubbled = record(element.parentElement);
      const events = await expectToWork(element);
      await settle(element);
      expect(events.join(' ')).to.match(/^(motionstart motionrest ?)*$/);
      expect(bubbled).to.deep.equal([]);
      await expectAsleep();
    });

    it('works with children that come after it', async () => {
      const element = await stage('', '');
      element.innerHTML = content;
      await settle(element);
      await expectToWork(element);
      await until(() => styleOf(element.lastElementChild, 'opacity') === '1');
    });

    it("leaves the author's transform, transition and inline styles alone", async () => {
      const element = await stage();
      const own = { transform: 'rotate(1deg)', transition: 'color 1s', color: 'red' };
      Object.assign(element.style, own);
      await expectToWork(element);
      expect(element.style).to.include(own);
      if (display === 'block') expect(styleOf(element, 'transform')).to.match(/^matrix/);
    });

    it('releases all that it wrote when removed in mid-motion, and works when put back', async () => {
      const element = await stage('disabled');
      const parent = element.parentElement;
      element.remove();
      await flush();
      const [root, body, child] = tracesAround(element);
      const style = element.style.cssText;
      element.disabled = false;
      parent.append(element);
      await settle(element);
      const events = record(element);
      await row.stir(element);
      await until(() => row.hasAnswered?.(element) ?? events.length);
      element.remove();
      await flush();
      expect(tracesAround(element).slice(0, 3)).to.deep.equal([root, body, child]);
      expect(element.style.cssText).to.equal(style);
      expect(events.join(' ')).to.match(/^(motionstart motionrest ?)*$/);
      expect(document.getAnimations()).to.deep.equal([]);
      await expectAsleep();

      scrollTo(0, 0);
      parent.append(element);
      await settle(element);
      await expectToWork(element);
    });

    it('rests while disabled, and works once it is not', async () => {
      const element = await stage('disabled');
      scrollTo(0, 50);
      await frames();
      expectResting(element);
      element.disabled = false;
      await settle(element);
      await expectToWork(element);
      element.to &&= 1;
      element.disabled = true;
      await flush();
      expectResting(element);
      await expectAsleep();
    });

    itWithFeatures('rests while its media query does not match', async () => {
      const element = await stage('media="(max-width: 700px)"');
      expectResting(element);
      await setViewport(600, 600);
      await settle(element);
      await expectToWork(element);
    });

    async function expectToStopAtOnce(reduce: (element: HTMLElement, on: boolean) => unknown) {
      const element = await stage();
      // So slow that only a jump can end its motion.
      element.parentElement.insertAdjacentHTML('beforeend', '<motion-clock scale="0.0001">');
      const clock = element.nextElementSibling;
      clock.append(element);
      await frames();
      await row.stir(element);
      await frames();
      await reduce(clock, true);
      await frames();
      await until(() => !isMoving(element));
      expect(styleOf(element, 'opacity')).to.equal('1');
      expect(document.getAnimations()).to.deep.equal([]);
      await expectAsleep();

      clock.scale = 1;
      await reduce(clock, false);
      await mouse.move(0, 0);
      await settle(element);
      await expectToWork(element);
    }

    itWithFeatures(
      'stops at once under an ancestor that asks for reduced motion, and moves again after',
      () =>
        expectToStopAtOnce((ancestor, on) =>
          on
            ? ancestor.setAttribute('data-reduced-motion', 'always')
            : ancestor.removeAttribute('data-reduced-motion'),
        ),
    );

    (tests === 'all' ? itWith('reducedMotion') : itWithFeatures)(
      "follows the visitor's preference for reduced motion, live",
      () => expectToStopAtOnce((_, on) => setReducedMotion(on)),
    );

    itWithFeatures('warns once about each bad attribute, and takes its default', async () => {
      const fresh: any = document.createElement(tag);
      const names = fresh.constructor.observedAttributes.filter(
        (name) => typeof fresh[camelCase(name)] !== 'boolean',
      );
      const attributes = names.map((name) => `${name}="?!"`).join(' ');
      const element = await mount(`<${tag} ${attributes}>${CHILD}</${tag}>`);
      await frames();
      for (const name of names) element.setAttribute(name, '?!');
      await flush();
      const said = warnings.splice(0);
      expect(said).to.have.length(names.length);
      for (const name of names) {
        const start = `Springwire: <${tag}> ${name} is "?!", but must be `;
        expect(
          said.filter((each) => each.startsWith(start)),
          name,
        ).to.have.length(1);
        expect(element[camelCase(name)], name).to.deep.equal(fresh[camelCase(name)]);
      }
      expect(element.outerHTML).not.to.contain('NaN');
    });
  });
}

export function describeSamples() {
  for (const [tag, row] of Object.entries<Sample>(SAMPLES)) describeTag(tag, row, 'all');
}

/** A sample with no `plain` needs no feature as it is. */
export function describePlainSamples(tests: Tests) {
  for (const [tag, row] of Object.entries<Sample>(SAMPLES))
    if (row.plain) describeTag(tag, { ...row, ...row.plain }, tests, ', plain');
}
