// A page whose address ends in `?inspect` opens the inspector.
if (new URLSearchParams(location.search).has('inspect')) {
  const src = new URL('../../dist/springwire.inspector.js', document.currentScript.src);
  document.head.append(Object.assign(document.createElement('script'), { src }));
}
