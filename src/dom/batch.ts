import { attempt } from '../frame/loop.js';

type Task = () => unknown;

/** A task that is asked for twice runs once. */
const queue = new Map<Task, 'read' | 'write'>();
/** While the reads are running: the writes that follow them. */
let dueWrites: Task[] | undefined;

function enqueue(task: Task, kind: 'read' | 'write'): void {
  if (!queue.size) queueMicrotask(batch.flush);
  queue.set(task, kind);
}

/** Work on the DOM in a microtask, all reads before all writes, so that styles are computed once. */
export const batch = {
  read: (task: Task): void => enqueue(task, 'read'),

  /** Asked for by a read, it is part of the same batch. */
  write(task: Task): void {
    if (dueWrites) dueWrites.push(task);
    else enqueue(task, 'write');
  },

  /** Runs what is waiting, now. */
  flush(): void {
    const due = [...queue];
    const outer = dueWrites;
    const writes: Task[] = (dueWrites = []);
    queue.clear();
    for (const [task, kind] of due) {
      if (kind === 'read') attempt(task, undefined);
      else writes.push(task);
    }
    dueWrites = undefined;
    for (const task of writes) attempt(task, undefined);
    dueWrites = outer;
  },
};

/** Writes in the batch after the next, by when all that starts in this turn has had its read. */
export const writeLater = (task: Task): void => batch.write(() => batch.write(task));
