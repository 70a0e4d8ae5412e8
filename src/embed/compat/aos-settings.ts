// The options of `AOS.init`, and the attributes that override them.
import { native } from '../../dom/native.js';
import { wordsOf } from './marking.js';
import { PARSED } from './ready.js';

export interface Settings {
  offset: number;
  delay: number;
  duration: number;
  easing: string;
  once: boolean;
  mirror: boolean;
  anchorPlacement: string;
  disable?: boolean | string | (() => boolean);
  startEvent: string;
  initClassName: string | false;
  animatedClassName: string | false;
  useClassNames?: boolean;
  /** These three are accepted, and do nothing. */
  throttleDelay?: number;
  debounceDelay?: number;
  disableMutationObserver?: boolean;
}

export const ANIMATED = 'aos-animate';

export const DEFAULTS: Settings = {
  offset: 120,
  delay: 0,
  duration: 400,
  easing: 'ease',
  once: false,
  mirror: false,
  anchorPlacement: 'top-bottom',
  startEvent: PARSED,
  initClassName: 'aos-init',
  animatedClassName: ANIMATED,
};

export const settings: Settings = { ...DEFAULTS };

/** The first, if there are several. */
export const animatedClass = (): string => wordsOf(settings.animatedClassName)[0] ?? ANIMATED;

export const nameOf = (element: Element): string => native(element).getAttribute('data-aos') ?? '';

export const attributeOf = (element: Element, name: string): string | undefined =>
  native(element).getAttribute(`data-aos-${name}`)?.trim() || undefined;

export function flagOf(element: Element, name: 'once' | 'mirror'): boolean {
  const own = attributeOf(element, name);
  return own === 'true' || (own !== 'false' && settings[name]);
}
