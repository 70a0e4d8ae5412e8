import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createApp, h, nextTick, ref } from 'vue';
import { flush, useManualTime } from '../../../test/helpers/core.js';
import { FORMS, mountForm } from '../../../test/helpers/forms.js';
import { MORPHS } from '../../../test/helpers/morph.js';
import {
  cssNumber,
  expectAsleep,
  frames,
  gap,
  mountParts,
  record,
  scrollPage,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import { checkAsync } from '../../../test/helpers/property.js';
import { advance } from '../../index.js';

const piecesOf = (tag: Element): HTMLElement[] => [
  ...tag.querySelectorAll<HTMLElement>('[data-piece]'),
];
const textsOf = (tag: Element) => piecesOf(tag).map((piece) => piece.textContent);
const indicesOf = (tag: Element) => piecesOf(tag).map((piece) => cssNumber(piece, '--index'));

function textNodesOf(root: Element, skipped: string) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode())
    if (!walker.currentNode.parentElement!.closest(skipped)) nodes.push(walker.currentNode as Text);
  return nodes;
}

/** What assistive technology is given. */
const spokenOf = (tag: Element) =>
  textNodesOf(tag, '[aria-hidden]')
    .filter((node) => getComputedStyle(node.parentElement!).visibility === 'visible')
    .map(({ data }) => data)
    .join('');

/** Where each character that takes room is, in these nodes. */
function placesOf(nodes: Text[]) {
  const range = new Range();
  return nodes.flatMap((node) =>
    Array.from(node.data.matchAll(/[\p{L}\d]/gu), ({ index, 0: letter }) => {
      range.setStart(node, index);
      range.setEnd(node, index + letter.length);
      const { x, y } =
        [...range.getClientRects()].findLast(({ width }) => width) ?? range.getBoundingClientRect();
      return { letter, x, y };
    }),
  );
}

const flowOf = (tag: Element) => placesOf(textNodesOf(tag, '[aria-hidden]'));

/** CSS draws a piece's text, where no range can reach it. So a twin has it as a node. */
function shownOf(tag: Element) {
  const twins = [...tag.querySelectorAll('[data-sw-pieces]')].map((holder) =>
    holder.parentNode!.appendChild(holder.cloneNode(true) as Element),
  );
  const nodes = twins.flatMap(piecesOf).map((piece) => {
    const text = new Text(piece.dataset.piece);
    piece.dataset.piece = '';
    return piece.appendChild(text);
  });
  const places = placesOf(nodes);
  for (const twin of twins) twin.remove();
  return places;
}

function expectSamePlaces(actual, expected, tolerance = 1) {
  expect(actual.map(({ letter }) => letter).join('')).to.equal(
    expected.map(({ letter }) => letter).join(''),
  );
  const off = actual.filter(
    ({ x, y }, index) =>
      Math.abs(x - expected[index].x) > tolerance || Math.abs(y - expected[index].y) > 1,
  );
  expect(
    off.map((place) => JSON.stringify([place, expected[actual.indexOf(place)]])).slice(0, 2),
  ).to.deep.equal([]);
}

/** Mounts text that has begun a fade, beside the places that its letters had unsplit. */
async function splitting(content: string, attributes = '', style = '') {
  const { tag, ...parts } = await mountParts(
    `<reveal-text id="tag" disabled ${attributes} preset="fade" easing="linear" style="width: 240px; font: 20px serif; ${style}">${content}</reveal-text>`,
  );
  const unsplit = {
    places: flowOf(tag),
    spoken: spokenOf(tag),
    html: tag.innerHTML,
    height: tag.offsetHeight,
    nodes: [...tag.childNodes],
  };
  const parent = tag.parentElement;
  tag.remove();
  await flush();
  tag.disabled = false;
  parent.append(tag);
  await until(() => tag.hasAttribute('data-revealed'));
  return { tag, unsplit, ...parts };
}

