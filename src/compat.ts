// `springwire/compat`: takes the place of the packages aos and wow.js. It changes no element until it is called.
import type { Aos } from './embed/compat/aos.js';
import { sharedLibraries } from './embed/compat/libraries.js';
import type { WowClass } from './embed/compat/wow.js';

const libraries = sharedLibraries();

export const AOS: Aos = libraries.AOS;
export const WOW: WowClass = libraries.WOW;
export default AOS;
