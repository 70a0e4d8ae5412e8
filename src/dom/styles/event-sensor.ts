import { cancelFrame, frame } from '../../frame/loop.js';
import { native } from '../native.js';
import { CAPTURE, listen, shared, stopAll } from '../subscriptions.js';
import { rootsOf, windowOf, type Root } from '../tree/nodes.js';
import { observeMutations } from '../tree/own-mutations.js';
import type { Sensor } from './property-sensor.js';

const STATE_EVENTS =
  'pointerover pointerout pointerdown pointerup focusin focusout input change toggle keyup';

const watchState = /* @__PURE__ */ shared<Root, MutationRecord[] | undefined>((root, emit) => {
  const onEvent = (): void => emit(undefined);
  return stopAll(
    listen(root, STATE_EVENTS, onEvent, CAPTURE),
    listen(windowOf(root), 'resize hashchange', onEvent),
    observeMutations(root, { subtree: true, attributes: true, childList: true }, emit),
  );
});

/** For ordinary elements, which hold no node of ours: looks again after what may change state. */
export const senseByEvents: Sensor = (element, names, onChange) => {
  const readInline = (): string =>
    names.map((name) => native(element).style.getPropertyValue(name)).join();
  let inline = readInline();
  const onState = (records?: MutationRecord[]): void => {
    // Motion writes styles on every frame, and must not keep itself awake.
    const isOnlyStyles = records?.every((record) => record.attributeName === 'style');
    if (isOnlyStyles && inline === readInline()) return;
    inline = readInline();
    frame.read(onChange);
  };
  return stopAll(...rootsOf(element).map((root) => watchState(root, onState)), () =>
    cancelFrame(onChange),
  );
};
