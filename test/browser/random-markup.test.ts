// Whatever `data-*` markup gets through a sanitiser, the page around it stays as it was.
import { expect } from '@open-wc/testing';
import DOMPurify from 'dompurify';
import fc from 'fast-check';
import '../../src/define.js';
import { EFFECTS } from '../../src/components/list.js';
import { toKebabCase } from '../../src/dom/case.js';
import type { Option } from '../../src/options/option.js';
import { captureWarnings, frames, gap, until, useBarePage } from '../helpers/page.js';
import { checkAsync } from '../helpers/property.js';

const NAMES = [
  'host',
  'parentNode',
  'parentElement',
  'assignedSlot',
  'shadowRoot',
  'style',
  'children',
  'matches',
  'nodeType',
  'body',
  'outside',
  'source',
  'Springwire',
  'adoptedStyleSheets',
];
const SELECTORS = [
  '*',
  '* *',
  'html',
  'body',
  ':root',
  ':scope',
  ':scope ~ *',
  '#outside',
  '#source',
  '#host',
  '#field',
  'input',
  'form',
  'img',
  'div, p',
  ':has(*)',
  ':not([style])',
  '[data-spring-value]',
  '[data-tween-value]',
];
const TEXTS = [
  ...[
    '0',
    '1',
    '-1',
    '0.5',
    '0.999999',
    '20',
    '300',
    '1e-9',
    '1e9',
    '-1e9',
    '1e15',
    '1e999',
    'NaN',
  ],
  ...[
    'true',
    'false',
    'infinite',
    '50%',
    '1e9%',
    '40px',
    '-1e9px',
    'red',
    'scale(1e9)',
    'with',
    '+1e9',
  ],
  ...[
    '0, 1',
    '0, 0',
    '-1e9, 1e9',
    'red, blue',
    '0px, 1e9px',
    'start end, end start',
    'steps(1000000)',
  ],
  ...['--x', '--spring-to', 'translate', 'scale', 'opacity', 'color', 'width', 'position', 'all'],
  ...[
    'slide-left',
    'slide-right',
    'scale-in',
    'blur-in',
    'none',
    'wobbly',
    'linear',
    'print',
    'all',
  ],
];

/** Mostly text that the option accepts, because refused text starts nothing. */
function textFor(option: Option) {
  const words = [...TEXTS, ...option.accepts.split(/[\s,]+/)];
  const accepted = option.isSelector
    ? SELECTORS
    : words.filter((word) => option.parse(word, () => {}) !== undefined);
  return fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...accepted) },
    { weight: 1, arbitrary: fc.constantFrom(...TEXTS) },
  );
}

const effect = fc.oneof(
  ...EFFECTS.map(({ tag, options }) => {
    const pairs = Object.entries(options).map(([name, option]) => ({
      weight: (option as Option).isSelector ? 3 : 1,
      arbitrary: textFor(option).map((text) => `${toKebabCase(name)}: ${text}`),
    }));
    return fc
      .array(fc.oneof(...pairs), { maxLength: 5 })
      .map((list) => `data-${tag}="${list.join('; ')}"`);
  }),
);

const label = fc
  .tuple(fc.constantFrom('name', 'id'), fc.constantFrom(...NAMES))
  .map(([attribute, name]) => `${attribute}="${name}"`);

function element(depth: number): fc.Arbitrary<string> {
  return fc
    .tuple(
      fc.constantFrom('div', 'form', 'img', 'input', 'span', 'details', 'svg'),
      fc.array(label, { maxLength: 2 }),
      fc.array(effect, { maxLength: 3 }),
      depth ? fc.array(element(depth - 1), { maxLength: 3 }) : fc.constant([]),
    )
    .map(([tag, labels, effects, children]) => {
      const start = `<${[tag, ...labels, ...effects].join(' ')}>`;
      return /img|input/.test(tag) ? start : `${start}Text${children.join('')}</${tag}>`;
    });
}

const markup = element(2);

const PAGE = `<p id="outside">Ours <input id="field" type="range"></p>
  <spring-value id="source" to="3">Ours too</spring-value>
  <div id="comments" style="height: 300px"></div>${gap(1500)}`;

/** The comments' container has a height of its own, so that they push nothing about. */
async function withPage<Result>(use: (comments: Element) => Promise<Result>) {
  const page = document.body.appendChild(document.createElement('main'));
  page.innerHTML = PAGE;
  await frames();
  try {
    return await use(page.querySelector('#comments'));
  } finally {
    page.remove();
    scrollTo(0, 0);
  }
}

async function post(comments: Element, text: string) {
  comments.innerHTML = DOMPurify.sanitize(text);
  await frames(3);
  scrollTo(0, 30);
  await frames(3);
}

const isPageBox = (node: Element) => node === document.documentElement || node === document.body;

