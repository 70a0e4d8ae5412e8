// A mistake in a rule is one mistake, however many elements the rule matches.
import { registry } from '../../runtime/registry.js';

const said = new Set<string>();

/** Keeps an element's own warnings for the inspector, and counts those of the others as given too. */
class SharedWarnings extends Set<string> {
  override has(text: string): boolean {
    return said.has(text) || super.has(text);
  }

  override add(text: string): this {
    said.add(text);
    return super.add(text);
  }
}

export function shareWarnings(element: Element): void {
  const { warnings } = registry();
  if (!(warnings.get(element) instanceof SharedWarnings))
    warnings.set(element, new SharedWarnings(warnings.get(element)));
}

export const forgetSharedWarnings = (): void => said.clear();
