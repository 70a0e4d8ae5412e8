// Rules in the head, hover classes and the rarer looks, through the built scripts.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { append, filesArrived, gap, heard, LOADER, open, stall, WHOLE } from './built.mjs';
import { nextFrames, opacity, style, until, untilShown } from './observe.mjs';

const rule = (content, attributes) => `<meta name="springwire" content="${content}" ${attributes}>`;
const RULES =
  rule('.post h2', 'data-reveal-on-view="zoom-in; once; duration: 50"') +
  rule('.post b', 'class="sw-count"') +
  rule('.never', 'data-motion-marquee');
const POST = `<div class="post"><h2 id="title">Title</h2>${gap(1500)}<b>1,200</b></div>`;

for (const [name, script] of Object.entries({ 'the loader': LOADER, 'the whole script': WHOLE })) {
  describe(`with ${name}`, () => {
    for (const [place, head] of Object.entries({ before: RULES + script, after: script + RULES })) {
      it(`rules ${place} it show nothing before its entrance`, async (t) => {
        const watch = `<script>window.seen = []; requestAnimationFrame(function look() {
          const title = document.querySelector('#title');
          if (title) seen.push(+getComputedStyle(title).opacity);
          requestAnimationFrame(look);
        })</script>`;
        const { page } = await open(t, head + watch, POST);
        await page.waitForSelector('#title[data-revealed]');
        await untilShown(page.locator('#title'));
        await page.waitForSelector('b [data-sw-drawn]');
        assert.ok((await page.evaluate(() => window.seen[0])) < 0.1);
        assert.equal((await heard(page))['reveal title'], 1);
      });
    }

    it("an effect inside a cycle's later child waits for its turn", async (t) => {
      const { page } = await open(
        t,
        script,
        `<motion-cycle id="cycle" interval="0"><p>First</p>
          <p><b id="sum" class="sw-count">500</b> <b id="words" class="sw-words">happy readers</b></p></motion-cycle>
        <button commandfor="cycle" command="--sw-next">Next</button>`,
      );
      const starts = async () => {
        const events = await heard(page);
        return [events['motionstart sum'], events['motionstart words']];
      };
      await page.waitForSelector('[inert] #words[data-sw-waiting]', { state: 'attached' });
      await nextFrames(page, 10);
      assert.deepEqual(await starts(), [undefined, undefined]);
      await page.click('button');
      await until(starts, (counts) => counts.every((count) => count === 1));
    });

    it('an element that comes with the end of the page has its entrance', async (t) => {
      const { page } = await open(
        t,
        script + RULES,
        `<p>Early</p><script src="/held.js"></script>${POST}`,
        {
          routes: {
            '**/held.js': async (route) => {
              await new Promise((resolve) => setTimeout(resolve, 500));
              await route.fulfill({ contentType: 'text/javascript', body: '' });
            },
          },
        },
      );
      await page.waitForSelector('#title[data-revealed]');
      assert.equal((await heard(page))['motionstart title'], 1);
    });

    it('a rule that is added later starts, and hides only what is out of view', async (t) => {
      const { page } = await open(t, script, `<p id="seen">A</p>${gap(1500)}<p id="below">B</p>`);
      await until(() => page.evaluate(() => performance.getEntriesByType('paint').length));
      await page.evaluate(
        (html) => document.head.insertAdjacentHTML('beforeend', html),
        rule('p', 'class="sw-reveal"'),
      );
      await page.waitForSelector('#below[data-sw-waiting]');
      assert.deepEqual(
        [await opacity(page.locator('#seen')), (await heard(page))['motionstart seen']],
        [1, undefined],
      );
    });

    it('hover classes, scrubbing, scrambling and rolling work', async (t) => {
      const { page } = await open(
        t,
        script,
        `<p id="card" class="sw-hover-lift">Card</p><p id="code" class="sw-letters sw-reveal-scramble sw-duration-600000">abcdefghijkl</p>
        <tween-value count roll duration="600s">120</tween-value>${gap(1500)}<p id="late" class="sw-reveal sw-scrub">Late</p>`,
      );
      await page.waitForSelector('#code [data-piece]');
      await page.waitForSelector('[data-sw-drawn] [style*=translate]', { state: 'attached' });
      const pieces = await page
        .locator('[data-piece]')
        .evaluateAll((all) => all.map(({ dataset }) => dataset.piece));
      assert.notEqual(pieces.join(''), 'abcdefghijkl');
      await page.hover('#card');
      await until(
        () => style(page.locator('#card'), 'translate'),
        (value) => value === '0px -6px',
      );
      assert.equal(await opacity(page.locator('#late')), 0);
      await page.evaluate(() => scrollTo(0, 5000));
      await untilShown(page.locator('#late'));
    });
  });
}

describe('the loader, with rules', () => {
  it('fetches an effect only once something matches', async (t) => {
    const { page, modules } = await open(t, LOADER + RULES, '<p>Plain</p>');
    const has = (folder) => modules().some((path) => path.includes(`${folder}/effect`));
    await filesArrived(page);
    assert.deepEqual(['reveal-on-view', 'tween-value', 'motion-marquee'].filter(has), []);
    await append(page, '<p class="never">News</p>');
    await page.waitForSelector('[data-marquee-copy]');
  });

  it('holds content back while the files are on their way, but not for a bad selector', async (t) => {
    const files = stall();
    const { page } = await open(t, LOADER + rule(':::', 'class="sw-reveal"') + RULES, POST, {
      routes: { '**/parts/*/*': files.answer },
      expected: /content is ":::"/,
    });
    await nextFrames(page);
    assert.deepEqual(
      [await opacity(page.locator('#title')), await opacity(page.locator('b'))],
      [0, 1],
    );
    files.release();
    await untilShown(page.locator('#title'));
  });
});

describe('the loader, while files are on their way', () => {
  it('lets a hover class answer a pointer that was there first', async (t) => {
    const files = stall();
    const { page } = await open(
      t,
      LOADER,
      '<p id="card" class="sw-hover-lift" style="height: 200px">Card</p>',
      {
        routes: { '**/parts/*/*': files.answer },
      },
    );
    await page.mouse.move(50, 100);
    files.release();
    await filesArrived(page);
    await page.mouse.move(60, 100);
    await until(
      () => style(page.locator('#card'), 'translate'),
      (value) => value === '0px -6px',
    );
  });

  it('keeps a rolling counter in its line, and a fitted cycle at its width', async (t) => {
    const late = stall();
    const { page } = await open(
      t,
      LOADER,
      `<p><tween-value count roll>12</tween-value> loaves</p>
      <p><motion-cycle fit interval="0"><b style="width: 40px">A</b><b>${'long '.repeat(9)}</b></motion-cycle></p>`,
      { routes: { '**/{roll,fit}.js': late.answer } },
    );
    await page.waitForSelector('motion-cycle:defined');
    await nextFrames(page);
    assert.deepEqual(
      [
        await style(page.locator('tween-value'), 'display'),
        await style(page.locator('motion-cycle'), 'width'),
      ],
      ['inline-block', '40px'],
    );
    late.release();
  });
});
