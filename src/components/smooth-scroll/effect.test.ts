import { expect } from '@open-wc/testing';
import { keys, mouse } from '../../../test/helpers/input.js';
import { expectAsleep, mount, until } from '../../../test/helpers/page.js';
import '../scroll-progress/define.js';
import './define.js';

const page = (attributes = '') =>
  mount(`<smooth-scroll ${attributes}><scroll-progress page style="height:5000px">
    <a href="#far" style="position:fixed;left:0;top:0;width:80px;height:80px">Far</a>
    <div id="inner" style="position:absolute;left:500px;top:100px;width:200px;height:200px;overflow:auto"><p style="height:900px"></p></div>
    <p id="far" style="position:absolute;top:3000px;margin:0">Here</p></scroll-progress></smooth-scroll>`);

async function turnWheel(element) {
  await mouse.move(200, 200);
  await mouse.wheel(0, 300);
  await until(() => element.hasAttribute('data-moving'));
}

describe('<smooth-scroll>', () => {
  afterEach(() => {
    history.replaceState(null, '', location.pathname + location.search);
    scrollTo(0, 0);
  });

  it('glides after the wheel with the scroll tags in step, and then sleeps', async () => {
    const element = await page();
    const gaps = [];
    element.firstElementChild.channels.position.subscribe((position) =>
      gaps.push(Math.abs(position - scrollY)),
    );
    await turnWheel(element);
    await until(() => !element.hasAttribute('data-moving'));
    expect(scrollY).to.be.above(50).and.closeTo(element.lenis.targetScroll, 1);
    expect(gaps.length).to.be.above(3);
    expect(Math.max(...gaps)).to.equal(0);
    await expectAsleep();
  });

  it('gives way to a link in mid-glide', async () => {
    const element = await page('lerp="0.01"');
    await turnWheel(element);
    await mouse.click(40, 40);
    await until(() => !element.hasAttribute('data-moving'));
    await until(() => Math.abs(scrollY - 3000) < 2);
  });

  it('gives way to the keys in mid-glide', async () => {
    const element = await page('lerp="0.01"');
    await turnWheel(element);
    await keys.press('End');
    await until(() => element.firstElementChild.value > 0.99);
  });

  it('lets a nested scroller scroll', async () => {
    const element = await page();
    await mouse.move(600, 200);
    await mouse.wheel(0, 120);
    await until(() => element.querySelector('#inner').scrollTop > 20);
    expect(scrollY).to.equal(0);
  });

  it('leaves scrolling to the browser under reduced motion', async () => {
    const element = await page('reduced-motion="always"');
    expect(element.lenis).to.equal(undefined);
    element.reducedMotion = 'never';
    expect(element.lenis.options.lerp).to.equal(0.1);
  });
});
