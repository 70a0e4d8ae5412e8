import { setTimeout as sleep } from 'node:timers/promises';
import { wheel } from '../measure.mjs';
import { LOADER, times } from '../pages.mjs';

const ENTER = `function enter(card) {
  card.style.opacity = 1;
  card.animate({ opacity: 0, translate: '0 24px', offset: 0 }, { duration: 600, easing: 'ease-out' });
}`;

/** Each card fades up by 24 px in 600 ms, once. */
export function revealPage(count) {
  const style =
    'main{display:grid;grid-template-columns:repeat(3,1fr);gap:20px}.card{height:140px;background:#cde}[data-aos=fade-up]{transform:translateY(24px)}';
  const cards = (tag = 'div', attributes = '') =>
    `<main>${times(count, (index) => `<${tag} class="card" ${attributes}><h2>Card ${index}</h2><p>Some text</p></${tag}>`)}</main>`;
  const page = (script, markup = cards(), more = '') => ({ style: style + more, markup, script });
  const HIDDEN = '.card{opacity:0}';
  return {
    async drive(page) {
      await wheel(page);
      await sleep(700);
    },
    hasMoved() {
      const cards = document.querySelectorAll('.card');
      const seen =
        document.elementFromPoint(100, 300).closest('.card') ??
        document.elementFromPoint(100, 340).closest('.card');
      return (
        getComputedStyle(seen).opacity > 0.9 &&
        getComputedStyle(cards[cards.length - 1]).opacity === '0'
      );
    },
    peers: ['AOS', 'GSAP', 'Motion'],
    contenders: {
      'No motion': page(''),
      Springwire: { ...page('', cards('reveal-on-view', 'once')), head: LOADER },
      'Springwire, bundled': {
        ...page(`import 'springwire/define/reveal-on-view'`, cards('reveal-on-view', 'once')),
        isInHead: true,
      },
      'Springwire, attributes': {
        ...page('', cards('div', 'data-reveal-on-view="once"')),
        head: LOADER,
      },
      'Hand-written': page(
        `${ENTER}
        const observer = new IntersectionObserver((entries) => {
          for (const { target, isIntersecting } of entries) {
            if (!isIntersecting) continue;
            observer.unobserve(target);
            enter(target);
          }
        }, { threshold: 0.15 });
        document.querySelectorAll('.card').forEach((card) => observer.observe(card));`,
        cards(),
        HIDDEN,
      ),
      AOS: page(
        `import AOS from 'aos'; import 'aos/dist/aos.css'; AOS.init({ once: true, duration: 600, offset: 21 });`,
        cards('div', 'data-aos="fade-up"'),
      ),
      GSAP: page(
        `import gsap from 'gsap'; import ScrollTrigger from 'gsap/ScrollTrigger'; gsap.registerPlugin(ScrollTrigger);
        ScrollTrigger.batch('.card', { once: true, onEnter: (cards) => gsap.fromTo(cards, { y: 24 }, { opacity: 1, y: 0, duration: 0.6 }) });`,
        cards(),
        HIDDEN,
      ),
      Motion: page(
        `import { animate, inView } from 'motion';
        inView('.card', (card) => { animate(card, { opacity: [0, 1], transform: ['translateY(24px)', 'none'] }, { duration: 0.6 }); }, { amount: 0.15 });`,
        cards(),
        HIDDEN,
      ),
    },
  };
}

export const reveals = {
  title: '600 reveals, wheel',
  ...revealPage(600),
  targets: [
    ...['Springwire', 'Springwire, attributes', 'Springwire, bundled'].map((ours) => ({
      ours,
      field: 'total',
      beside: 'AOS',
      atMost: 1.25,
    })),
    { ours: 'Hand-written', field: 'total', beside: 'AOS' },
  ],
};
