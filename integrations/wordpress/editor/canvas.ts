// The document that shows the blocks: the editor's own, or that of a frame.
import type { Player } from './player.js';

/** The plugin's PHP sets it. */
declare const springwirePlayerUrl: string;

const players = new WeakMap<Document, Promise<Player>>();

export function findBlock(clientId: string): HTMLElement | undefined {
  const frames = document.querySelectorAll<HTMLIFrameElement>('iframe[name="editor-canvas"]');
  return [...Array.from(frames, (frame) => frame.contentDocument), document]
    .map((canvas) => canvas?.getElementById(`block-${clientId}`))
    .find((block) => !!block);
}

/** Effects measure and watch the window that they were loaded in, so each canvas needs its own. */
export function loadPlayer(canvas: Document): Promise<Player> {
  const player =
    players.get(canvas) ??
    new Promise<Player>((resolve, reject) => {
      const script = canvas.createElement('script');
      script.src = springwirePlayerUrl;
      script.onload = () =>
        resolve((canvas.defaultView as unknown as { springwirePlayer: Player }).springwirePlayer);
      script.onerror = () => {
        players.delete(canvas);
        reject(new Error(`${script.src} did not load.`));
      };
      canvas.head.append(script);
    });
  players.set(canvas, player);
  return player;
}
