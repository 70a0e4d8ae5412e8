// A `data-replay` button starts its example again: a frame reloads, and markup is stamped afresh.
addEventListener('click', ({ target }) => {
  if (!target.matches('[data-replay]')) return;
  const example = target.closest('.example');
  const frame = example.querySelector('iframe');
  if (frame) frame.contentWindow.location.replace(frame.src);
  else {
    const fresh = example.querySelector('template').content.cloneNode(true);
    example.querySelector('.live').replaceChildren(fresh);
  }
});
