// The time to split a text into words, with the layout that follows.
import { openPage } from './measure.mjs';
import { times } from './pages.mjs';
import { median, printTable } from './report.mjs';

const WORDS = 'a spring stores whatever you give it and hands that back'.split(' ');
const TEXT = `document.querySelector('p')`;

/** Each only splits: `none` hides nothing, and starts no animation. */
const CONTENDERS = {
  Springwire: `import { revealText } from 'springwire'; window.go = () => revealText(${TEXT}, { preset: 'none' });`,
  'GSAP SplitText': `import gsap from 'gsap'; import { SplitText } from 'gsap/SplitText'; gsap.registerPlugin(SplitText);
    window.go = () => SplitText.create(${TEXT}, { type: 'words' });`,
  'anime.js': `import { splitText } from 'animejs'; window.go = () => splitText(${TEXT}, { words: true });`,
};

async function timeSplit(browser, origin, file, count) {
  const { page } = await openPage(browser, origin);
  await page.goto(`${origin}/${file}`);
  const [ms, elements] = await page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    document.body.getBoundingClientRect();
    const start = performance.now();
    globalThis.go();
    // Ours splits in a microtask, together with any other text.
    await null;
    document.body.getBoundingClientRect();
    return [performance.now() - start, document.querySelectorAll('p *').length];
  });
  await page.close();
  if (elements < count) throw new Error(`${file} was not split.`);
  return ms;
}

export async function splitting({ browser, origin, rounds, publish }) {
  const counts = [500, 2000];
  const rows = [];
  for (const [name, script] of Object.entries(CONTENDERS)) {
    const row = [name];
    for (const count of counts) {
      const markup = `<p style="margin-top:900px">${times(count, (index) => `${WORDS[index % WORDS.length]} `)}</p>`;
      const file = await publish({ markup, script });
      const samples = [];
      while (samples.length < rounds) samples.push(await timeSplit(browser, origin, file, count));
      row.push(median(samples).toFixed(1));
    }
    rows.push(row);
  }
  console.log('## Splitting a text into words\n');
  printTable([['Contender', ...counts.map((count) => `${count} words, ms`)], ...rows]);
}
