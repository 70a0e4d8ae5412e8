// Rules in the head that give nothing, and hover classes that cannot move their element.
import { native } from '../../dom/native.js';
import { RULE } from '../../dom/tree/marks.js';
import { HOVER_CLASS } from '../../embed/class-names.js';
import { whyImmovable } from '../../runtime/immovable.js';
import type { Problem } from './problem.js';

function faultOf(rule: HTMLMetaElement): string | undefined {
  const name = `The rule for \`${rule.content}\``;
  if (!native(document).head.contains(rule)) return `${name} counts only in the \`<head>\`.`;
  try {
    if (!native(document).querySelector(rule.content)) return `${name} matches nothing.`;
  } catch {
    return `${name} has a \`content\` that is no CSS selector.`;
  }
  if (!rule.getAttributeNames().some((each) => each === 'class' || each.startsWith('data-')))
    return `${name} names no effect. Give it a class, such as \`sw-reveal\`.`;
}

export function idleRules(): Problem[] {
  return [...native(document).querySelectorAll<HTMLMetaElement>(RULE)].flatMap((element) => {
    const message = faultOf(element);
    return message ? { message, element } : [];
  });
}

export function immovableHovers(): Problem[] {
  return [...native(document).querySelectorAll(`body [class*=${HOVER_CLASS}]`)].flatMap(
    (element) => {
      const reason = whyImmovable(element);
      return reason ? { message: `A hover class ${reason}`, element } : [];
    },
  );
}
