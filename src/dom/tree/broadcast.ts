// News that may concern any effect: a feature has come or is overdue, or a context has come or gone.
import { shared } from '../subscriptions.js';

let emit: (() => void) | undefined;

export const broadcast = (): void => emit?.();

/** The key is `document`. */
export const watchBroadcasts = /* @__PURE__ */ shared<Document>((_, toAll) => {
  emit = toAll;
  return () => (emit = undefined);
});
