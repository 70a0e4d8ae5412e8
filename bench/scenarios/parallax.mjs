import { wheel } from '../measure.mjs';
import { LOADER, times } from '../pages.mjs';

const GSAP = `import gsap from 'gsap'; import ScrollTrigger from 'gsap/ScrollTrigger'; gsap.registerPlugin(ScrollTrigger);`;

const BY_HAND = `
  const layers = [...document.querySelectorAll('.layer')].map((layer) => [layer.style, layer.offsetTop + 100 - innerHeight / 2]);
  function draw(all) {
    const y = scrollY;
    for (const [style, rest] of layers) {
      if (all === true || Math.abs(y - rest) < 700) style.translate = '0 ' + 0.2 * Math.max(y - rest, -700) + 'px';
    }
  }
  draw(true);
  addEventListener('scroll', draw, { passive: true });`;

/** Each layer moves 0.2 px for each px scrolled: 92 px either way, as it crosses the viewport. */
export function parallaxPage(count, height = 300) {
  const style = `section{height:${height}px}.layer{display:block;width:400px;height:200px;background:#cde}`;
  const layers = (tag = 'div', attributes = '') =>
    times(
      count,
      (index) =>
        `<section><${tag} class="layer" ${attributes}><h2>Layer ${index}</h2><p>Some text</p></${tag}></section>`,
    );
  const each = (body) => `for (const layer of document.querySelectorAll('.layer')) { ${body} }`;
  const page = (script, markup = layers()) => ({ style, markup, script });
  return {
    drive: wheel,
    hasMoved: () =>
      [...document.querySelectorAll('.layer')].some((layer) => {
        const { top } = layer.getBoundingClientRect();
        return (
          top > -200 &&
          top < innerHeight &&
          Math.abs(top - layer.parentElement.getBoundingClientRect().top) > 5
        );
      }),
    peers: ['Rellax', 'GSAP', 'Motion', 'anime.js'],
    contenders: {
      'No motion': page(''),
      Springwire: { ...page('', layers('parallax-layer', 'speed="-0.2"')), head: LOADER },
      'Springwire, bundled': {
        ...page(
          `import 'springwire/define/parallax-layer'`,
          layers('parallax-layer', 'speed="-0.2"'),
        ),
        isInHead: true,
      },
      'Springwire, attributes': {
        ...page('', layers('div', 'data-parallax-layer="-0.2"')),
        head: LOADER,
      },
      'Hand-written': page(BY_HAND),
      Rellax: page(
        `import Rellax from 'rellax'; new Rellax('.layer', { speed: -2, center: true });`,
      ),
      GSAP: page(
        GSAP +
          each(
            `gsap.fromTo(layer, { y: -92 }, { y: 92, ease: 'none', scrollTrigger: { trigger: layer.parentElement, scrub: true } });`,
          ),
      ),
      Motion: page(
        `import { animate, scroll } from 'motion';` +
          each(
            `scroll(animate(layer, { y: [-92, 92] }, { ease: 'linear' }), { target: layer.parentElement, offset: ['start end', 'end start'] });`,
          ),
      ),
      'anime.js': page(
        `import { animate, onScroll } from 'animejs';` +
          each(
            `animate(layer, { y: [-92, 92], ease: 'linear', autoplay: onScroll({ target: layer.parentElement, sync: true }) });`,
          ),
      ),
    },
  };
}

export const parallax = {
  title: '200 parallax layers, wheel',
  ...parallaxPage(200),
  targets: [
    ...['Springwire', 'Springwire, attributes', 'Springwire, bundled'].map((ours) => ({
      ours,
      field: 'total',
      atMost: 1,
    })),
    { ours: 'Hand-written', field: 'total' },
  ],
};

export const timeline = {
  title: '8 parallax layers, wheel',
  ...parallaxPage(8, 800),
  targets: [
    { field: 'run', atMost: 1.1 },
    { ours: 'Hand-written', field: 'run' },
  ],
};
