import { expect } from '@open-wc/testing';
import { Color, Mesh, MeshBasicMaterial } from 'three';
import {
  expectRefusal,
  flush,
  linear,
  play,
  useManualTime,
  watch,
} from '../../test/helpers/core.js';
import {
  captureWarnings,
  cssNumber,
  expectAsleep,
  frames,
  mount,
  until,
} from '../../test/helpers/page.js';
import { animate, clock, recordStats, sequence, springCurve, stagger } from '../index.js';

const box = (style = '') =>
  mount(`<div style="position:absolute;left:0;top:0;width:100px;height:100px;${style}"></div>`);
const playOut = () => play(5000, 5000);
const leftOf = (element) => element.getBoundingClientRect().left;

describe('animate', () => {
  afterEach(playOut);
  useManualTime();
  const warnings = captureWarnings();
  afterEach(() => expect(warnings).to.deep.equal([]));

  it('moves by the default spring, and ends exactly', async () => {
    const element = await box();
    const outcome = watch(animate(element, { x: 100 }));
    await play(100);
    expect(leftOf(element)).to.be.closeTo(springCurve({ to: 100 }).at(100).value, 0.05);
    await play(2000, 100);
    expect([leftOf(element), outcome.settled]).to.deep.equal([100, true]);
  });

  it('gives numbers the unit that is due', async () => {
    const element = await box();
    animate(
      element,
      {
        width: 200,
        rotate: 90,
        opacity: 0,
        '--size': 10,
        lineHeight: [1, 3],
        backgroundColor: ['#000', '#000'],
      },
      linear(),
    );
    await play(50, 50);
    const { width, rotate, opacity, lineHeight } = element.style;
    expect([width, rotate, opacity, lineHeight, cssNumber(element, '--size')]).to.deep.equal([
      '150px',
      '45deg',
      '0.5',
      '2',
      5,
    ]);
  });

  it('passes through keyframes at their times, with null for the current value', async () => {
    const subject = { level: 10 };
    animate(subject, { level: [null, 50, 0] }, { ...linear(), times: [0, 0.8, 1] });
    await play(40);
    expect(subject.level).to.be.closeTo(30, 1e-9);
    await play(50, 50);
    expect(subject.level).to.be.closeTo(25, 1e-9);
  });

  it('makes a tween of three keyframes by default', () => {
    expect(animate({ level: 0 }, { level: [0, 1, 0] }).duration).to.equal(300);
  });

  it('moves transforms independently, and keeps the author’s own', async () => {
    const element = await box('transform:translateX(7px);translate:0 5px');
    animate(element, { x: 100 }, linear(200));
    animate(element, { y: 55, skewY: 0 }, linear(100));
    await play(100);
    const { left, top } = element.getBoundingClientRect();
    expect([left, top]).to.deep.equal([57, 55]);
  });

  it('multiplies `scale` with `scaleX`', async () => {
    const element = await box();
    animate(element, { scale: 2, scaleX: 1.5 }, linear());
    await play(100);
    const { width, height } = element.getBoundingClientRect();
    expect([width, height]).to.deep.equal([300, 200]);
  });

  it('takes over the value and velocity of a running animation, which then settles', async () => {
    const element = await box();
    const first = watch(animate(element, { x: 400 }));
    await play(100);
    const { value: from, velocity } = springCurve({ to: 400 }).at(100);
    animate(element, { x: 0 });
    await play(40);
    expect(leftOf(element)).to.be.closeTo(
      springCurve({ from, velocity, to: 0 }).at(40).value,
      0.05,
    );
    expect(first.settled).to.be.true;
  });

  it('animates to and from `height: auto`', async () => {
    const element = await mount(
      '<div style="height:0;overflow:hidden"><p style="margin:0;height:80px"></p></div>',
    );
    animate(element, { height: 'auto' }, linear());
    await play(50, 50);
    expect(element.offsetHeight).to.equal(40);
    await play(50, 50);
    expect(element.style.height).to.equal('auto');
    animate(element, { height: 0 }, linear());
    await play(75, 75);
    expect(element.offsetHeight).to.equal(20);
  });

  it('starts a filter, a transform and a shadow from `none`', async () => {
    const element = await box();
    animate(
      element,
      { filter: 'blur(8px) brightness(2)', transform: 'scale(3)', boxShadow: '0 4px 8px red' },
      linear(),
    );
    await play(50, 50);
    const { filter, transform, boxShadow } = element.style;
    expect([filter, transform]).to.deep.equal(['blur(4px) brightness(1.5)', 'scale(2)']);
    expect(boxShadow).to.equal('rgba(255, 0, 0, 0.5) 0px 2px 4px 0px');
  });

  it('scrolls', async () => {
    const element = await mount(
      '<div style="height:100px;overflow:auto;scroll-behavior:smooth"><p style="height:900px"></p></div>',
    );
    animate(element, { scrollTop: 400 }, linear());
    await play(50, 50);
    expect(element.scrollTop).to.equal(200);
  });

  it('moves SVG attributes, and draws a path', async () => {
    const svg = await mount('<svg><circle r="10"/><path d="M0 0L100 0"/></svg>');
    const [circle, path] = svg.children;
    animate(circle, { r: 30 }, linear());
    animate(path, { d: 'M0 0L100 50', pathLength: [0, 1], pathOffset: 0.5 }, linear());
    await play(50, 50);
    expect([
      circle.getAttribute('r'),
      path.getAttribute('d'),
      path.getAttribute('pathLength'),
    ]).to.deep.equal(['20', 'M0 0L100 25', '1']);
    expect([
      cssNumber(path, 'stroke-dasharray'),
      cssNumber(path, 'stroke-dashoffset'),
    ]).to.deep.equal([0.5, -0.25]);
  });

  it('staggers the matches of a selector within a scope', async () => {
    const scope = await mount('<div><i></i><i></i><i></i></div>');
    const controls = animate(
      'i',
      { opacity: 0 },
      { ...linear(), scope, delay: stagger(50, { from: 'last' }) },
    );
    await play(100);
    expect([...scope.children].map((child) => child.style.opacity)).to.deep.equal([
      '1',
      '0.5',
      '0',
    ]);
    expect(controls.duration).to.equal(200);
  });

  it('staggers from the centre, or from an index', () => {
    const delays = (from) => [0, 1, 2, 3].map((index) => stagger(10, { from })(index, 4));
    expect([delays('center'), delays(1)]).to.deep.equal([
      [15, 5, 5, 15],
      [10, 0, 10, 20],
    ]);
  });

  for (const [repeatType, level, end] of [
    ['loop', 4, 100],
    ['reverse', 64, 0],
    ['mirror', 96, 0],
  ]) {
    it(`repeats by ${repeatType}`, async () => {
      const subject = { level: 0 };
      const controls = animate(
        subject,
        { level: 100 },
        { duration: 100, easing: 'easeInQuad', repeat: 1, repeatDelay: 40, repeatType },
      );
      await play(160);
      expect(subject.level).to.be.closeTo(level, 1e-9);
      await play(100);
      expect([subject.level, controls.duration]).to.deep.equal([end, 240]);
    });
  }

  it('can be paused, sought, reversed and played again', async () => {
    const subject = { level: 0 };
    const controls = animate(subject, { level: 100 }, linear());
    controls.pause();
    await play(40);
    controls.time = 80;
    expect(subject.level).to.equal(80);
    controls.speed = -2;
    controls.play();
    await play(20);
    expect([subject.level, controls.time]).to.deep.equal([40, 40]);
    await play(40);
    await controls.finished;
    controls.speed = 1;
    controls.play();
    await play(100);
    expect(subject.level).to.equal(100);
  });

  for (const [ending, left, inline] of [
    ['stop', 40, '40px'],
    ['complete', 100, '100px'],
    ['cancel', 0, ''],
  ]) {
    it(`settles on ${ending}()`, async () => {
      const element = await box();
      const controls = animate(element, { x: 100 }, linear());
      await play(40);
      controls[ending]();
      await controls;
      await play(40);
      expect([leftOf(element), element.style.translate]).to.deep.equal([left, inline]);
    });
  }

  it('runs on a named clock, and reports each frame', async () => {
    const levels = [];
    clock('half').scale = 0.5;
    animate(
      { level: 0 },
      { level: 100 },
      { ...linear(), clock: 'half', onUpdate: ({ level }) => levels.push(level) },
    );
    await play(200, 100);
    expect(levels).to.deep.equal([0, 50, 100]);
  });

  it('jumps under reduced motion, also when it comes in mid-flight, unless told never to', async () => {
    const [first, second, endless] = [await box(), await box(), await box()];
    animate(first, { x: 100 }, linear());
    animate(second, { x: 100 }, { ...linear(), reducedMotion: 'never' });
    animate(endless, { x: [10, 100] }, { ...linear(), repeat: Infinity });
    await play(20);
    document.body.dataset.reducedMotion = 'always';
    await flush();
    delete document.body.dataset.reducedMotion;
    expect([first, second, endless].map(leftOf)).to.deep.equal([100, 20, 10]);
  });

  it('moves a three.js mesh in place', async () => {
    const mesh = new Mesh(undefined, new MeshBasicMaterial({ color: '#ff0000' }));
    const { position, material } = mesh;
    animate(position, { x: 4 }, linear());
    animate(mesh, { rotation: [0, 2, 0] }, linear());
    animate(material, { color: '#0000ff' }, linear());
    await play(50, 50);
    expect([position.x, mesh.rotation.y, mesh.rotation.order]).to.deep.equal([2, 1, 'XYZ']);
    expect(material.color).to.be.instanceOf(Color);
    expect(material.color.getStyle()).to.equal('rgb(140,83,162)');
  });

  it('names a bad argument, and what it accepts', async () => {
    const element = await box();
    expectRefusal(() => animate(null, {}), 'subject');
    expectRefusal(() => animate('>>', {}), 'selector');
    expectRefusal(() => animate(element, { x: NaN }), /^x is NaN/);
    expectRefusal(() => animate(element, { colour: 'red' }), 'colour', 'CSS property');
    expectRefusal(() => animate(element, { x: [0, 1, 2] }, { times: [0, 1] }), 'times');
    expectRefusal(() => animate(element, { x: 1 }, { repeatType: 'back' }), 'repeatType', 'mirror');
    expectRefusal(() => animate(element, { x: 1 }, { stiffness: -1 }), 'stiffness');
    expectRefusal(() => animate(element, { x: 1 }, { delay: -1 }), 'delay');
  });
});

