import { setTimeout as sleep } from 'node:timers/promises';
import { springCurve } from 'springwire/core';
import { bareTag } from '../bare-tag.mjs';
import { times } from '../pages.mjs';

/** Every page sets `go(to)`. All use the `wobbly` spring; GSAP has none, and gets an elastic ease as long. */
async function drive(page) {
  for (const to of [300, 0, 300])
    await Promise.all([page.evaluate((to) => void globalThis.go(to), to), sleep(1500)]);
}

const STYLE =
  'body{display:grid;grid-template-columns:repeat(10,80px);gap:4px}.box{height:30px;background:#cde}';
const boxes = (tag = 'div', attributes = '') =>
  times(200, (index) => `<${tag} class="box" ${attributes}>${index}</${tag}>`);
const hasMoved = () =>
  Math.abs(document.querySelector('.box').getBoundingClientRect().left - 300) < 3;

const SECONDS = springCurve({ to: 300, spring: 'wobbly' }).duration / 1000;
const SPRING = '{ stiffness: 180, damping: 12 }';
const motion = (keyframes) =>
  `import { animate } from 'motion'; window.go = (to) => animate('.box', ${keyframes}, { type: 'spring', ...${SPRING} });`;
const gsap = (key) =>
  `import gsap from 'gsap'; window.go = (to) => gsap.to('.box', { ${key}: to, duration: ${SECONDS}, ease: 'elastic.out(1, 0.5)' });`;
const anime = (key) =>
  `import { animate, spring } from 'animejs'; window.go = (to) => animate('.box', { ${key}: to, ease: spring(${SPRING}) });`;
const ours = (key) =>
  `import { animate } from 'springwire'; window.go = (to) => animate('.box', { ${key}: to }, ${SPRING});`;
const tags = (unit) => `import 'springwire/define/spring-value';
  window.go = (to) => document.querySelectorAll('.box').forEach((box) => (box.to = to + ${unit}));`;

const moving = (script, markup = boxes()) => ({ style: STYLE, markup, script });

export const translate = {
  title: '200 springs on translate, three runs',
  drive,
  hasMoved,
  peers: ['Motion', 'Motion, transform', 'GSAP', 'anime.js'],
  contenders: {
    Springwire: moving(ours('x')),
    'Springwire, tags': moving(
      tags(`'px'`),
      boxes('spring-value', 'name="translate" to="0px" spring="wobbly"'),
    ),
    Motion: moving(motion('{ x: to }')),
    'Motion, transform': moving(
      motion(`{ transform: ['translateX(' + (300 - to) + 'px)', 'translateX(' + to + 'px)'] }`),
    ),
    GSAP: moving(gsap('x')),
    'anime.js': moving(anime('x')),
  },
  targets: ['Springwire', 'Springwire, tags'].flatMap((ours) => [
    { ours, field: 'run', atMost: ours === 'Springwire' ? 1 : 1.1 },
    { ours, field: 'run', beside: 'GSAP', atMost: 0.6 },
  ]),
};

const varying = (script, markup = boxes()) => ({
  style: `${STYLE}.box{--x:0;translate:calc(var(--x)*1px)}`,
  markup,
  script,
});

/** The same spring, worked out once a frame for all the boxes. */
const BY_HAND = `const styles = [...document.querySelectorAll('.box')].map((box) => box.style);
  window.go = (to) => {
    let start;
    requestAnimationFrame(function step(now) {
      const seconds = (now - (start ??= now)) / 1000;
      const isOver = seconds >= ${SECONDS};
      const left = isOver ? 0 : Math.exp(-6 * seconds) * (Math.cos(12 * seconds) + Math.sin(12 * seconds) / 2);
      for (const style of styles) style.setProperty('--x', (to + (300 - 2 * to) * left).toFixed(4));
      if (!isOver) requestAnimationFrame(step);
    });
  };`;

export const property = {
  title: '200 springs on a custom property, three runs',
  drive,
  hasMoved,
  peers: ['Motion', 'GSAP', 'anime.js'],
  contenders: {
    Springwire: varying(ours(`'--x'`)),
    'Springwire, tags': varying(
      tags(0),
      boxes('spring-value', 'name="--x" to="0" spring="wobbly"'),
    ),
    'Hand-written': varying(BY_HAND),
    'Hand-written, in a bare tag': varying(bareTag() + BY_HAND, boxes('bare-tag')),
    Motion: varying(motion(`{ '--x': to }`)),
    GSAP: varying(gsap(`'--x'`)),
    'anime.js': varying(anime(`'--x'`)),
  },
  targets: [
    ...['Springwire', 'Springwire, tags'].map((ours) => ({
      ours,
      field: 'run',
      beside: 'GSAP',
      atMost: 1.1,
    })),
    ...['Hand-written', 'Hand-written, in a bare tag'].map((ours) => ({ ours, field: 'run' })),
  ],
};

/** Each value goes its own distance, so that no work can be shared between equal journeys. */
const many = (imports, create, start) => ({
  script: `${imports}; const values = Array.from({ length: 10000 }, () => ${create});
    window.go = (far) => values.forEach((value, index) => { const to = far * (0.5 + index / 20000); ${start}; });
    window.last = () => values[9999].get();`,
});

export const values = {
  title: '10,000 values with no DOM, three runs',
  drive,
  hasMoved: () => Math.abs(globalThis.last() - 300) < 30,
  contenders: {
    Springwire: many(
      `import { SpringValue } from 'springwire/core'`,
      `new SpringValue(0, { config: ${SPRING} })`,
      'value.start(to)',
    ),
    'react-spring': many(
      `import { SpringValue } from '@react-spring/core'`,
      `new SpringValue(0, { config: { tension: 180, friction: 12 } })`,
      'value.start(to)',
    ),
    Motion: many(
      `import { springValue } from 'motion'`,
      `springValue(0, ${SPRING})`,
      'value.set(to)',
    ),
  },
  targets: [
    { field: 'run', beside: 'react-spring', atMost: 0.33 },
    { field: 'run', beside: 'Motion', atMost: 1 },
  ],
};

/** Ours works a value out only when it is read, so this page reads them all, as a renderer would. */
const READER = `const { go } = window;
  let until = 0;
  function read() {
    window.sum = values.reduce((sum, value) => sum + value.get(), 0);
    if (performance.now() < until) requestAnimationFrame(read);
  }
  window.go = (to) => {
    go(to);
    until = performance.now() + 1400;
    requestAnimationFrame(read);
  };`;

export const reading = {
  ...values,
  title: 'The same, each read in every frame',
  contenders: Object.fromEntries(
    Object.entries(values.contenders).map(([name, { script }]) => [
      name,
      { script: script + READER },
    ]),
  ),
};
