import { expect } from '@open-wc/testing';
import { play, useManualTime } from '../../../test/helpers/core.js';
import { cssNumber, expectAsleep, frames, mount, until } from '../../../test/helpers/page.js';
import '../scroll-progress/define.js';
import './define.js';

async function panel(attributes = '') {
  const element = await mount(
    `<spring-size ${attributes}><div style="width:100px;height:100px"></div></spring-size>`,
  );
  await frames();
  return [element, element.firstElementChild];
}

describe('<spring-size>', () => {
  useManualTime();

  it('follows its content by spring, clips on the way, and is auto at rest', async () => {
    const [element, content] = await panel();
    content.style.height = '300px';
    await frames();
    expect(element.offsetHeight).to.equal(100);
    await play(100);
    expect(element.offsetHeight).to.be.within(120, 280);
    expect(cssNumber(element, '--size-height')).to.be.closeTo(element.offsetHeight, 1);
    expect(getComputedStyle(element).overflowY).to.equal('clip');
    await play(2000, 100);
    expect([element.offsetHeight, element.style.height, element.style.overflow]).to.deep.equal([
      300,
      '',
      '',
    ]);
  });

  it('turns toward content that changes in mid-flight, with its speed kept', async () => {
    const [element, content] = await panel();
    content.style.height = '500px';
    await frames();
    await play(80);
    const reached = element.value;
    content.remove();
    await play(5, 5);
    expect(element.value).to.be.within(reached, reached + 20);
    await play(2000, 100);
    expect(element.offsetHeight).to.equal(0);
  });

  it('counts the margins of its children, so that it does not jump at the end', async () => {
    const element = await mount(
      '<spring-size><p style="margin:20px;height:10px"></p></spring-size>',
    );
    await frames();
    expect([element.offsetHeight, element.value]).to.deep.equal([50, 50]);
  });

  it('gives a clone that was made in mid-flight its own size', async () => {
    const [element, content] = await panel();
    content.style.height = '300px';
    await frames();
    await play(40);
    const clone = element.cloneNode(true);
    element.replaceWith(clone);
    await play(20);
    expect(clone.offsetHeight).to.equal(300);
    clone.replaceWith(element);
  });

  it('follows width too', async () => {
    const [element, content] = await panel('axis="both"');
    content.style.width = '300px';
    await frames();
    await play(100);
    expect(element.offsetWidth).to.be.within(120, 280);
    await play(2000, 100);
    expect([element.offsetWidth, element.style.width]).to.deep.equal([300, '']);
  });

  it('only reports when it is `still`', async () => {
    const [element, content] = await panel('still');
    content.style.height = '300px';
    await frames();
    await play(100);
    expect(element.offsetHeight).to.equal(300);
    expect(cssNumber(element, '--size-height')).to.be.within(120, 280);
  });

  it('jumps under reduced motion, and still tells of it', async () => {
    const [element, content] = await panel('reduced-motion="always"');
    const events = [];
    for (const type of ['motionstart', 'motionrest'])
      element.addEventListener(type, () => events.push(type));
    content.style.height = '300px';
    await frames();
    expect([element.offsetHeight, element.value]).to.deep.equal([300, 300]);
    expect(events).to.deep.equal(['motionstart', 'motionrest']);
  });
});

describe('<spring-size> in real time', () => {
  it('causes no ResizeObserver loop, nested and inside a scroll tag, and then sleeps', async () => {
    const errors = [];
    const onError = (event) => errors.push(event.message);
    addEventListener('error', onError);
    const page =
      await mount(`<scroll-progress><spring-size spring="stiff"><spring-size spring="stiff">
      <div style="height:100px"></div></spring-size></spring-size></scroll-progress>`);
    await frames();
    page.querySelector('div').style.height = '300px';
    await until(() => page.querySelector('[data-moving]'));
    await until(() => !page.querySelector('[data-moving]') && page.offsetHeight === 300);
    await expectAsleep();
    removeEventListener('error', onError);
    expect(errors).to.deep.equal([]);
  });
});
