/**
 * Runs a job in the frame loop's `preRender` step. The loop puts itself here, so that a page whose
 * motion is all the browser's need not load it.
 */
export const beforeRender = {
  schedule: (job: () => void): unknown => requestAnimationFrame(job),
};
