import { expect } from '@open-wc/testing';
import { mountParts } from '../../../test/helpers/page.js';
import { mustShow, watchUrgency } from './urgency.js';

describe('What must be shown at once', () => {
  async function shownBy(act: (parts: Record<string, any>) => void) {
    const parts = await mountParts('<p id="one"><input id="field"></p><p id="other"></p>');
    const shown: string[] = [];
    const stop = watchUrgency(document, (event) =>
      shown.push(...['one', 'other'].filter((id) => mustShow(event, parts[id]))),
    );
    act(parts);
    stop();
    return shown;
  }

  it('is what holds the focus, even if the page stops the event', async () => {
    const shown = await shownBy(({ field }) => {
      field.addEventListener('focusin', (event) => event.stopPropagation());
      field.focus();
    });
    expect(shown).to.deep.equal(['one']);
  });

  it('is everything, before the page is printed', async () => {
    expect(await shownBy(() => dispatchEvent(new Event('beforeprint')))).to.deep.equal([
      'one',
      'other',
    ]);
  });
});
