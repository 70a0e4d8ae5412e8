// Names typed into the panel that read well, but that nothing on the page may answer to.
import { describe } from '../checks/check.js';
import { readKeyframes } from '../components/reveal-on-view/named-keyframes.js';
import { builtInNamed } from '../components/reveal-on-view/presets.js';
import { toKebabCase } from '../dom/case.js';
import { readOption } from '../options/read-option.js';
import type { Host } from '../runtime/host.js';
import { PRESET_OPTIONS } from './diagnoses/spelling.js';
import { explain } from './diagnoses/warnings.js';
import type { Entry } from './entries.js';

/** As markup, an unknown spring is refused only later. As from a script, it is at once. */
export function refusalOfName({ effect }: Entry, name: string, text: string): string | undefined {
  try {
    readOption(effect.options[name], toKebabCase(name), text);
  } catch (error) {
    return (error as Error).message;
  }
}

/** An effect looks a preset up only as it plays it, and it alone knows those that are registered. */
export function doubtAbout(host: Host, name: string): string | undefined {
  const preset = (host.given as Entry['given'])[name];
  if (!PRESET_OPTIONS.includes(name) || typeof preset !== 'string') return;
  if (preset === 'none' || builtInNamed(preset)) return;
  // It warns if it finds none.
  if (name === 'preset') return void host.behaviour.commands?.replay?.();
  if (readKeyframes(host.element, preset, () => true)) return;
  const fault = `${name} is ${describe(preset)}, but no preset or @keyframes has that name, unless a script registers it.`;
  return explain(fault).message;
}
