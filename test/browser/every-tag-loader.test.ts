// The same rules for the built files, as the loader fetches them.
import { expect } from '@open-wc/testing';
import { SAMPLES } from 'every-sample';
import { defineByLoader, fetchedModules, startLoader } from '../helpers/loader.js';
import { describePlainSamples, describeSamples } from './every-tag.js';

const TAGS = Object.keys(SAMPLES);

before(startLoader);

// First, as a feature stays once it has come.
describe('Through the loader, with no feature', () => {
  before(() => defineByLoader(TAGS.filter((tag) => SAMPLES[tag].plain)));
  describePlainSamples('those that need no feature');

  describe('the plain samples', () => {
    it('have fetched none', async () => {
      const modules = await fetchedModules();
      expect(modules.filter((path) => path.includes('reveal-on-view/reveal'))).not.to.be.empty;
      expect(modules.filter((path) => path.includes('.feature.'))).to.deep.equal([]);
    });
  });
});

describe('Through the loader', () => {
  before(() => defineByLoader(TAGS));
  describeSamples();
});
