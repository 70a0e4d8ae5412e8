import { isElement } from '../dom/tree/nodes.js';
import { ElementHandle } from './element-handle.js';
import type { Handle } from './handle.js';
import { createObjectHandle } from './object-handle.js';

const handles = new WeakMap<object, Handle>();

export function handleOf(subject: object): Handle {
  if (!handles.has(subject)) {
    handles.set(
      subject,
      isElement(subject) ? new ElementHandle(subject) : createObjectHandle(subject),
    );
  }
  return handles.get(subject)!;
}
