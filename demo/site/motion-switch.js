// The switch itself is a button with no script. This remembers its choice from page to page,
// and runs in <head> so that the choice applies before anything moves.
{
  const STORAGE_KEY = 'springwire-reduced-motion';
  const root = document.documentElement;
  const isReduced = () => root.dataset.reducedMotion === 'always';

  // Pages opened as files share no origin, so the gallery tells its frames by message.
  const tell = (frame) => frame.contentWindow.postMessage({ reduceMotion: isReduced() }, '*');

  const reduceMotion = (reduced) => {
    root.dataset.reducedMotion = reduced ? 'always' : 'user';
  };

  const withStorage = (use) => {
    try {
      return use(localStorage);
    } catch {
      // Storage is blocked: the switch still works on this page.
      return undefined;
    }
  };

  reduceMotion(withStorage((storage) => storage.getItem(STORAGE_KEY)) === 'true');
  root.toggleAttribute('data-embedded', parent !== window);

  document.addEventListener('load', ({ target }) => target.contentWindow && tell(target), true);

  addEventListener('message', ({ source, data }) => {
    if (source === parent && typeof data?.reduceMotion === 'boolean')
      reduceMotion(data.reduceMotion);
  });

  new MutationObserver(() => {
    document.querySelectorAll('iframe').forEach(tell);
    withStorage((storage) => storage.setItem(STORAGE_KEY, isReduced()));
  }).observe(root, { attributeFilter: ['data-reduced-motion'] });
}