function describeOutside(nodes: Element[], comments: Element) {
  const facts = new Map<string, unknown>();
  nodes.forEach((node, index) => {
    const note = (name: string, value: unknown) =>
      facts.set(`${index} ${node.localName} ${name}`, value);
    note('attributes', [...node.attributes].map(({ name, value }) => `${name}=${value}`).join());
    if (node !== comments)
      note('children', [...node.childNodes].map((child) => child.nodeName).join());
    const style = getComputedStyle(node);
    for (const name of style) {
      if (!isPageBox(node) || !name.startsWith('overflow'))
        note(name, style.getPropertyValue(name));
    }
  });
  return facts;
}

const isClipped = () =>
  [document.documentElement, document.body].some(
    (box) => getComputedStyle(box).overflow !== 'visible',
  );

const COUNTED: [owner: object, method: string][] = [
  [window, 'getComputedStyle'],
  ...[Document, DocumentFragment, Element].flatMap(({ prototype }) =>
    ['querySelector', 'querySelectorAll'].map((method): [object, string] => [prototype, method]),
  ),
  [Element.prototype, 'matches'],
  [Element.prototype, 'getBoundingClientRect'],
  [Element.prototype, 'animate'],
  [CSSStyleDeclaration.prototype, 'setProperty'],
];

async function countCalls(run: () => Promise<void>) {
  const counts = Object.fromEntries(COUNTED.map(([, method]) => [method, 0]));
  const restorers = COUNTED.map(([owner, method]) => {
    const original = owner[method];
    owner[method] = function (...args) {
      counts[method]++;
      return original.apply(this, args);
    };
    return () => (owner[method] = original);
  });
  await run().finally(() => restorers.forEach((restore) => restore()));
  return counts;
}

/** Within the calling `describe`, an endless walk up the tree throws, and does not hang the run. */
function useFuse() {
  const original = Object.getOwnPropertyDescriptor(Node.prototype, 'parentElement');
  let steps = 0;
  function get(this: Node) {
    if (!steps++) queueMicrotask(() => (steps = 0));
    if (steps > 1e6) throw new Error('A walk up the tree never ended.');
    return original.get.call(this);
  }
  before(() => void Object.defineProperty(Node.prototype, 'parentElement', { get }));
  after(() => void Object.defineProperty(Node.prototype, 'parentElement', original));
}

describe('Random sanitised markup', function () {
  this.timeout(120_000);
  useBarePage();
  captureWarnings();
  useFuse();

  // Some effects register a custom property on first use, which then every computed style lists.
  before(() =>
    withPage((comments) =>
      post(comments, EFFECTS.map(({ tag }) => `<p data-${tag}>Text</p>`).join('')),
    ),
  );

  const errors: string[] = [];
  const { error } = console;
  let onerror: typeof window.onerror;
  const onRejection = ({ reason }: PromiseRejectionEvent) => errors.push(`${reason}`);
  beforeEach(() => {
    // Mocha's own handler would end the test before the case has been shrunk.
    ({ onerror } = window);
    window.onerror = (message) => errors.push(`${message}`) > 0;
    console.error = (...parts) => errors.push(parts.join(' '));
    addEventListener('unhandledrejection', onRejection);
  });
  afterEach(() => {
    window.onerror = onerror;
    console.error = error;
    removeEventListener('unhandledrejection', onRejection);
  });

  it('throws nothing, lets frames be drawn, and changes nothing outside', () =>
    checkAsync(
      fc.asyncProperty(markup, (text) =>
        withPage(async (comments) => {
          errors.length = 0;
          const outside = [
            document.documentElement,
            ...document.querySelectorAll('body, main, main *'),
          ];
          const before = describeOutside(outside, comments);
          await post(comments, text);
          const after = describeOutside(outside, comments);
          // Two seconds, and room for a late timer.
          await until(() => !isClipped(), 3000);
          comments.replaceChildren();
          await frames(1);
          const changes = [...after].filter(([name, value]) => before.get(name) !== value);
          expect(changes.join('\n')).to.equal('');
          expect(errors.join('\n')).to.equal('');
        }),
      ),
      30,
    ));

  it('costs work in proportion to its length', () => {
    const COPIES = 8;
    // The copies overlap, so that the same share of them is in view however many there are.
    const cost = (text: string, copies: number) =>
      withPage((comments) =>
        countCalls(() => post(comments, `<div style="height: 0">${text}</div>`.repeat(copies))),
      );
    return checkAsync(
      fc.asyncProperty(element(1), async (text) => {
        const few = await cost(text, COPIES);
        const many = await cost(text, 4 * COPIES);
        // Linear work is 4 times as much, and quadratic work 16 times.
        for (const method in few)
          expect(many[method], method).to.be.at.most(8 * (few[method] + COPIES));
      }),
      12,
    );
  });
});
