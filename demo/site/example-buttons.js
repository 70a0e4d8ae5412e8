// Replay starts an example again: a frame reloads, and markup is stamped afresh. Inspect reloads
// the frame with the inspector, or without it.
addEventListener('click', ({ target }) => {
  if (!target.matches('[data-replay], [data-inspect]')) return;
  const example = target.closest('.example');
  const frame = example.querySelector('iframe');
  if (target.matches('[data-inspect]')) target.ariaPressed = target.ariaPressed !== 'true';
  if (frame) {
    const isInspected = example.querySelector('[data-inspect][aria-pressed=true]');
    frame.contentWindow.location.replace(frame.src + (isInspected ? '?inspect' : ''));
  } else {
    const fresh = example.querySelector('template').content.cloneNode(true);
    example.querySelector('.live').replaceChildren(fresh);
  }
});
