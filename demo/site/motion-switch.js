// Runs in <head>, so that a remembered choice applies before anything moves.
{
  const STORAGE_KEY = 'springwire-reduced-motion';
  const root = document.documentElement;
  const isReduced = () => 'reducedMotion' in root.dataset;

  // Pages opened as files share no origin, so the gallery tells its frames by message.
  const tell = (frame) => frame.contentWindow.postMessage({ reduceMotion: isReduced() }, '*');

  const reduceMotion = (reduced) => {
    if (reduced) root.dataset.reducedMotion = 'always';
    else delete root.dataset.reducedMotion;
    document.querySelectorAll('iframe').forEach(tell);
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

  addEventListener('DOMContentLoaded', () => {
    const control = document.querySelector('#reduce-motion');
    control.checked = isReduced();
    control.addEventListener('change', () => {
      reduceMotion(control.checked);
      withStorage((storage) => storage.setItem(STORAGE_KEY, control.checked));
    });
  });
}