describe('sequence', () => {
  afterEach(playOut);
  useManualTime();

  it('places steps in turn, by offset, by label, with the last, and by share', async () => {
    const levels = { a: 0, b: 0, c: 0, d: 0, e: 0 };
    const controls = sequence(
      [
        [levels, { a: 100 }],
        'middle',
        [levels, { b: 100 }, { at: '-50' }],
        [levels, { c: 100 }, { at: '<' }],
        [levels, { d: 100 }, { at: 'middle' }],
        [levels, { e: 100 }, { at: '11%' }],
      ],
      linear(),
    );
    await play(120);
    expect(Object.values(levels).map(Math.round)).to.deep.equal([100, 70, 70, 20, 10]);
    expect(controls.duration).to.equal(1000);
  });

  it('starts each step on a key where the last one left it, also when sought backwards', () => {
    const subject = { level: 0 };
    const controls = sequence([
      [subject, { level: 100 }, linear()],
      [subject, { level: 0 }, linear()],
    ]);
    controls.pause();
    const levelAt = (time) => ((controls.time = time), subject.level);
    expect([175, 50, 200, 0].map(levelAt)).to.deep.equal([25, 50, 0, 0]);
  });

  it('refuses a label that it does not know', () => {
    expectRefusal(() => sequence([[{}, { level: 1 }, { at: 'later' }]]), 'at', 'label');
  });
});

