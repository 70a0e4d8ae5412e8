import { checkFunction } from '../checks/check.js';
import { beforeRender } from './before-render.js';

export interface FrameData {
  /** The ms since the last frame. */
  delta: number;
  timestamp: number;
}

export type Job = (data: FrameData) => void;

/**
 * Runs a job in this step of the next frame; with `keepAlive`, of every frame.
 * With `immediate`, a job added during its own step runs in the current frame.
 */
export type Schedule = (job: Job, keepAlive?: boolean, immediate?: boolean) => Job;

interface Step {
  /** Each job, and whether it is kept alive. */
  waiting: Map<Job, boolean>;
  due: Map<Job, boolean>;
}

const FIRST_DELTA = 1000 / 60;
/** After a stall or a hidden tab, motion carries on and does not leap. */
const LONGEST_DELTA = 100;

/** The loop's state, which only this folder changes. */
export const loop = { manual: false, skipAnimations: false, count: 0, elapsed: 0 };
export const frameData: FrameData = { delta: 0, timestamp: 0 };

const steps: Step[] = [];
const finished = new Set<Job>();
let running: Step | undefined;
let cancelRequest: (() => void) | undefined;
/** The last frame's time, unless the loop has slept since. */
let lastTime: number | undefined;

/** Calls someone else's function, so that its error is reported and stops nothing. */
export function attempt<T>(callback: ((argument: T) => unknown) | undefined, argument: T): boolean {
  try {
    callback?.(argument);
    return true;
  } catch (error) {
    console.error(error);
    return false;
  }
}

function onFrame(now = performance.now()): void {
  const delta = lastTime === undefined ? FIRST_DELTA : Math.max(now - lastTime, 0);
  cancelRequest = undefined;
  lastTime = now;
  loop.elapsed += Math.min(delta, LONGEST_DELTA);
  runFrame(Math.min(delta, LONGEST_DELTA), now);
}

/** Asks for a frame if one is needed, and takes the request back if not. */
export function updateRequest(): void {
  if (running) return;
  if (loop.manual || !steps.some((step) => step.waiting.size)) {
    cancelRequest?.();
    cancelRequest = lastTime = undefined;
  } else if (cancelRequest) {
    return;
  } else if (typeof requestAnimationFrame === 'function') {
    const request = requestAnimationFrame(onFrame);
    cancelRequest = () => cancelAnimationFrame(request);
  } else {
    const timer = setTimeout(onFrame, FIRST_DELTA);
    cancelRequest = () => clearTimeout(timer);
  }
}

export const isInFrame = (): boolean => !!running;

export function runFrame(delta: number, timestamp: number): void {
  frameData.delta = delta;
  frameData.timestamp = timestamp;
  loop.count++;
  for (const step of steps) {
    running = step;
    [step.due, step.waiting] = [step.waiting, step.due];
    step.due.forEach((keepAlive, job) => {
      if (keepAlive) step.waiting.set(job, true);
      finished.add(job);
      if (!attempt(job, frameData)) step.waiting.delete(job);
    });
    step.due.clear();
    finished.clear();
  }
  running = undefined;
  updateRequest();
}

function createStep(): Schedule {
  const step: Step = { waiting: new Map(), due: new Map() };
  steps.push(step);
  return (job, keepAlive = false, immediate = false) => {
    const jobs = immediate && running === step && !finished.has(job) ? step.due : step.waiting;
    jobs.set(checkFunction('The job', job), keepAlive || !!jobs.get(job));
    if (!cancelRequest) updateRequest();
    return job;
  };
}

function createPreRenderStep(): Schedule {
  const schedule = createStep();
  beforeRender.schedule = (job) => schedule(job, false, true);
  return schedule;
}

/** The steps of a frame, in the order in which they run. */
export const frame = {
  read: /* @__PURE__ */ createStep(),
  update: /* @__PURE__ */ createStep(),
  preRender: /* @__PURE__ */ createPreRenderStep(),
  render: /* @__PURE__ */ createStep(),
  postRender: /* @__PURE__ */ createStep(),
};

export function cancelFrame(job: Job): void {
  for (const step of steps) {
    step.waiting.delete(job);
    step.due.delete(job);
  }
  updateRequest();
}
