import { expect } from '@open-wc/testing';
import {
  expectAsleep,
  frames,
  gap,
  mountParts,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import { watchPlace } from './place-watch.js';

describe('The watch on a place', () => {
  useBarePage();
  const PAGE = `<div id="before"></div><div id="own" style="width: 50px; height: 50px"></div>${gap(3000)}`;
  let moves = 0;
  let stop: () => void;
  afterEach(() => stop());
  async function watch() {
    const parts = await mountParts(PAGE);
    stop = watchPlace(parts.own, () => moves++);
    await frames(4);
    moves = 0;
    return parts;
  }

  it('sleeps until layout pushes the element along, and hears each push', async () => {
    const { before } = await watch();
    await expectAsleep();
    expect(moves).to.equal(0);
    for (const height of ['5px', '10px']) {
      moves = 0;
      before.style.height = height;
      await until(() => moves);
    }
  });

  it('hears the page scroll', async () => {
    await watch();
    await scrollPage(500);
    await until(() => moves);
  });

  it('hears nothing once it is stopped', async () => {
    const { before } = await watch();
    stop();
    before.style.height = '5px';
    await scrollPage(20);
    expect(moves).to.equal(0);
  });
});
