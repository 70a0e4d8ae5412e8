// The one MutationObserver of a root. The loader and every copy of Springwire share it.

export type MutationListener = (records: MutationRecord[]) => void;

/** @shared */
export interface PageWatcher {
  observer: MutationObserver;
  /** Each listener and the attributes that it asks for. It gets every record, and picks out its own. */
  listeners: Map<MutationListener, string[]>;
}

const WATCHER = /* @__PURE__ */ Symbol.for('springwire.watcher');

type Watched = { [WATCHER]?: PageWatcher };

export function joinWatcher(
  root: Node,
  attributes: string[],
  listener: MutationListener,
): PageWatcher {
  const watcher: PageWatcher = ((root as Watched)[WATCHER] ??= createWatcher(new Map()));
  const attributeFilter = [...watcher.listeners.set(listener, attributes).values()].flat();
  watcher.observer.observe(root, { subtree: true, childList: true, attributeFilter });
  return watcher;
}

const createWatcher = (listeners: PageWatcher['listeners']): PageWatcher => ({
  listeners,
  // One that joins while these are handed out must not get them.
  observer: new MutationObserver((records) => [...listeners].forEach(([each]) => each(records))),
});

export function leaveWatcher(root: Node, listener: MutationListener): void {
  const { listeners, observer } = (root as Watched)[WATCHER]!;
  if (listeners.delete(listener) && !listeners.size) observer.disconnect();
}
