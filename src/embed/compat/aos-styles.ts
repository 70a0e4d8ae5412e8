// Each selector is as specific as the one in aos.css, or a little less, so that the same rules of the author's win.
import { animatedClass, attributeOf, nameOf, settings } from './aos-settings.js';

/** On an element that has left its waiting styles: `held` keeps transitions off, and `moving` lets them run. */
export const MARKER = 'data-sw-aos';

/** Unlike `none`, it keeps the element the box that positioned content is placed in. */
const IN_PLACE = 'transform:translate(0)';

const CURVES: Record<string, string> = {
  'in-back': '.6,-.28,.735,.045',
  'out-back': '.175,.885,.32,1.275',
  'in-out-back': '.68,-.55,.265,1.55',
  'in-sine': '.47,0,.745,.715',
  'out-sine': '.39,.575,.565,1',
  'in-out-sine': '.445,.05,.55,.95',
  'in-quad': '.55,.085,.68,.53',
  'out-quad': '.25,.46,.45,.94',
  'in-out-quad': '.455,.03,.515,.955',
};

function curveOf(easing: string): string | undefined {
  const curve = CURVES[easing.replace('ease-', '').replace(/cubic|quart/, 'quad')];
  return /^(linear|ease(-in)?(-out)?)$/.test(easing) ? easing : curve && `cubic-bezier(${curve})`;
}

const timeOf = (text: string): string | undefined =>
  /^[\d.]+(m?s)?$/.test(text) ? text.replace(/\d$/, '$&ms') : undefined;

export const TIMINGS = ['duration', 'delay', 'easing'] as const;

/** A direction names the way that it travels, so it starts on the other side. */
function animationRules(name: string, isIn: string): string {
  const [, family, way] = /^(fade|zoom-in|zoom-out|slide|flip)([-a-z]*)$/.exec(name) ?? [];
  const x = 100 * (+/left/.test(way) - +/right/.test(way));
  const y = 100 * (+/up/.test(way) - +/down/.test(way));
  const selector = `[data-aos=${name}]`;
  const turn = `transform:perspective(2500px) rotate${x ? 'Y' : 'X'}`;
  const unit = family === 'slide' ? '%' : 'px';
  const scale = { 'zoom-in': 0.6, 'zoom-out': 1.2 }[family] ?? 1;
  if (!family) return '';
  return family === 'flip'
    ? `:where(${selector}){${turn}(${-x || -y}deg);backface-visibility:hidden}body ${selector}:where(${isIn}){${turn}(0)}`
    : `:where(${selector}){transform:translate(${x + unit},${y + unit}) scale(${scale})}`;
}

function timingRules(name: (typeof TIMINGS)[number], elements: Element[], isIn: string): string[] {
  const [property, read] = name === 'easing' ? ['timing-function', curveOf] : [name, timeOf];
  // It leaves with no delay.
  const state = name === 'delay' ? isIn : '';
  const rule = (selector: string, text = ''): string =>
    read(text)
      ? `${selector}[data-aos][data-aos]${state}{transition-${property}:${read(text)}}`
      : '';
  return [
    rule('body ', state && !settings.delay ? '' : `${settings[name]}`),
    ...elements
      .map((element) => attributeOf(element, name))
      .map((text) => rule(`[data-aos-${name}~="${text}"]`, text)),
  ];
}

/** The rules that these elements need. */
export function aosStyles(elements: Element[]): string {
  const isIn = `.${CSS.escape(animatedClass())}`;
  const fades = 'body :is([data-aos^=fade],[data-aos^=zoom])';
  const others = 'body :is([data-aos^=slide],[data-aos^=flip])';
  const known = `:is(${fades},${others})`;
  const waits = `${known}:not(${isIn},[${MARKER}])`;
  const rules = [
    `${fades}{transition-property:opacity,transform;opacity:0}${fades}${isIn}{opacity:1}`,
    `${others}{transition-property:transform}`,
    `body :is([data-aos^=fade],[data-aos^=zoom],[data-aos^=slide])${isIn}{${IN_PLACE}}`,
    // In its own place it widens nothing.
    `${waits}{opacity:0;${IN_PLACE}!important}${waits},[${MARKER}=held]{transition:none!important}`,
    `@media print{[data-aos]{opacity:1!important;transform:none!important;transition:none!important}${known}{${IN_PLACE}!important}}`,
    ...elements.map((element) => animationRules(nameOf(element), isIn)),
    ...TIMINGS.flatMap((name) => timingRules(name, elements, isIn)),
  ];
  return [...new Set(rules)].join('');
}
