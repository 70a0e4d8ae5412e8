import { expect } from '@open-wc/testing';
import { mountParts } from '../../../test/helpers/page.js';
import { watchKeyboardFocus } from './keyboard-focus.js';

describe('The watch on keyboard focus', () => {
  let stop: () => void;
  afterEach(() => stop());
  async function watch() {
    const { box, button } = await mountParts(
      '<div id="box" tabindex="0"><button id="button">Go</button></div>',
    );
    const heard: (string | undefined)[] = [];
    stop = watchKeyboardFocus(box, (focused) => heard.push(focused?.id));
    return { box, button, heard };
  }
  const press = (element: Element) =>
    element.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));

  it('hears a descendant take focus and lose it, but not the element itself take it', async () => {
    const { box, button, heard } = await watch();
    button.focus();
    box.focus();
    expect(heard).to.deep.equal(['button', undefined]);
  });

  it('passes over focus that a press brings', async () => {
    const { button, heard } = await watch();
    press(button);
    button.focus();
    expect(heard).to.deep.equal([]);
  });

  it('forgets the press once a key goes down', async () => {
    const { button, heard } = await watch();
    press(button);
    document.dispatchEvent(new KeyboardEvent('keydown', { key: 'Tab' }));
    button.focus();
    expect(heard).to.deep.equal(['button']);
  });
});
