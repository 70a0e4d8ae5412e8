import { refuse } from '../checks/check.js';
import { native } from '../dom/native.js';
import { isElement } from '../dom/tree/nodes.js';

/** A selector, elements, or any object. */
export type Subject = string | Element | ArrayLike<Element> | object;

function select(selector: string, scope: ParentNode): Element[] {
  try {
    return [...native(scope).querySelectorAll(selector)];
  } catch {
    return refuse('subject', selector, 'a valid selector');
  }
}

export function toSubjects(subject: Subject, scope?: ParentNode): object[] {
  if (typeof subject === 'string') return select(subject, scope ?? document);
  if (Object(subject) !== subject) refuse('subject', subject, 'a selector, elements or an object');
  // A vector may be iterable too, but holds numbers.
  const isList = !isElement(subject) && Symbol.iterator in subject;
  const members = isList ? [...(subject as Iterable<object>)] : [subject];
  return members.every((member) => Object(member) === member) ? members : [subject];
}

export function toElements(subject: Subject): Element[] {
  const subjects = toSubjects(subject);
  return subjects.every(isElement)
    ? subjects
    : refuse('subject', subject, 'a selector or elements');
}
