// An effect that is far away has not started. Nobody may be able to tell.
import { expect } from '@open-wc/testing';
import { flush } from '../../test/helpers/core.js';
import { inForm } from '../../test/helpers/forms.js';
import {
  cssNumber,
  expectAsleep,
  expectStyles,
  frames,
  gap,
  mountParts,
  record,
  scrollPage,
  until,
  useBarePage,
} from '../../test/helpers/page.js';

const FAR = 9000;
const nextFrame = () => new Promise(requestAnimationFrame);

for (const form of ['tag', 'data']) {
  describe(`A far reveal, as ${form}`, () => {
    useBarePage();
    const reveal = (content = 'Text') =>
      inForm(form, 'reveal-on-view', `<x-x id="tag">${content}</x-x>`, { duration: 30 });
    const far = (content?: string, before = '') =>
      mountParts(`${before}<div id="spacer">${gap(FAR)}</div>${reveal(content)}${gap(1000)}`);

    it('is hidden, and no exact observer watches it', async () => {
      const { observe } = IntersectionObserver.prototype;
      const margins: string[] = [];
      IntersectionObserver.prototype.observe = function (target) {
        margins.push(this.rootMargin);
        observe.call(this, target);
      };
      const { tag } = await far().finally(() => (IntersectionObserver.prototype.observe = observe));
      expectStyles(tag, { opacity: '0' });
      expect(margins).to.deep.equal(['200% 0px 200% 0px']);
      await expectAsleep();
    });

    it('enters as promptly after a jump as one that was near', async () => {
      const { tag } = await far();
      await scrollPage(FAR - 300);
      await frames(1);
      expect(tag.hasAttribute('data-revealed')).to.equal(true);
    });

    it('enters when the page before it shrinks', async () => {
      const { tag, spacer } = await far();
      spacer.firstElementChild.style.height = '0';
      await until(() => tag.hasAttribute('data-revealed'));
    });

    it('shows at once when it takes focus', async () => {
      const { tag, link } = await far('<a id="link" href="#">Link</a>');
      link.focus({ preventScroll: true });
      expectStyles(tag, { opacity: '1' });
    });

    it('is revealed for printing', async () => {
      const { tag } = await far();
      const events = record(tag, 'reveal');
      dispatchEvent(new Event('beforeprint'));
      expect(events).to.deep.equal(['reveal']);
    });

    it('shows when a child of it is, or becomes, fixed to the screen', async () => {
      const { tag } = await far('<p style="position: fixed; top: 0">Bar</p>');
      await until(() => cssNumber(tag, 'opacity') === 1);
      const later = await far(
        '<p id="bar">Bar</p>',
        '<style>.pinned { position: fixed; top: 0 }</style>',
      );
      later.bar.className = 'pinned';
      await until(() => cssNumber(later.tag, 'opacity') === 1);
    });

    it('shows when motion is reduced', async () => {
      const { tag, root } = await far();
      root.dataset.reducedMotion = 'always';
      await flush();
      expectStyles(tag, { opacity: '1' });
    });

    it('joins a sequence that comes around it', async () => {
      const { tag, root } = await far();
      root.dataset.motionSequence = '';
      await until(() => cssNumber(tag, 'opacity') === 1);
    });

    it('takes its marker back when it is removed', async () => {
      const { tag } = await far();
      tag.remove();
      await flush();
      expect(tag.hasAttribute('data-sw-waiting')).to.equal(false);
    });
  });

  describe(`A far layer among many, as ${form}`, () => {
    useBarePage();
    const layer = (id = '') =>
      inForm(form, 'parallax-layer', `<x-x ${id}>${gap(300)}</x-x>`, { speed: -0.5 });
    const crowd = (more = '') =>
      mountParts(`${more}${layer().repeat(50)}${layer('id="tag"')}${gap(2000)}`);

    it('is in its place in the first frame after a jump', async () => {
      const { tag } = await crowd();
      expect(tag.style.translate).to.equal('');
      await nextFrame();
      scrollTo(0, 15_000 - 50);
      await nextFrame();
      // A message comes after all the callbacks of that frame.
      await flush();
      expect(tag.getBoundingClientRect().top).to.equal(100);
    });

    it('is in its place in the first frame after it was added on screen', async () => {
      const { root } = await crowd();
      await scrollPage(15_000 - 50);
      root.querySelector('#tag').outerHTML = layer('id="tag"');
      await nextFrame();
      await flush();
      expect(root.querySelector('#tag').getBoundingClientRect().top).to.equal(100);
    });

    it('drives its follower', async () => {
      const { follower } = await crowd(
        '<spring-value id="follower" follow="#tag" channel="offset" duration="0"></spring-value>',
      );
      await until(() => follower.value < -100);
    });

    if (form === 'tag') {
      it('answers a script at once', async () => {
        const { tag } = await crowd();
        expect(tag.channels.offset.get()).to.be.below(-100);
      });
    }
  });
}
