import { SERVED } from '../../dom/tree/marks.js';
import { followRules } from '../rules/rules.js';
import { type TagName, type Parts } from './catalogue.js';

/** Starts the rules for one of the `tags`. With no tag, it only has them watched. */
export function serveRule(tag: string | undefined, parts: Parts, tags: string[]): void {
  if (!(SERVED in document)) followRules(tag ? [parts[tag as TagName]] : [], tags);
}