describe('<reveal-text>', () => {
  useBarePage();
  useManualTime();

  for (const form of FORMS) {
    it(`brings words in one after another, and then holds the author's nodes again, as ${form}`, async () => {
      const { tag } = await mountForm(form, 'reveal-text', '<x-x id="tag">One, two three</x-x>', {
        preset: 'fade',
        duration: 100,
        easing: 'linear',
      });
      await until(() => piecesOf(tag).length);
      const events = record(tag);
      expect([textsOf(tag), indicesOf(tag), cssNumber(piecesOf(tag)[0], '--count')]).to.deep.equal([
        ['One,', 'two', 'three'],
        [0, 1, 2],
        3,
      ]);
      advance(90);
      expect(piecesOf(tag).map((piece) => cssNumber(piece, 'opacity').toFixed(1))).to.deep.equal([
        '0.9',
        '0.5',
        '0.1',
      ]);
      advance(90);
      expect([tag.innerHTML, events]).to.deep.equal(['One, two three', ['motionrest']]);
    });
  }

  it('keeps links, images and comments, and reads the same', async () => {
    const { tag, unsplit, link, image } = await splitting(
      'See <a id="link" href="#">th<em>is</em></a><!-- note --> <img id="image" width="9" height="9" alt=""><br>now',
    );
    expect([textsOf(tag), indicesOf(tag)]).to.deep.equal([
      ['See', 'th', 'is', 'now'],
      [0, 1, 1, 2],
    ]);
    expect([spokenOf(tag), tag.querySelectorAll('a').length, link.isConnected]).to.deep.equal([
      unsplit.spoken,
      1,
      true,
    ]);
    expect(image.getAnimations()[0].effect.getTiming().delay).to.equal(40);
    const { x, y } = link.getBoundingClientRect();
    expect(document.elementFromPoint(x + 2, y + 9)!.closest('a') === link).to.equal(true);
    getSelection()!.selectAllChildren(tag);
    expect(`${getSelection()}`.replace(/\s+/g, ' ').trim()).to.equal('See this now');
    advance(1000);
    expect(tag.innerHTML).to.equal(unsplit.html);
    expect([...tag.childNodes].every((node, index) => node === unsplit.nodes[index])).to.equal(
      true,
    );
  });

  const PROSE =
    'An extraordinarily considerate office worker AVATAR finds <i>five</i> affluent waffles, today.';
  const LAYOUTS = [
    'text-wrap: balance',
    'hyphens: auto; width: 110px',
    'overflow-wrap: anywhere; width: 90px',
    'text-align: justify',
    'text-align: center; text-indent: 30px',
    'line-height: 0.9; letter-spacing: 2px',
    'text-transform: capitalize',
    'white-space: pre-wrap',
    'zoom: 1.5',
    'text-decoration: underline',
  ];
  for (const by of ['words', 'lines', 'letters']) {
    for (const style of LAYOUTS) {
      it(`stands in the same place by ${by}, with ${style}`, async () => {
        const { tag, unsplit } = await splitting(PROSE, `by="${by}" lang="en"`, style);
        expectSamePlaces(flowOf(tag), unsplit.places);
        expectSamePlaces(shownOf(tag), unsplit.places, 1.6);
        expect(tag.offsetHeight).to.equal(unsplit.height);
      });
    }
  }

  it('stands in the same place inside something turned and scaled', async () => {
    const { tag } = await splitting(PROSE, '', 'rotate: 20deg; scale: 0.7');
    tag.style.rotate = tag.style.scale = '';
    expectSamePlaces(shownOf(tag), flowOf(tag), 1.6);
  });

  it('counts lines as they wrap', async () => {
    const { tag } = await splitting('One <b>two</b><br>three four', 'by="lines"');
    expect([textsOf(tag), indicesOf(tag)]).to.deep.equal([
      ['One', 'two', 'three four'],
      [0, 0, 1],
    ]);
  });

  const DIVISIONS = [
    ['by="letters"', '👩‍👩‍👧🇳🇴e\u0301', ['👩‍👩‍👧', '🇳🇴', 'e\u0301']],
    ['by="words"', '10\u00a0km away', ['10\u00a0km', 'away']],
    ['by="letters"', 'مرحبا بالعالم ok', ['مرحبا', 'بالعالم', 'o', 'k']],
    ['lang="ja"', '今日は「晴れ」。', ['今日', 'は', '「晴れ」。']],
  ] as const;
  for (const [attributes, text, pieces] of DIVISIONS) {
    it(`divides ${text} as its script does`, async () => {
      expect(textsOf((await splitting(text, attributes)).tag)).to.deep.equal(pieces);
    });
  }

  it('takes words beyond 2,000 letters, and the whole beyond 2,000 words', async () => {
    const letters = await splitting('abcdefghij '.repeat(201), 'by="letters"', 'font-size: 4px');
    expect(piecesOf(letters.tag)).to.have.length(201);
    letters.root.remove();
    const { tag } = await splitting('a '.repeat(2001), '', 'font-size: 4px');
    expect([piecesOf(tag).length, tag.getAnimations().length]).to.deep.equal([0, 1]);
  });

  it('capitalises only the letters that were, and underlines the spaces', async () => {
    const { tag } = await splitting('<u>ab cd</u>', 'by="letters"', 'text-transform: capitalize');
    const styles = piecesOf(tag).map((piece) => getComputedStyle(piece));
    expect(styles.map(({ textTransform }) => textTransform)).to.deep.equal([
      'capitalize',
      'none',
      'capitalize',
      'none',
    ]);
    expect([textsOf(tag), styles[1].textDecorationLine]).to.deep.equal([
      ['a', 'b ', 'c', 'd'],
      'underline',
    ]);
  });

  it('gives gradient text to its pieces, and leaves none for an ancestor to paint while it waits', async () => {
    const { tag } =
      await mountParts(`${gap(900)}<h1 style="background: linear-gradient(red, blue) text; color: transparent">
      <reveal-text id="tag">Two words</reveal-text></h1>`);
    const painted = textNodesOf(tag, '[data-piece]').filter(({ data, parentElement }) => {
      const { visibility, fontSize } = getComputedStyle(parentElement!);
      return data && visibility === 'visible' && fontSize !== '0px';
    });
    expect([painted.length, spokenOf(tag)]).to.deep.equal([0, 'Two words']);
    expect(getComputedStyle(piecesOf(tag)[1]).backgroundImage).to.contain('linear-gradient');
  });

  it('lands with its mask well clear of descenders', async () => {
    const { tag } = await splitting(
      '<i>jog</i>',
      'preset="rise" duration="100"',
      'line-height: 0.9',
    );
    advance(99.9);
    expect(
      parseFloat(getComputedStyle(piecesOf(tag)[0]).clipPath.slice('inset('.length)),
    ).to.be.below(-50);
  });

  it('types each piece at once, with no limit to its length', async () => {
    const { tag } = await splitting('abc', 'preset="type" by="letters" stagger="2s"');
    advance(2100);
    expect(piecesOf(tag).map((piece) => cssNumber(piece, 'opacity'))).to.deep.equal([1, 1, 0]);
  });

  it('waits dimmed with `dim`, and split with `none`', async () => {
    const { dim, none } = await mountParts(
      `${gap(900)}<reveal-text id="dim" preset="dim">A b</reveal-text><reveal-text id="none" preset="none">A b</reveal-text>`,
    );
    expect([cssNumber(dim, 'opacity'), cssNumber(piecesOf(dim)[1], 'opacity')]).to.deep.equal([
      1, 0.2,
    ]);
    expect(piecesOf(none).map((piece) => piece.style.getPropertyValue('--reveal'))).to.deep.equal([
      '0',
      '0',
    ]);
  });

  it('follows a change of width from the same moment', async () => {
    const { tag } = await splitting(PROSE, 'by="lines" duration="1s"');
    const events = record(tag, 'reveal motionstart');
    advance(500);
    tag.style.width = '150px';
    await frames();
    expectSamePlaces(shownOf(tag), flowOf(tag), 1.6);
    expect([cssNumber(piecesOf(tag)[0], 'opacity').toFixed(1), events]).to.deep.equal(['0.5', []]);
  });

  it('shows what React and Vue write, at any moment', async () => {
    const { react, vue } = await mountParts('<div id="react"></div><div id="vue"></div>');
    const root = createRoot(react);
    const render = (word: string, more?: string) =>
      flushSync(() =>
        root.render(
          createElement(
            'reveal-text',
            null,
            'Hello ',
            word,
            more && createElement('b', null, more),
          ),
        ),
      );
    const word = ref('old');
    const app = createApp({ render: () => h('reveal-text', `Hello ${word.value}`) });
    render('old');
    app.mount(vue);
    await until(() => piecesOf(react).length && piecesOf(vue).length);
    render('new ', 'day');
    word.value = 'new';
    await nextTick();
    await flush();
    expect([textsOf(react), textsOf(vue)]).to.deep.equal([
      ['Hello', 'new', 'day'],
      ['Hello', 'new'],
    ]);
    advance(2000);
    expect([react.textContent, vue.textContent]).to.deep.equal(['Hello new day', 'Hello new']);
    root.unmount();
    app.unmount();
  });

  const COPIES = {
    ...MORPHS,
    'its own markup': (root: Element) => (root.innerHTML += ''),
    normalize: (root: Element) => root.normalize(),
  };
  for (const [name, change] of Object.entries(COPIES)) {
    it(`keeps its text through ${name}`, async () => {
      const markup = '<reveal-text>One <b>two</b> three</reveal-text>';
      const { root } = await mountParts(markup);
      await until(() => piecesOf(root).length);
      change(root, markup);
      await frames(3);
      advance(2000);
      expect(root.firstElementChild.innerHTML).to.equal('One <b>two</b> three');
    });
  }

  for (const tag of ['p', 'reveal-text', 'tween-value']) {
    it(`comes whole, and lets a counter on the same <${tag}> count`, async () => {
      const text = tag === 'reveal-text' ? '' : 'data-reveal-text';
      const count =
        tag === 'tween-value'
          ? 'count easing="linear"'
          : 'data-tween-value="count; easing: linear"';
      const { both } = await mountParts(
        `<${tag} id="both" ${text} ${count}>Over 300 sold</${tag}>`,
      );
      await until(() => both.hasAttribute('data-revealed'));
      // The counter looks again once the entrance has begun.
      await frames(5);
      advance(750);
      await flush();
      expect(both.querySelector('[data-sw-drawn]').shadowRoot.textContent).to.equal(
        'Over 150 sold',
      );
      advance(750);
      await flush();
      expect([both.innerHTML, getComputedStyle(both).opacity]).to.deep.equal([
        'Over 300 sold',
        '1',
      ]);
    });
  }

  it('comes whole if it has a drop cap', async () => {
    const { tag } = await mountParts(`<style>p::first-letter { float: left; font-size: 3em }</style>
      <reveal-text id="tag"><p>Once upon a time</p></reveal-text>`);
    await until(() => tag.hasAttribute('data-moving'));
    advance(50);
    expect(piecesOf(tag)).to.be.empty;
    expect(tag.getAnimations()).not.to.be.empty;
  });

  it('leaves a counter inside it to count', async () => {
    const { tag, count } = await splitting(
      'Over <span id="count" data-tween-value="count; easing: linear">300</span> sold',
    );
    await frames();
    advance(500);
    await flush();
    expect([
      textsOf(tag),
      count.querySelector('[data-sw-drawn]').shadowRoot.textContent,
    ]).to.deep.equal([['Over', 'sold'], '100']);
    advance(2000);
    expect(tag.textContent).to.equal('Over 300 sold');
  });

  it('takes its turn in a sequence', async () => {
    const { after } =
      await mountParts(`<motion-sequence><reveal-text duration="100">A b c</reveal-text>
      <tween-value id="after" duration="100" easing="linear"></tween-value></motion-sequence>`);
    advance(230);
    expect(after.value).to.be.closeTo(0.5, 1e-6);
  });

  it('never splits under reduced motion', async () => {
    const { tag } = await mountParts(
      '<reveal-text id="tag" preset="none" reduced-motion="always">A b</reveal-text>',
    );
    expect(tag.innerHTML).to.equal('A b');
  });

  it('keeps its text, its line breaks and its name, whatever is in it', () => {
    const word = fc.constantFrom(
      'a',
      'waffle',
      'AVATAR',
      'well-known',
      '(yes)',
      '—',
      '10\u00a0km',
      'שלום',
      'مرحبا',
      '今日は晴れ。',
      'ภาษาไทย',
      '🙂',
      'über',
    );
    const run = fc.array(word, { minLength: 1, maxLength: 4 }).map((words) => words.join(' '));
    const part = fc.tuple(
      fc.constantFrom(
        '$',
        '$ ',
        '<em>$</em> ',
        '<a href="#">$</a>',
        '<b>$ <i>x</i></b>',
        '$<br>',
        '<!-- -->$ ',
      ),
      run,
    );
    const content = fc
      .array(part, { minLength: 1, maxLength: 5 })
      .map((parts) => parts.map(([form, text]) => form.replace('$', text)).join(''));
    return checkAsync(
      fc.asyncProperty(
        content,
        fc.constantFrom('words', 'lines', 'letters'),
        fc.constantFrom('ltr', 'rtl'),
        async (markup, by, dir) => {
          const { tag, root, unsplit } = await splitting(markup, `by="${by}" dir="${dir}"`);
          try {
            const lines = (places) =>
              places.map(({ letter, y }) => letter + Math.round(y / 10)).join();
            expect([lines(flowOf(tag)), spokenOf(tag)]).to.deep.equal([
              lines(unsplit.places),
              unsplit.spoken,
            ]);
            expect(textsOf(tag).join('').replace(/\s/g, '')).to.equal(
              unsplit.spoken.replace(/\s/g, ''),
            );
            advance(5000);
            expect(tag.innerHTML).to.equal(unsplit.html);
            expect(
              [...tag.childNodes].every((node, index) => node === unsplit.nodes[index]),
            ).to.equal(true);
          } finally {
            root.remove();
          }
        },
      ),
      25,
    );
  });
});

