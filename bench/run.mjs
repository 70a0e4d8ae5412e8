// npm run bench -- [names…] [--rounds 5] [--only Springwire,GSAP]
import { cp, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fail, root, runScript } from '../scripts/run.mjs';

// Before the imports that need the packages.
if (!runScript('scripts/build.mjs', ['--no-demos'])) fail('The build failed.');
const { chromiumPath, launchChromium } = await import('../scripts/browser.mjs');
const { serve } = await import('../scripts/serve.mjs');
const { measure } = await import('./measure.mjs');
const { writePage } = await import('./pages.mjs');
const { printResults } = await import('./report.mjs');

const SCENARIOS = {};
for (const name of ['parallax', 'reveals', 'velocity', 'springs']) {
  for (const [key, scenario] of Object.entries(await import(`./scenarios/${name}.mjs`))) {
    if (scenario.contenders) SCENARIOS[key] = scenario;
  }
}
const CHECKS = {
  ...(await import('./landing.mjs')),
  ...(await import('./splitting.mjs')),
  ...(await import('./scaling.mjs')),
  ...(await import('./changes.mjs')),
  ...(await import('./blocked.mjs')),
  ...(await import('./allocation.mjs')),
};
const NAMES = Object.keys({ ...SCENARIOS, ...CHECKS });

const { values: flags, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '5' }, only: { type: 'string' } },
  allowPositionals: true,
});
const rounds = Number(flags.rounds);
if (!(rounds >= 1)) fail(`--rounds is "${flags.rounds}", but must be a number from 1.`);
for (const name of positionals)
  if (!NAMES.includes(name)) fail(`"${name}" is not one of ${NAMES.join(', ')}.`);

const folder = await mkdtemp(join(tmpdir(), 'springwire-bench-'));
await writeFile(join(folder, 'blank.html'), '<!doctype html><link rel="icon" href="data:,">');
for (const name of ['springwire.auto.js', 'tags'])
  await cp(join(root, 'dist', name), join(folder, name), { recursive: true });
const server = await serve({ folder, gzips: true });
const browser = await launchChromium({ executablePath: chromiumPath() });
let pages = 0;
const publish = (page) => writePage(folder, `page-${++pages}`, page);

/** Visits every contender once a round, each round starting with the next one. */
async function compare({ contenders, drive, hasMoved }) {
  const names = Object.keys(contenders).filter(
    (name) => flags.only?.split(',').some((part) => name.startsWith(part)) ?? true,
  );
  const files = await Promise.all(names.map((name) => publish(contenders[name])));
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const index = (round + turn) % names.length;
      const name = names[index];
      const checksRest = !round && name.startsWith('Springwire');
      const result = await measure(browser, server.url, files[index], {
        drive,
        hasMoved,
        checksRest,
      });
      if (result.moved === (name === 'No motion'))
        throw new Error(`${name} did not move as it should.`);
      if (result.requestsAtRest) throw new Error(`${name} asks for frames or timers at rest.`);
      results[name].push(result);
    }
  }
  return results;
}

try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, medians of ${rounds} rounds.\n`,
  );
  for (const name of positionals.length ? positionals : NAMES) {
    if (CHECKS[name]) await CHECKS[name]({ browser, origin: server.url, rounds, publish, compare });
    else
      printResults(
        { ...SCENARIOS[name], ...(flags.only && { targets: [] }) },
        await compare(SCENARIOS[name]),
      );
  }
} finally {
  await browser.close();
  await server.close();
  await rm(folder, { recursive: true });
}
