const spell = (key) => (key === 'Space' ? ' ' : key);

/** The input that Playwright's and Puppeteer's pages take in the same words. */
export function pageInput({ mouse, keyboard }) {
  return {
    mouseMove: (x, y) => mouse.move(x, y),
    mouseDown: (button) => mouse.down({ button }),
    mouseUp: (button) => mouse.up({ button }),
    keyDown: (key) => keyboard.down(spell(key)),
    keyUp: (key) => keyboard.up(spell(key)),
  };
}
