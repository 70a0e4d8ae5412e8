// dist/springwire.compat.js: takes the place of aos.js and wow.js.
import { native } from '../../dom/native.js';
import { sharedLibraries } from './libraries.js';
import { hasPage } from './ready.js';

declare const define: undefined | (((factory: () => unknown) => void) & { amd?: object });

const { AOS, WOW } = sharedLibraries();

// Content is hidden before the first paint, and not only once the page calls `init()`.
AOS.refresh();
new WOW().sync();

/** RequireJS throws at a module that it has not asked for. */
const isUnasked = (): boolean =>
  'requirejs' in globalThis && !native(document).currentScript?.dataset.requiremodule;

// One file stands for either library, so its value is both.
if (hasPage() && typeof define === 'function' && define.amd && !isUnasked())
  define(() => Object.assign(WOW, AOS, { AOS, WOW }));
