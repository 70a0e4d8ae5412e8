import { wheel } from '../measure.mjs';
import { times } from '../pages.mjs';

const style =
  'main{display:grid;grid-template-columns:repeat(5,1fr);gap:20px}.card{height:140px;background:#cde}';
const BY_VARIABLE = '.skewed{transform:skewY(calc(var(--scroll-velocity,0)*8deg))}';
const cards = `<main>${times(500, (index) => `<div class="card ${index % 10 ? '' : 'skewed'}"><h2>Card ${index}</h2><p>Some <b>text</b></p></div>`)}</main>`;

/** The same response as ours, with `write(velocity)` left to the contender. */
const LOOP = `let velocity = 0, last = scrollY, isRunning = false;
  function step() {
    velocity = (velocity + 0.35 * (scrollY - last)) * 0.8832;
    last = scrollY;
    isRunning = Math.abs(velocity) >= 0.02;
    write(isRunning ? Math.min(velocity / 200, 1).toFixed(4) : 0);
    if (isRunning) requestAnimationFrame(step);
  }
  addEventListener('scroll', () => { if (!isRunning) requestAnimationFrame(step); isRunning = true; }, { passive: true });`;

export const velocity = {
  title: '500 cards, 50 skewed by velocity, wheel',
  async drive(page) {
    await wheel(page);
  },
  async hasMoved() {
    for (let step = 0; step < 10; step++) {
      scrollBy(0, 60);
      await new Promise(requestAnimationFrame);
    }
    return [...document.querySelectorAll('.skewed')].some(
      (card) => new DOMMatrix(getComputedStyle(card).transform).b,
    );
  },
  contenders: {
    'No motion': { style, markup: cards },
    Springwire: {
      style: style + BY_VARIABLE,
      markup: `<scroll-velocity target=".skewed"></scroll-velocity>${cards}`,
      script: `import 'springwire/define/scroll-velocity'`,
    },
    'Hand-written': {
      style: style + BY_VARIABLE,
      markup: cards,
      script: `const near = new Set();
        const observer = new IntersectionObserver((entries) => entries.forEach(({ target, isIntersecting }) => near[isIntersecting ? 'add' : 'delete'](target)));
        document.querySelectorAll('.skewed').forEach((card) => observer.observe(card));
        const write = (value) => near.forEach((card) => card.style.setProperty('--scroll-velocity', value));${LOOP}`,
    },
    'Variable on body': {
      style: style + BY_VARIABLE,
      markup: cards,
      script: `const write = (value) => document.body.style.setProperty('--scroll-velocity', value);${LOOP}`,
    },
    GSAP: {
      style,
      markup: cards,
      script: `import gsap from 'gsap'; import ScrollTrigger from 'gsap/ScrollTrigger'; gsap.registerPlugin(ScrollTrigger);
        const lean = { degrees: 0 };
        const set = gsap.quickSetter('.skewed', 'skewY', 'deg');
        ScrollTrigger.create({ onUpdate(trigger) {
          lean.degrees = gsap.utils.clamp(-8, 8, trigger.getVelocity() / 500);
          gsap.to(lean, { degrees: 0, duration: 0.8, overwrite: true, onUpdate: () => set(lean.degrees) });
        } });`,
    },
  },
  targets: [
    { field: 'run', beside: 'Variable on body', atMost: 0.25 },
    { field: 'run', beside: 'GSAP', atMost: 0.7 },
    { field: 'run', beside: 'Hand-written', atMost: 1.25 },
    { ours: 'Hand-written', field: 'run', beside: 'Variable on body' },
  ],
};
