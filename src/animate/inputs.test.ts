import { expect } from '@open-wc/testing';
import { Mesh, MeshBasicMaterial } from 'three';
import { expectRefusal, flush, linear, play, useManualTime } from '../../test/helpers/core.js';
import { setViewport } from '../../test/helpers/input.js';
import { expectAsleep, frames, mount, until } from '../../test/helpers/page.js';
import { animate, bind, Controller, inView, resize, scroll, SpringValue } from '../index.js';

/** A panel 200 px high, with a 100 px block 500 px down its 1,200 px of content. */
async function panel() {
  const scroller = await mount(`<div style="height:200px;overflow:auto">
    <p style="margin:500px 0 0;height:100px"></p><div style="height:600px"></div></div>`);
  return [scroller, scroller.firstElementChild];
}

describe('scroll', () => {
  it('reports at the start, as it scrolls, and when it has stopped', async () => {
    const [scroller] = await panel();
    const reports = [];
    const stop = scroll((progress, info) => reports.push({ progress, ...info }), { scroller });
    await flush();
    expect(reports).to.deep.equal([{ progress: 0, position: 0, length: 1000, velocity: 0 }]);
    scroller.scrollTop = 250;
    await until(() => reports.length === 3);
    expect(reports[1].velocity).to.be.above(0);
    expect(reports[2]).to.deep.equal({ progress: 0.25, position: 250, length: 1000, velocity: 0 });
    await expectAsleep();
    stop();
    scroller.scrollTop = 500;
    await frames();
    expect(reports.length).to.equal(3);
  });

  it('scrubs an animation by a target’s way through its scroller', async () => {
    const [scroller, target] = await panel();
    const subject = { level: 0 };
    const stop = scroll(animate(subject, { level: 100 }, linear()), {
      target,
      offset: ['start end', 'start start'],
    });
    scroller.scrollTop = 450;
    await until(() => subject.level === 75);
    stop();
  });

  it('names a bad argument', () => {
    expectRefusal(() => scroll(3), 'fn');
    expectRefusal(() => scroll(() => {}, { offset: 'top' }), 'offset', 'start end');
    expectRefusal(() => scroll(() => {}, { target: '#missing' }), 'target');
  });
});

describe('inView', () => {
  it('fires once, or on every entry when it is given a leave handler', async () => {
    const [scroller, block] = await panel();
    const seen = [];
    const stops = [
      inView(block, () => void seen.push('once')),
      inView([block], () => seen.push('enter') && (() => seen.push('leave')), {
        root: scroller,
        threshold: 0.5,
      }),
    ];
    for (const [top, count] of [
      [320, 1],
      [400, 2],
      [0, 3],
      [400, 4],
    ]) {
      scroller.scrollTop = top;
      await until(() => seen.length >= count);
    }
    expect(seen).to.deep.equal(['once', 'enter', 'leave', 'enter']);
    stops.forEach((stop) => stop());
  });

  it('names a bad argument', () => {
    expectRefusal(() => inView('p', () => {}, { margin: '1em' }), 'margin');
    expectRefusal(() => inView({}, () => {}), 'subject');
  });
});

describe('resize', () => {
  it('reports an element once at the start, and after each change', async () => {
    const element = await mount('<div style="width:50px;height:20px"></div>');
    const sizes = [];
    const stop = resize(element, (resized, { width, height }) =>
      sizes.push([resized, width, height]),
    );
    await frames();
    element.style.width = '70px';
    await frames();
    stop();
    expect(sizes).to.deep.equal([
      [element, 50, 20],
      [element, 70, 20],
    ]);
  });

  it('reports the window', async () => {
    const widths = [];
    const stop = resize(window, (_, { width }) => widths.push(width));
    await setViewport(700, 600);
    await until(() => widths.at(-1) === 700);
    stop();
    expect(widths[0]).to.equal(800);
  });
});

describe('bind', () => {
  useManualTime();

  it('writes a controller to an element with the keys of animate, until it is stopped', async () => {
    const element = await mount('<div></div>');
    const controller = new Controller({ x: 10, opacity: 1 });
    const stop = bind(controller, element);
    expect(element.style.translate).to.equal('10px');
    controller.start({ x: 110, opacity: 0, config: linear() });
    await play(40);
    stop();
    await play(60);
    expect([element.style.translate, element.style.opacity]).to.deep.equal(['50px', '0.6']);
  });

  it('fills a three.js mesh in place, and lets a renderer draw only on change', async () => {
    const mesh = new Mesh(undefined, new MeshBasicMaterial());
    const { position: vector } = mesh;
    const [position, color] = [new SpringValue([0, 0, 0]), new SpringValue('#000000')];
    let draws = 0;
    bind({ position }, mesh);
    bind({ color }, mesh.material);
    bind({ position, color }, () => draws++);
    position.start([1, 2, 3], { config: linear() });
    color.start('#ff0000', { config: linear() });
    await play(200);
    expect([vector.toArray(), mesh.material.color.getHexString(), draws]).to.deep.equal([
      [1, 2, 3],
      'ff0000',
      6,
    ]);
  });

  it('refuses what is not a value', () => {
    expectRefusal(() => bind({ x: 1 }, {}), /^x is 1/);
  });
});
