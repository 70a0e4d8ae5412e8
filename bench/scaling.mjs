// Ten times the elements, beside ourselves.
import { medianOf, printTable, ratioOf } from './report.mjs';
import { parallaxPage } from './scenarios/parallax.mjs';
import { revealPage } from './scenarios/reveals.mjs';

export async function scaling({ compare }) {
  const rows = [];
  for (const [name, makePage, count] of [
    ['parallax layers', parallaxPage, 200],
    ['reveals', revealPage, 600],
  ]) {
    const [few, many] = [makePage(count), makePage(10 * count)];
    const contenders = {
      'Springwire, few': few.contenders.Springwire,
      'Springwire, many': many.contenders.Springwire,
    };
    const [small, large] = Object.values(await compare({ ...few, contenders }));
    for (const round of [...small, ...large]) round.scriptPerFrame = round.script / round.frames;
    const heap = (medianOf(large, 'heap') - medianOf(small, 'heap')) / (9 * count);
    rows.push([
      `${count} → ${10 * count} ${name}`,
      ratioOf(large, small, 'load').text,
      ratioOf(large, small, 'scriptPerFrame').text,
      Math.round(heap),
    ]);
  }
  console.log('## Ten times the elements\n');
  printTable([
    ['Page', 'Load (≤ 12)', 'Script a frame (≤ 2)', 'Heap an element, B (≤ 3,000)'],
    ...rows,
  ]);
}
