import { expect } from '@open-wc/testing';
import { flush, play, useManualTime, watch } from '../../../test/helpers/core.js';
import {
  captureWarnings,
  cssNumber,
  expectAsleep,
  frames,
  gap,
  mount,
  mountParts,
  record,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import '../../define.js';
import { advance, tweenValue } from '../../index.js';

const LINEAR = 'duration="100" easing="linear"';
const tween = (attributes: string, content = 'Text') =>
  mount(`<tween-value ${attributes}>${content}</tween-value>`);
const shown = (element: Element) => cssNumber(element, '--tween-value');

/** What it shows at each of these moments. */
const sample = (element: Element, ...times: number[]) =>
  times.map((time, index) => {
    advance(time - (times[index - 1] ?? 0));
    return shown(element);
  });

describe('<tween-value>', () => {
  useManualTime();
  const warnings = captureWarnings();

  it('eases out from 0 to 1 in 300 ms', async () => {
    const element = await tween('');
    const [start, middle, end] = sample(element, 0, 150, 300);
    expect([start, end]).to.deep.equal([0, 1]);
    expect(middle).to.be.closeTo(0.6846, 1e-3);
    expect(element.hasAttribute('data-moving')).to.equal(false);
  });

  const RUNS: [attributes: string, times: number[], values: number[]][] = [
    ['values="0, 10, 0"', [25, 50, 75], [5, 10, 5]],
    ['values="0 10 0" times="0, 20%, 1"', [10, 20, 60], [5, 10, 5]],
    ['values="0px | 8px"', [50], [4]],
    ['delay="0.1s"', [90, 150, 200], [0, 0.5, 1]],
    ['repeat="1"', [75, 125, 900], [0.75, 0.25, 1]],
    ['repeat="1" repeat-type="reverse"', [75, 110, 900], [0.75, 0.9, 0]],
    ['repeat="1" repeat-delay="50"', [120, 175], [1, 0.25]],
    ['repeat="infinite"', [50, 10_025], [0.5, 0.25]],
    ['output="10, 20"', [50], [15]],
    ['easing="steps(2)"', [40, 60], [0, 0.5]],
    ['easing="easeInQuad" repeat="1" repeat-type="reverse"', [50, 150], [0.25, 0.25]],
    ['easing="easeInQuad" repeat="1" repeat-type="mirror"', [50, 150], [0.25, 0.75]],
    ['duration="0"', [0], [1]],
    ['paused', [50], [0]],
    ['reduced-motion="always"', [0], [1]],
    ['reduced-motion="always" repeat="infinite" values="3, 4"', [0, 50], [3, 3]],
  ];
  for (const [attributes, times, values] of RUNS) {
    it(`shows ${values} after ${times} ms, with ${attributes}`, async () => {
      expect(sample(await tween(`${attributes} ${LINEAR}`), ...times)).to.deep.equal(values);
    });
  }

  it('has its value and its progress as channels', async () => {
    const element = await tween(`values="10px, 20px" ${LINEAR}`);
    advance(30);
    expect([element.value, element.channels.progress.get()]).to.deep.equal(['13px', 0.3]);
  });

  it('plays, pauses, resumes, stops, finishes and restarts', async () => {
    const element = await tween(`trigger="manual" ${LINEAR}`);
    const events = record(element);
    const end = watch(element.play());
    advance(20);
    element.pause();
    expect(sample(element, 50)).to.deep.equal([0.2]);
    void element.play();
    advance(20);
    element.stop();
    await play(50);
    expect([shown(element), end.settled]).to.deep.equal([0.4, true]);
    element.finish();
    expect(shown(element)).to.equal(1);
    void element.play();
    expect(sample(element, 0, 100)).to.deep.equal([0, 1]);
    expect(events).to.deep.equal(['motionstart', 'motionrest', 'motionstart', 'motionrest']);
  });

  it('plays again on each click', async () => {
    const element = await tween(`trigger="click" ${LINEAR}`);
    expect(sample(element, 50)).to.deep.equal([0]);
    for (let click = 0; click < 2; click++) {
      element.click();
      expect(sample(element, 50, 100)).to.deep.equal([0.5, 1]);
    }
  });

  it('prints its end if it is still waiting to be seen, as springs and sequences do', async () => {
    const { one, two, three } = await mountParts(`${gap(2000)}
      <tween-value id="one" trigger="view"></tween-value>
      <spring-value id="two" trigger="view" from="0" to="1"></spring-value>
      <motion-sequence trigger="view"><tween-value id="three"></tween-value></motion-sequence>`);
    dispatchEvent(new Event('beforeprint'));
    expect([one, two, three].map((each) => each.value)).to.deep.equal([1, 1, 1]);
  });

  it('takes new values in mid-run', async () => {
    const element = await tween(LINEAR);
    advance(50);
    element.values = [0, 10];
    await flush();
    expect(shown(element)).to.equal(5);
  });

  it('stays at its end when its duration grows afterwards', async () => {
    const element = await tween(LINEAR);
    advance(100);
    element.duration = 400;
    await play(20);
    expect(shown(element)).to.equal(1);
  });

  it('carries an endless repeat on after it was off or reduced', async () => {
    const element = await tween(`repeat="infinite" ${LINEAR}`);
    for (const [name, value] of [
      ['disabled', ''],
      ['reduced-motion', 'always'],
    ]) {
      element.setAttribute(name, value);
      await play(20);
      expect(shown(element)).to.equal(0);
      element.removeAttribute(name);
      await play(20);
      expect(shown(element)).to.be.above(0);
    }
  });

  it('warns about `times` that do not fit, and spaces its values evenly', async () => {
    expect(sample(await tween(`values="0, 1, 2" times="0, 1" ${LINEAR}`), 50)).to.deep.equal([1]);
    expect(warnings).to.have.length(1);
  });

  it('works as a function, and not once it is destroyed', async () => {
    const element = await mount('<p></p>');
    const handle = tweenValue(element, { values: [0, 8], duration: 100, easing: (t) => t * t });
    expect(sample(element, 50)).to.deep.equal([2]);
    handle.destroy();
    void handle.play();
    expect(element.outerHTML).to.equal('<p></p>');
  });

  describe('with `text`', () => {
    const visibleText = (element) =>
      element.shadowRoot.querySelector('[aria-hidden=true]').textContent;

    it('shows the number in its language, with decimals and grouping', async () => {
      const { count } = await mountParts(`<p lang="de">
        <tween-value id="count" text values="0, 25000" decimals="1" ${LINEAR}></tween-value></p>`);
      advance(50);
      expect(visibleText(count)).to.equal('12.500,0');
      expect(getComputedStyle(count).display).to.equal('inline-block');
      count.setAttribute('grouping', 'false');
      await flush();
      expect(visibleText(count)).to.equal('12500,0');
    });

    it("hides the author's words from sight alone, and shows them again without it", async () => {
      const element = await tween('text', '<b>One whole unit of something</b>');
      expect(element.offsetWidth).to.be.below(20);
      expect(element.firstChild.checkVisibility({ visibilityProperty: true })).to.equal(true);
      element.text = false;
      await flush();
      expect(element.shadowRoot.textContent).to.equal('');
      expect(element.firstChild.getBoundingClientRect().top).to.be.closeTo(
        element.getBoundingClientRect().top,
        2,
      );
    });

    it('never shows −0, and survives a language that is none', async () => {
      const element = await tween('text lang="not a language" values="-0.2, 1"');
      expect(visibleText(element)).to.equal('0');
    });

    it("gives an ordinary element's content back", async () => {
      const element = await mount('<p>Five <b>stars</b></p>');
      const handle = tweenValue(element, { text: true, values: [0, 5] });
      advance(300);
      expect(element.querySelector('[data-sw-drawn]').shadowRoot.firstChild.textContent).to.equal(
        '5',
      );
      handle.destroy();
      expect(element.outerHTML).to.equal('<p>Five <b>stars</b></p>');
    });
  });
});

describe('An endless <tween-value>', () => {
  useBarePage();

  async function expectToMove(element: Element) {
    const before = shown(element);
    await until(() => shown(element) !== before);
  }

  it('sleeps while it cannot be seen, and wakes when it can', async () => {
    const { loop } = await mountParts(
      `${gap(3000)}<tween-value id="loop" repeat="infinite">Text</tween-value>`,
    );
    await expectAsleep();
    await scrollPage(3000);
    await expectToMove(loop);
  });

  it('stays awake for a target or a follower that can be seen', async () => {
    const { near, follower } = await mountParts(`<p id="near">Near</p>
      <tween-value id="follower" follow="#leader">Follower</tween-value>${gap(3000)}
      <tween-value repeat="infinite" target="#near"></tween-value>
      <tween-value id="leader" repeat="infinite"></tween-value>`);
    await frames();
    await expectToMove(near);
    await expectToMove(follower);
  });
});
