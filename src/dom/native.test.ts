import { expect } from '@open-wc/testing';
import { mount } from '../../test/helpers/page.js';
import { native } from './native.js';

describe('native', () => {
  it('reads and writes a form past the names of its fields', async () => {
    const form = await mount('<form id="own"><input name="id"><input name="matches"></form>');
    expect(form.id).to.equal(form.firstChild);
    expect(native(form).id).to.equal('own');
    native(form).id = 'other';
    expect(native(form).matches('#other')).to.equal(true);
  });
});
