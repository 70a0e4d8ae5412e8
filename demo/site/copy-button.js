// A `data-copy` button copies the code in its <figure>.
addEventListener('click', async ({ target }) => {
  if (!target.matches('[data-copy]')) return;
  const code = target.closest('figure').querySelector('code');
  try {
    await navigator.clipboard.writeText(code.textContent);
    target.textContent = 'Copied';
  } catch {
    // Without clipboard access, leave the code ready for the visitor's own shortcut.
    getSelection().selectAllChildren(code);
    target.textContent = 'Selected';
  }
  setTimeout(() => (target.textContent = 'Copy'), 2000);
});