describe('<reveal-text> in real time', () => {
  it('brightens from having waited dimmed', async () => {
    const { tag } = await mountParts(
      '<reveal-text id="tag" preset="dim" duration="50" stagger="900">One two</reveal-text>',
    );
    await until(
      () =>
        piecesOf(tag)
          .map((piece) => cssNumber(piece, 'opacity'))
          .join() === '1,0.2',
    );
  });
});

describe('<reveal-text scrub>', () => {
  useBarePage();
  const TEXT =
    '<reveal-text id="tag" scrub preset="fade" offset="start end, start 50%">One two three</reveal-text>';

  it('plays both ways with scrolling, and rests', async () => {
    const { tag } = await mountParts(gap(1000) + TEXT + gap(1000));
    const seen: unknown[] = [];
    for (const top of [550, 800, 475, 0]) {
      await scrollPage(top);
      seen.push([tag.value, piecesOf(tag).length, cssNumber(tag, 'opacity')]);
      if (top === 475) await expectAsleep();
    }
    expect(seen).to.deep.equal([
      [0.5, 3, 1],
      [1, 0, 1],
      [0.25, 3, 1],
      [0, 0, 0],
    ]);
  });

  it('is complete when its scroller ends, or if nothing scrolls', async () => {
    const { tag, root } = await mountParts(gap(1000) + TEXT);
    await scrollPage(5000);
    expect([tag.value, tag.innerHTML]).to.deep.equal([1, 'One two three']);
    root.firstElementChild.style.height = '500px';
    await frames(4);
    expect([tag.value, cssNumber(tag, 'opacity')]).to.deep.equal([1, 1]);
  });
});
