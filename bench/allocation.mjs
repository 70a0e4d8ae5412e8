// What a moving value allocates. It runs in Node, with a nursery so large that nothing is collected.
import { execFileSync } from 'node:child_process';
import { root } from '../scripts/run.mjs';

const SOURCE = `
  import { advance, configure, SpringValue } from 'springwire/core';
  configure({ frameloop: 'manual' });
  const values = Array.from({ length: 10000 }, () => new SpringValue(0));
  for (const value of values) value.start(100, { config: { damping: 0 } });
  const run = (frames) => { while (frames--) advance(16.7); };
  run(200);
  gc();
  const before = process.memoryUsage().heapUsed;
  run(20);
  console.log((process.memoryUsage().heapUsed - before) / 20 / values.length);`;

export function allocation() {
  const flags = ['--expose-gc', '--min-semi-space-size=128', '--input-type=module'];
  const bytes = Number(execFileSync(process.execPath, [...flags, '--eval', SOURCE], { cwd: root }));
  console.log(`## Allocation\n\n${bytes.toFixed(2)} B for each of 10,000 values in each frame.\n`);
}