describe('animate on the compositor', () => {
  it('needs no frames for transforms and opacity, and leaves its end as a style', async () => {
    const element = await box();
    const controls = animate(element, { x: 100, opacity: 0.5 }, linear(5000));
    await flush();
    expect(element.getAnimations().length).to.equal(2);
    await expectAsleep();
    expect(cssNumber(element, 'translate'))
      .to.be.above(0)
      .and.closeTo(controls.time / 50, 0.1);
    controls.time = 4950;
    await controls;
    expect([leftOf(element), element.style.opacity, element.getAnimations().length]).to.deep.equal([
      100,
      '0.5',
      0,
    ]);
  });

  it('shows the same path as the main thread would', async () => {
    const element = await box();
    const controls = animate(element, { x: 300, y: 40 }, { spring: 'wobbly' });
    controls.pause();
    await flush();
    for (const time of [30, 125, 300, 700]) {
      controls.time = time;
      expect(leftOf(element)).to.be.closeTo(
        springCurve({ to: 300, spring: 'wobbly' }).at(time).value,
        2,
      );
    }
    controls.cancel();
  });

  for (const [kind, start] of Object.entries({
    'a delayed tween': (subject) =>
      animate(subject, { x: 300, y: 100 }, { duration: 400, delay: 100 }),
    keyframes: (subject) => animate(subject, { x: [0, 300, 100], y: 50 }, { duration: 500 }),
    'one axis after the other': (subject) =>
      sequence(
        [
          [subject, { x: 200 }],
          [subject, { y: 200 }],
        ],
        linear(250),
      ),
    'a turn in mid-flight': (subject) => {
      animate(subject, { x: 300, y: 0 }).time = 100;
      return animate(subject, { x: 100, y: 200 });
    },
  })) {
    it(`puts an element where it puts an object, for ${kind}`, async () => {
      const [element, object] = [await box(), { x: 0, y: 0 }];
      const both = [start(element), start(object)];
      for (const controls of both) controls.pause();
      await flush();
      expect(element.getAnimations().length).to.equal(1);
      for (const time of [50, 150, 320, 480]) {
        for (const controls of both) controls.time = time;
        const { left, top } = element.getBoundingClientRect();
        expect(Math.hypot(left - object.x, top - object.y)).to.be.below(2);
      }
      for (const controls of both) controls.cancel();
    });
  }

  it('obeys its clock', async () => {
    const element = await box();
    const controls = animate(element, { x: 100 }, { ...linear(5000), clock: 'held' });
    await until(() => leftOf(element) > 0);
    clock('held').paused = true;
    await frames();
    const held = leftOf(element);
    await frames(3);
    expect(leftOf(element)).to.equal(held);
    controls.cancel();
  });

  it('shares a property with a second animation, and hands over with no jump', async () => {
    const element = await box();
    const across = animate(element, { x: 1000 }, linear(5000));
    await until(() => leftOf(element) > 5);
    await animate(element, { y: 50 }, linear());
    const { left, top } = element.getBoundingClientRect();
    expect([Math.round(left), top]).to.deep.equal([Math.round(across.time / 5), 50]);
    animate(element, { x: 0 }, linear(5000)).pause();
    await across;
    expect(leftOf(element)).to.be.closeTo(left, 0.1);
  });

  it('is counted apart from the main thread by recordStats', async () => {
    const element = await box();
    const stop = recordStats();
    await Promise.all([
      animate(element, { x: 100 }, linear(400)),
      animate(element, { width: 10 }, linear(400)),
    ]);
    const { frames, frameTime, animations } = stop();
    expect(animations).to.deep.equal({ mainThread: 1, compositor: 1 });
    expect(frames).to.be.above(1);
    expect(frameTime.mean).to.be.within(frameTime.min, frameTime.max);
  });
});
