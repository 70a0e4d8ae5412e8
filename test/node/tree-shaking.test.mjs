import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { root } from '../../scripts/run.mjs';

/** The modules that leave code in a user's bundle of `contents`. */
async function modulesIn(contents) {
  const { metafile } = await build({
    absWorkingDir: root,
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((path) => path !== '<stdin>' && inputs[path].bytesInOutput);
}

async function assertBundle(contents, { has, lacks }) {
  const modules = await modulesIn(contents);
  assert.match(modules.join('\n'), has);
  assert.deepEqual(
    modules.filter((path) => lacks.test(path)),
    [],
  );
}

describe("a user's bundler", () => {
  it('drops the whole of `springwire` when nothing is used', async () => {
    assert.deepEqual(await modulesIn(`import 'springwire';`), []);
  });

  it('takes only physics for a curve', () =>
    assertBundle(`export { springCurve } from 'springwire';`, {
      has: /dist\/physics\//,
      lacks: /^(?!dist\/(checks|physics)\/)/,
    }));

  it('takes no controller, stream, DOM code or Lit for a SpringValue', () =>
    assertBundle(`export { SpringValue } from 'springwire';`, {
      has: /spring-value/,
      lacks: /controller|transition|stream|^(?!dist\/(checks|physics|frame|mixing|values)\/)/,
    }));

  it('takes no tags and no Lit for `animate`', () =>
    assertBundle(`export { animate } from 'springwire';`, {
      has: /dist\/animate\//,
      lacks: /dist\/(runtime|wiring|components|embed)\/|node_modules/,
    }));

  it("keeps one tag's registration, and takes no other tag", () =>
    assertBundle(`import 'springwire/define/reveal-on-view';`, {
      has: /reveal-on-view\/define/,
      lacks: /parallax|drag|spring-list|scroll-velocity|embed\//,
    }));

  it('keeps every registration of `springwire/define`, and leaves Lenis out', () =>
    assertBundle(`import 'springwire/define';`, { has: /drag-inertia/, lacks: /lenis/ }));
});
