// Buttons that were meant to command an effect, and do not.
import { native } from '../../dom/native.js';
import { OFF } from '../../dom/tree/marks.js';
import { nameOf } from '../../dom/tree/nodes.js';
import { BUTTON_COMMANDS, obeys, type CommandName } from '../../wiring/button-commands.js';
import type { Entry } from '../entries.js';
import { isInSequence } from '../wording.js';
import type { Problem } from './problem.js';
import { didYouMean, meantFor } from './spelling.js';

const PREFIX = '--sw-';
const NAMES = Object.keys(BUTTON_COMMANDS).map((command) => command.slice(PREFIX.length));

function unknownCommand(command: string, name: string): string {
  const meant = NAMES.includes(name) ? name : meantFor(name, NAMES);
  const all = NAMES.map((each) => `\`${PREFIX + each}\``).join(', ');
  return `There is no command \`${command}\`. ${meant ? didYouMean(PREFIX + meant) : `Use one of ${all}.`}`;
}

function whyIgnored(button: Element, entries: Entry[]): string | undefined {
  const command = native(button).getAttribute('command')!;
  const id = native(button).getAttribute('commandfor') ?? '';
  const target = native(document).getElementById(id.replace(/^#/, ''));
  const effects = entries.filter(({ element }) => element === target);
  const name = command.replace(/^-*(sw-)?/, '');
  // The browser and the page have commands of their own, and the page's begin with `--`.
  const isOurs = /^-*sw-/.test(command) || (effects.length && NAMES.includes(command));
  if (!isOurs) return;
  if (command !== PREFIX + name || !NAMES.includes(name)) return unknownCommand(command, name);
  if (!(button instanceof HTMLButtonElement))
    return `Only a \`<button>\` can have a \`command\`, and not \`${nameOf(button)}\`.`;
  if (!target)
    return `\`commandfor\` must be the id of an element, and none has the id \`${id || '""'}\`.`;
  if (id !== native(target).id) return `\`commandfor\` takes an id with no \`#\`.`;
  if (button.form && button.getAttribute('type') !== 'button')
    return 'Inside a form, a button needs `type="button"` to run its `command` in every browser.';
  if (button.closest(OFF)) return 'A button does nothing inside `data-springwire="off"`.';
  const need = BUTTON_COMMANDS[command as CommandName].needs;
  // One that is far away, or waits for a file, has not said yet what it can do.
  const mayObey = ({ host }: Entry): boolean => !host || host.isPending || obeys(host, need!);
  if (need && effects.length && effects.every(isInSequence))
    return `A sequence plays \`${nameOf(target)}\`. Point \`commandfor\` at the sequence.`;
  if (need && !effects.some(mayObey))
    return `\`${nameOf(target)}\` has no effect that takes \`${command}\`.`;
}

export function ignoredButtons(entries: Entry[]): Problem[] {
  return [...native(document).querySelectorAll('[command]')].flatMap((element) => {
    const message = whyIgnored(element, entries);
    return message ? { message, element } : [];
  });
}
