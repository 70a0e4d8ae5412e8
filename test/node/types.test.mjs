import { it } from 'node:test';
import { output } from './command.mjs';

it('compiles right uses of the published types, and refuses wrong ones', () =>
  output(process.execPath, ['node_modules/typescript/bin/tsc', '--project', 'test/node/types']));
