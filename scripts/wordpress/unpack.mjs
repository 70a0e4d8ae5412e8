// Unpacks packages of another Debian suite into a folder. The machine's own packages stay as they are.
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';
/** The packages that WordPress's own files are links into. */
const LIBRARY = /^(libjs-|libphp-|php-getid3)/;

const output = (program, args, cwd) => execFileSync(program, args, { cwd, encoding: 'utf8' });

/** Where this machine gets Debian's packages. */
function mirror() {
  const format = ['--format', '$(REPO_URI)'];
  const find = () => output('apt-get', ['indextargets', ...format, 'Label: Debian']).split('\n')[0];
  if (!find()) output('apt-get', ['update', '-qq']);
  return find();
}

/** Gives the function that runs an apt program with a source list and a state of its own. */
function aptFor(suite, state) {
  for (const name of ['lists/partial', 'cache/archives/partial', 'none'])
    mkdirSync(join(state, name), { recursive: true });
  writeFileSync(join(state, 'status'), '');
  writeFileSync(
    join(state, 'sources.list'),
    `deb [signed-by=${KEYRING}] ${mirror()} ${suite} main\n`,
  );
  const options = Object.entries({
    'Dir::Etc::SourceList': 'sources.list',
    'Dir::Etc::SourceParts': 'none',
    'Dir::State::Lists': 'lists',
    'Dir::State::Status': 'status',
    'Dir::Cache': 'cache',
  }).flatMap(([name, path]) => ['-o', `${name}=${join(state, path)}`]);
  return (program, ...args) => output(program, [...options, ...args], state);
}

/** A link to `/usr/share` would lead to this machine's own, older files. One to what is not here goes. */
function pointLinksInside(root, folder = root) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) pointLinksInside(root, path);
    if (!entry.isSymbolicLink() || !readlinkSync(path).startsWith('/')) continue;
    const target = join(root, readlinkSync(path));
    rmSync(path);
    if (lstatSync(target, { throwIfNoEntry: false }))
      symlinkSync(relative(dirname(path), target), path);
  }
}

/** Does nothing if the folder is there. It appears only once it is complete. */
export function unpack(suite, packages, folder) {
  if (existsSync(folder)) return;
  console.error(`Unpacking ${packages.join(', ')} from Debian's ${suite}…`);
  const state = `${folder}-unpacking`;
  const root = join(state, 'root');
  rmSync(state, { recursive: true, force: true });
  const apt = aptFor(suite, state);
  apt('apt-get', 'update', '-qq');
  const wanted = new Set(packages);
  for (const name of wanted) {
    const needs = apt('apt-cache', 'depends', '--important', name).matchAll(/Depends: (\S+)/g);
    for (const [, need] of needs) if (LIBRARY.test(need)) wanted.add(need);
  }
  apt('apt-get', 'download', '-qq', ...wanted);
  for (const file of readdirSync(state).filter((name) => name.endsWith('.deb')))
    output('dpkg-deb', ['--extract', file, root], state);
  pointLinksInside(root);
  renameSync(root, folder);
  rmSync(state, { recursive: true });
}
