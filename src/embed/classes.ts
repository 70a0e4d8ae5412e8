// The class form, for site builders that offer only a field for CSS classes.
import { native } from '../dom/native.js';
import { MOTION, MOTION_TAG } from '../dom/tree/marks.js';
import { objectIn } from '../options/read-markup.js';
import { CLASS_NAMES, isReplaced, MAY_HAVE_CLASS } from './class-names.js';
import type { ClassForm } from './scanner.js';

/** How much slower than the page a bare `sw-parallax` is, in %. */
const SLOWER = 20;

function read(element: Element): ReturnType<ClassForm['read']> {
  const classes = [...native(element).classList];
  const valueOf = (pattern: RegExp): string | undefined =>
    classes.map((name) => pattern.exec(name)?.[1]).find(Boolean);
  const timeOf = (pattern: RegExp): string | undefined => valueOf(pattern)?.concat('ms');
  const timing = { delay: timeOf(/^sw-delay-(\d+)$/), duration: timeOf(/^sw-duration-(\d+)$/) };
  const preset = valueOf(CLASS_NAMES['reveal-on-view']);
  const scrub = classes.includes('sw-scrub') || undefined;
  const entrance = { preset, scrub, once: !scrub && !classes.includes('sw-repeat'), ...timing };
  const by = valueOf(CLASS_NAMES['reveal-text']);
  const options: Record<string, object | undefined> = {
    // Beside a text reveal, its class only picks the preset of the pieces.
    'reveal-on-view': by
      ? undefined
      : { ...entrance, stagger: classes.includes('sw-stagger') || undefined },
    'reveal-text': { by, ...entrance },
    'tween-value': { count: true, ...timing },
    'parallax-layer': { speed: -(valueOf(CLASS_NAMES['parallax-layer']) ?? SLOWER) / 100 },
  };
  const started = Object.keys(options).filter((tag) =>
    classes.some((name) => CLASS_NAMES[tag].test(name)),
  );
  if (!started.length) return;
  return (tag) => {
    const yields = isReplaced(element, tag) || (tag === MOTION_TAG && objectIn(element, MOTION));
    return started.includes(tag) && !yields ? options[tag] : undefined;
  };
}

export const classForm: ClassForm = { selector: MAY_HAVE_CLASS, read };
