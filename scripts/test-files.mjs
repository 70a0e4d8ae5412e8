// Finds the test files, and picks those that a word asks for.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';
import { TAG_NAMES } from './tag-names.mjs';

/** The long suites in test/ start first, so that none is left running alone at the end. */
const FILES = ['test', 'src'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .filter((path) => /\.test\.(ts|mjs)$/.test(path)),
);

/** The first argument of a test or of a group of tests. */
const TITLE = /\b(?:it|test|describe|itWith\(.*?\))\(\s*(['"`])(.*?)\1/g;

function titlesIn(path) {
  const text = readFileSync(join(root, path), 'utf8');
  // The shared suite has a group for each tag.
  const tags = text.includes('describeSamples()') ? TAG_NAMES : [];
  return [...Array.from(text.matchAll(TITLE), (match) => match[2]), ...tags];
}

/**
 * Gives `{files, titles}` for each run: the files with the word in their path run whole, and of
 * the others only the tests whose title matches the pattern `titles`.
 */
export function pickTests(word = '', inWordPress = false) {
  const suite = FILES.filter((path) => path.startsWith('test/wordpress/') === inWordPress);
  const whole = suite.filter((path) => path.includes(word));
  const others = suite.filter(
    (path) => !whole.includes(path) && titlesIn(path).some((title) => title.includes(word)),
  );
  const titles = word.replace(/[^\w ]/g, '\\$&');
  return [{ files: whole }, { files: others, titles }].filter(({ files }) => files.length);
}
