// The landing page of the bench, which the size gate weighs too.
import { times } from './pages.mjs';

export const style = `header,section{padding:80px 40px}h1{font-size:72px;margin:0}.band{height:300px;background:#cde}
  .cards{display:grid;grid-template-columns:repeat(3,1fr);gap:20px}.card{height:200px;background:#eee}
  .logos{display:flex;gap:40px;overflow:hidden}.logos>*{flex:none;width:200px}
  .button{display:inline-block;--spring-to:0;scale:calc(1 + var(--spring-value,0)/10)}.button:hover{--spring-to:1}`;

/** Each argument gives the attributes of one kind of element. */
export const markup = ({
  reveal = '',
  group = '',
  card = '',
  layer = '',
  counter = '',
  marquee = '',
  spring = '',
} = {}) =>
  `<header><p>Home · Prices · Contact</p><h1 class="hero" ${reveal}>A headline that is the largest thing on the first screen</h1>
  <p><a class="button" href="#start" ${spring}>Start</a></p></header>
  <div class="logos" ${marquee}>${times(8, (index) => `<b>Customer ${index}</b>`)}</div>` +
  times(
    6,
    (
      index,
    ) => `<section><div class="band" ${layer}></div><h2>Part ${index}</h2><p class="count" ${counter}>1200</p>
    <div class="cards" ${group}>${times(3, () => `<p class="card" ${card}>Some text</p>`)}</div></section>`,
  );

export const LANDING_PAGE = markup({
  reveal: 'data-reveal-on-view="once"',
  layer: 'data-parallax-layer="-0.2"',
  group: 'data-reveal-on-view="stagger; once"',
  counter: 'data-tween-value="count"',
  marquee: 'data-motion-marquee',
  spring: 'data-spring-value',
});
