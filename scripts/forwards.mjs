// The files of dist/ that are neither compiled nor bundled.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TAG_NAMES } from './tag-names.mjs';

/** `springwire/jsx` holds only types. */
export function writeJsxEntry(folder) {
  copyFileSync('types/jsx.d.ts', join(folder, 'jsx.d.ts'));
  writeFileSync(join(folder, 'jsx.js'), 'export {};\n');
}

/** A released custom-elements.json names these paths, so they lead on to the tags' modules. */
export function writeForwards(folder) {
  mkdirSync(join(folder, 'elements/define'), { recursive: true });
  for (const tag of TAG_NAMES) {
    const forwards = {
      [`elements/${tag}`]: `../components/${tag}/element.js`,
      [`elements/define/${tag}`]: `../../components/${tag}/define.js`,
    };
    for (const [from, to] of Object.entries(forwards)) {
      for (const ending of ['.js', '.d.ts'])
        writeFileSync(join(folder, from + ending), `export * from '${to}';\n`);
    }
  }
}
