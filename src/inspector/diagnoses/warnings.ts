// What an effect itself has said in the console, with the likely cure.
import { native } from '../../dom/native.js';
import { warningsOf, type Entry } from '../entries.js';
import type { Finding } from './problem.js';
import { didYouMean, meantFor, PRESETS } from './spelling.js';

function cureFor(name: string, value: string): string | undefined {
  if (/,\s*[\w-]+\s*:/.test(value)) return 'Put a semicolon between options, and not a comma.';
  if (name === 'preset') {
    const meant = meantFor(value, PRESETS);
    const words = value.split('-');
    const alike = PRESETS.filter((each) => each.split('-').some((word) => words.includes(word)));
    const names = (meant ? [meant] : alike).map((each) => `\`${each}\``);
    return names.length ? `Did you mean ${names.join(', ')}?` : undefined;
  }
  if (!['follow', 'target', 'scroller', 'handle', 'match'].includes(name)) return;
  if (native(document).getElementById(value)) return didYouMean(`#${value}`);
  if (native(document).getElementsByClassName(value).length) return didYouMean(`.${value}`);
}

export function warnings({ element, effect, form }: Entry): Finding[] {
  const tag = `<${effect.tag}> `;
  return warningsOf(element)
    .filter((text) => text.startsWith(tag))
    .map((text) => {
      const message = text.slice(tag.length);
      const [fault, name, value] = /^([\w-]+) is "(.*?)"(?=, but)/.exec(message) ?? [];
      const cure = fault && cureFor(name, value);
      // In another form, the author has written no such tag.
      const subject = /^(cannot|does|is|stands) /.test(message) ? 'It ' : '';
      const lead = form === 'tag' ? `\`${tag.trim()}\` ` : subject;
      return { message: lead + (cure ? `${fault}. ${cure}` : message), option: name };
    });
}
