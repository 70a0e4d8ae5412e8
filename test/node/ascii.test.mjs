// No page's encoding may change what a built file means.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { unzipSync } from 'fflate';
import { root } from '../../scripts/run.mjs';

const IS_SERVED = /\.(js|css|map)$/;

function assertAscii(files) {
  const served = files.filter(([name]) => IS_SERVED.test(name));
  const others = served.filter(([, bytes]) => bytes.some((byte) => byte > 127));
  assert.ok(served.length > 0);
  assert.deepEqual(
    others.map(([name]) => name),
    [],
  );
}

for (const folder of ['dist', 'styles']) {
  it(`every script and style sheet in ${folder} is ASCII`, () => {
    const names = readdirSync(join(root, folder), { recursive: true });
    const served = names.filter((name) => IS_SERVED.test(name));
    assertAscii(served.map((name) => [name, readFileSync(join(root, folder, name))]));
  });
}

for (const zip of ['springwire.zip', 'springwire-wordpress.zip']) {
  it(`every script and style sheet in ${zip} is ASCII`, () =>
    assertAscii(Object.entries(unzipSync(readFileSync(join(root, 'dist', zip))))));
}
