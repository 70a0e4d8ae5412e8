// The class form, for site builders that offer only a field for CSS classes.
import { native } from '../dom/native.js';
import { MOTION, MOTION_TAG } from '../dom/tree/marks.js';
import { CLASS_NAMES, isReplaced, MAY_HAVE_CLASS } from './class-names.js';
import type { ClassForm } from './scanner.js';
import { objectIn } from './viewmotion.js';

/** How much slower than the page a bare `sw-parallax` is, in %. */
const SLOWER = 20;

/** The options of each effect that these classes start, by its tag. */
function optionsOf(classes: string[]): Record<string, object | undefined> {
  const has = (pattern: RegExp): boolean => classes.some((name) => pattern.test(name));
  const valueOf = (pattern: RegExp): string | undefined =>
    classes.map((name) => pattern.exec(name)?.[1]).find(Boolean);
  const timeOf = (pattern: RegExp): string | undefined => valueOf(pattern)?.concat('ms');

  const timing = {
    delay: timeOf(/^sw-delay-(\d+)$/),
    duration: timeOf(/^sw-duration-(\d+)$/),
  };
  const once = !classes.includes('sw-repeat');
  const preset = valueOf(CLASS_NAMES['reveal-on-view']);
  const by = valueOf(CLASS_NAMES['reveal-text']);
  const stagger = classes.includes('sw-stagger') || undefined;
  const slower = Number(valueOf(CLASS_NAMES['parallax-layer']) ?? SLOWER);
  const options: Record<string, object | undefined> = {
    // Beside a text reveal, its class only picks the preset of the pieces.
    'reveal-on-view': by ? undefined : { preset, stagger, once, ...timing },
    'reveal-text': { by, preset, once, ...timing },
    'tween-value': { count: true, ...timing },
    'parallax-layer': { speed: -slower / 100 },
  };
  for (const tag in options) if (!has(CLASS_NAMES[tag])) delete options[tag];
  return options;
}

function read(element: Element): ReturnType<ClassForm['read']> {
  const options = optionsOf([...native(element).classList]);
  if (!Object.values(options).some(Boolean)) return;
  return (tag) => {
    const yields = isReplaced(element, tag) || (tag === MOTION_TAG && objectIn(element, MOTION));
    return yields ? undefined : JSON.stringify(options[tag]);
  };
}

export const classForm: ClassForm = { selector: MAY_HAVE_CLASS, read };
