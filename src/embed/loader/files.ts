import { native } from '../../dom/native.js';

/** The loader's folder. Call it while the loader's own script is running. */
export function findFolder(): URL | undefined {
  const { head, currentScript, baseURI } = native(document);
  // Only the head is asked, as a comment could put a `<meta>` in the body.
  const given = head?.querySelector<HTMLMetaElement>('meta[name=springwire-base]')?.content.trim();
  const { src } = (currentScript ?? {}) as { src?: string };
  try {
    return given ? new URL(given.replace(/\/?$/, '/'), baseURI) : new URL('.', src);
  } catch {
    return undefined;
  }
}

/** A page that was opened as a file can import nothing, and would only log its failures. */
export const importFile = (url: URL): Promise<object> =>
  url.protocol === 'file:' ? Promise.reject() : import(url.href);

/** An import passes a nonce and Trusted Types, and a `<script>` needs no CORS. */
export const runScript = (url: URL): Promise<unknown> =>
  importFile(url).catch(
    () =>
      new Promise((onload, onerror) => {
        const script = native(document).createElement('script');
        native(document).head.append(Object.assign(script, { src: url, onload, onerror }));
      }),
  );
