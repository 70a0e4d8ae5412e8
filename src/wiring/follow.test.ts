import { expect } from '@open-wc/testing';
import { flush, play, useManualTime } from '../../test/helpers/core.js';
import { keys } from '../../test/helpers/input.js';
import {
  captureWarnings,
  cssNumber,
  expectAsleep,
  gap,
  mount,
  mountParts,
  scrollPage,
  until,
  useBarePage,
} from '../../test/helpers/page.js';
import '../define.js';
import { advance, springValue, tweenValue } from '../index.js';

const LINEAR = 'duration="100" easing="linear"';

function type(input: HTMLInputElement, value: string) {
  input.value = value;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

describe('follow', () => {
  useManualTime();
  useBarePage();
  const warnings = captureWarnings();

  it('takes the nearest matching ancestor, else the first match', async () => {
    const { inside, outside } = await mountParts(`<spring-value class="it" to="1"></spring-value>
      <spring-value class="it" to="2"><spring-value id="inside" follow=".it"></spring-value></spring-value>
      <spring-value id="outside" follow=".it" to="9"></spring-value>`);
    expect([inside.value, outside.value]).to.deep.equal([2, 1]);
  });

  it('starts at rest on the first value of a source, wherever that is and however it is aimed', async () => {
    const { first, second } = await mountParts(`
      <spring-value id="first" follow="#second"></spring-value>
      <spring-value id="second" follow="#third"></spring-value>
      <spring-value id="third" style="--spring-to: 5"></spring-value>`);
    expect([first.value, second.value]).to.deep.equal([5, 5]);
    expect(first.hasAttribute('data-moving')).to.equal(false);
  });

  it('starts at rest on the progress of a page that is already scrolled', async () => {
    await mount(gap(1600));
    await scrollPage(500);
    const { bar } = await mountParts(
      '<spring-value id="bar" follow="scroll-progress"></spring-value><scroll-progress page></scroll-progress>',
    );
    expect(bar.value).to.equal(0.5);
  });

  it('reads the named channel', async () => {
    const { follower } = await mountParts(`
      <tween-value id="source" values="10, 20" ${LINEAR}></tween-value>
      <spring-value id="follower" follow="#source" channel="Progress" duration="0"></spring-value>`);
    advance(30);
    expect(follower.value).to.equal(0.3);
  });

  it('settles a chain within one frame, in any order', async () => {
    const { last } = await mountParts(`
      <tween-value id="last" follow="#middle" values="0, 100"></tween-value>
      <tween-value id="middle" follow="#source" values="1, 0"></tween-value>
      <tween-value id="source" ${LINEAR}></tween-value>`);
    advance(25);
    expect(cssNumber(last, '--tween-value')).to.equal(75);
  });

  it('scrubs a tween linearly unless it has an easing, also under reduced motion', async () => {
    const { plain, eased } =
      await mountParts(`<input id="slider" type="range" min="10" max="20" value="15">
      <tween-value id="plain" follow="#slider" reduced-motion="always"></tween-value>
      <tween-value id="eased" follow="#slider" easing="easeInQuad"></tween-value>`);
    expect([plain.value, eased.value]).to.deep.equal([0.5, 0.25]);
  });

  it("springs to an input's number, as keys change it", async () => {
    const { slider, follower } =
      await mountParts(`<input id="slider" type="range" step="10" value="30">
      <spring-value id="follower" follow="#slider" ${LINEAR}></spring-value>`);
    expect(follower.value).to.equal(30);
    slider.focus();
    await keys.press('ArrowRight');
    await play(50);
    expect(follower.value).to.equal(35);
  });

  it('reads text that is no number as 0', async () => {
    const { field, follower } = await mountParts(
      '<input id="field" value="2,5"><spring-value id="follower" follow="#field" duration="0"></spring-value>',
    );
    expect(follower.value).to.equal(2.5);
    type(field, 'many');
    expect(follower.value).to.equal(0);
  });

  it('reads a radio as 0 or 1, also when another is chosen or the form is reset', async () => {
    const { form, other, follower } = await mountParts(`<form id="form">
      <input id="one" type="radio" name="group" checked><input id="other" type="radio" name="group"></form>
      <spring-value id="follower" follow="#one" duration="0"></spring-value>`);
    expect(follower.value).to.equal(1);
    other.click();
    expect(follower.value).to.equal(0);
    form.reset();
    await play(20);
    expect(follower.value).to.equal(1);
  });

  it('finds a source that comes later, and one that replaces it', async () => {
    const { root, follower } = await mountParts(
      '<spring-value id="follower" follow=".late" duration="0"></spring-value>',
    );
    for (const value of [3, 4]) {
      root.querySelector('.late')?.remove();
      root.insertAdjacentHTML(
        'beforeend',
        `<spring-value class="late" to="${value}"></spring-value>`,
      );
      await flush();
      expect(follower.value).to.equal(value);
    }
  });

  it('follows an effect that a script starts later on an ordinary element', async () => {
    const { plain, follower } = await mountParts(
      '<p id="plain"></p><spring-value id="follower" follow="#plain" duration="0"></spring-value>',
    );
    const source = springValue(plain, { to: 0.5 });
    const second = tweenValue(await mount('<p></p>'), { follow: plain, values: [0, 10] });
    await flush();
    expect([follower.value, second.channels.value.get()]).to.deep.equal([0.5, 5]);
    source.destroy();
    second.destroy();
  });

  it('cuts a cycle, with one warning', async () => {
    const { one, two } =
      await mountParts(`<spring-value id="one" follow="#two" to="1"></spring-value>
      <spring-value id="two" follow="#one" to="1"></spring-value>`);
    advance(5000);
    expect([one.value, two.value]).to.deep.equal([1, 1]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('cycle');
  });

  const SLIPS = {
    'follow="#absent"': 'follow is "#absent"',
    'follow="##"': 'follow is "##"',
    'follow="#plain"': 'follow is "#plain"',
    'follow="#tag"': 'cycle',
    'follow="#source" channel="speed"': 'channel is "speed", but must be one of value, velocity',
  };
  for (const [attributes, message] of Object.entries(SLIPS)) {
    it(`warns once about ${attributes}, and leaves content visible`, async () => {
      const { tag } = await mountParts(`<p id="plain"></p><spring-value id="source"></spring-value>
        <tween-value id="tag" name="opacity" ${attributes}>Text</tween-value>`);
      advance(300);
      expect(cssNumber(tag, 'opacity')).to.equal(1);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(message);
    });
  }
});

describe('A page of followers', () => {
  it('keeps up with a source on the compositor, and then runs nothing', async () => {
    const { source, follower } = await mountParts(`
      <spring-value id="source" name="opacity" to="0" duration="60"></spring-value>
      <spring-value id="follower" follow="#source" duration="40"></spring-value>`);
    source.to = 1;
    await until(() => follower.value === 1);
    await expectAsleep();
  });
});
