import assert from 'node:assert/strict';
import { cp, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { root } from '../../scripts/run.mjs';
import { TAG_NAMES as tags } from '../../scripts/tag-names.mjs';
import { evaluate, output } from './command.mjs';

const scratch = await mkdtemp(join(tmpdir(), 'springwire-package-'));
after(() => rm(scratch, { recursive: true, force: true }));

/** Makes an empty project, installs the packages in it, and resolves to its folder. */
async function projectWith(name, ...packages) {
  const cwd = join(scratch, name);
  await mkdir(cwd);
  await writeFile(join(cwd, 'package.json'), '{"private": true, "type": "module"}');
  const flags = ['--prefer-offline', '--no-audit', '--no-fund'];
  await output('npm', ['install', ...flags, ...packages], { cwd });
  return cwd;
}

async function assertRuns(project) {
  const source = `
    import { SpringValue, SpringValueElement } from 'springwire';
    const { value } = await new SpringValue(0).start(100, { config: 'stiff' });
    console.log(value, typeof SpringValueElement);`;
  assert.equal(await evaluate(source, project), '100 function');
}

describe('the package that npm packs', () => {
  let tarball, files, project;

  before(async () => {
    const { stdout } = await output('npm', ['pack', '--json', '--pack-destination', scratch]);
    const [packed] = Object.values(JSON.parse(stdout));
    tarball = join(scratch, packed.filename);
    files = packed.files.map(({ path }) => path);
    project = await projectWith('from-tarball', tarball);
  });

  it('runs once installed, without its optional peer', () => assertRuns(project));

  it('holds the bundles, styles, types and maps', () => {
    const wanted = [
      'dist/springwire.auto.js',
      'dist/springwire.compat.js',
      'dist/springwire.inspector.js',
      'dist/springwire.min.js',
      'dist/springwire.min.js.map',
      'dist/smooth-scroll.min.js',
      'dist/core.d.ts',
      'dist/core.js.map',
      'styles/springwire.css',
      'styles/effects.css',
      'custom-elements.json',
      'dist/jsx.d.ts',
      'LICENSE',
      ...tags.map((tag) => `dist/tags/${tag}.js`),
    ];
    assert.deepEqual(
      wanted.filter((file) => !files.includes(file)),
      [],
    );
  });

  it('holds no tests', () => {
    assert.deepEqual(
      files.filter((file) => /\.test\.|^test\//.test(file)),
      [],
    );
  });

  it('gives the same engine through `springwire` and `springwire/core`', async () => {
    const source = `
      import * as all from 'springwire';
      import * as core from 'springwire/core';
      console.log(JSON.stringify(Object.keys(core).filter((name) => core[name] !== all[name])));`;
    assert.equal(await evaluate(source, project), '[]');
  });

  it('still has the modules that an earlier manifest named', async () => {
    const source = `
      import * as all from 'springwire';
      import { SpringValueElement } from './node_modules/springwire/dist/elements/spring-value.js';
      import './node_modules/springwire/dist/elements/define/spring-value.js';
      console.log(SpringValueElement === all.SpringValueElement);`;
    assert.equal(await evaluate(source, project), 'true');
  });

  it('satisfies publint', async () => {
    const bytes = new Uint8Array(await readFile(tarball));
    const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  it('has types that resolve in Node and in bundlers', () => {
    const entries = ['.', 'core', 'compat', 'define', 'jsx', ...tags.map((tag) => `define/${tag}`)];
    const args = [tarball, '--profile', 'esm-only', '--entrypoints', ...entries];
    return output('npm', ['exec', '--no', '--', 'attw', ...args]);
  });
});

describe('a server', () => {
  const entries = [
    'springwire',
    'springwire/core',
    'springwire/compat',
    'springwire/define',
    'springwire/jsx',
    ...tags.map((tag) => `springwire/define/${tag}`),
    './dist/springwire.auto.js',
    './dist/springwire.compat.js',
    './dist/springwire.min.js',
    './dist/smooth-scroll.min.js',
    ...tags.map((tag) => `./dist/tags/${tag}.js`),
  ];
  for (const entry of entries) {
    it(`imports ${entry} quietly, and exits`, async () => {
      assert.equal(await evaluate(`import '${entry}';`), '');
    });
  }
});

it('lets a server call AOS and WOW, which do nothing there', async () => {
  const source = `
    import byDefault, { AOS, WOW } from 'springwire/compat';
    AOS.init({ disable: 'phone' });
    AOS.refresh();
    new WOW({ mobile: false }).init();
    console.log(byDefault === AOS, 'AOS' in globalThis);`;
  assert.equal(await evaluate(source), 'true false');
});

describe('the package as a git dependency', () => {
  it('builds itself as it is installed, and runs', async () => {
    // A repository of the files as they are now, committed or not.
    const cwd = join(scratch, 'repository');
    const filter = (path) => !/^(node_modules|\.git|\.?dist(-.*)?)$/.test(basename(path));
    await cp(root, cwd, { recursive: true, filter });
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
    await output('git', ['init', '--quiet'], { cwd });
    await output('git', ['add', '.'], { cwd });
    await output('git', [...identity, 'commit', '--quiet', '--no-gpg-sign', '-m', 'All'], { cwd });
    await assertRuns(await projectWith('from-git', `git+${pathToFileURL(cwd)}`));
  });
});
