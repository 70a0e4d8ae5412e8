// dist/springwire.min.js: every tag, and the API on `globalThis.Springwire`.
import './define.js';
import { loaderRuntime, isLoadersOwn } from './embed/handover.js';
import * as api from './index.js';

const globals = globalThis as { Springwire?: object };

// An element with this id is a property of `window` too, but not its own.
if (!Object.hasOwn(globals, 'Springwire')) globals.Springwire = {};
const own = globals.Springwire!;

// The loader may have been here first, and so may another copy, whose API then stays.
// One that has left the page to the loader serves only until the loader's API has come.
const PROVISIONAL = Symbol.for('springwire.provisional');
if (!('animate' in own) || (isLoadersOwn() && PROVISIONAL in own)) {
  const load = async (): Promise<object> => (await loaderRuntime, own);
  Object.assign(own, api, { load }, loaderRuntime && { [PROVISIONAL]: true });
}
