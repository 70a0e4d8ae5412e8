// What the plugin does to published pages, in a block theme and in a classic one.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { BLOCK_THEME, CLASSIC_THEME, VERSION } from '../../scripts/wordpress/programs.mjs';
import { box, opacity, style, until, untilSeen } from '../pages/observe.mjs';
import {
  addPost,
  addPosts,
  block,
  fetchPage,
  fixture,
  open,
  openWatching,
  optionsOn,
  paragraph,
  site,
} from './site.mjs';

const REVEAL = 'reveal-on-view';
const FADE = { [REVEAL]: { preset: 'fade', once: true } };

/** `head`, `body` or `none`, with one word for each copy of the loader. */
async function loaderIn(query) {
  const html = await fetchPage(query);
  const places = Array.from(html.matchAll(/<script[^>]*springwire\.auto\.js/g), ({ index }) =>
    index < html.indexOf('</head>') ? 'head' : 'body',
  );
  return places.join(' ') || 'none';
}

async function assertLoader(place, contents) {
  const ids = await addPosts(contents);
  const places = await Promise.all(ids.map((id) => loaderIn(`p=${id}`)));
  assert.deepEqual(
    contents.filter((_, index) => places[index] !== place),
    [],
  );
}

function useTheme(theme) {
  writeFileSync(join(site.folder, 'wp-content/mu-plugins/theme.php'), fixture('theme-code.php'));
  return site.php("switch_theme( $input ); update_option( 'theme_switched', false );", theme);
}

for (const theme of [BLOCK_THEME, CLASSIC_THEME]) {
  describe(`in ${theme}`, () => {
    before(() => useTheme(theme));

    it('the first screen enters with no flash', async (t) => {
      const id = await addPost(
        block('paragraph', { springwire: FADE }, '<p class="first">Hello</p>'),
        'author',
      );
      const { opacities } = await openWatching(t, id, 'p.first');
      await untilSeen(opacities, (value) => value === 1);
      const seen = await opacities();
      assert.ok(seen[0] < 0.05, `It began at ${seen[0]}`);
      assert.deepEqual(
        seen,
        seen.toSorted((a, b) => a - b),
      );
    });

    it('a post in the first stored format renders each effect in its place', async (t) => {
      const id = await addPost(fixture('first-format.html'), 'author');
      const page = await open(t, `/?p=${id}`, { viewport: { width: 1000, height: 500 } });
      const effects = (tag) =>
        page
          .locator(`[data-${tag}]`)
          .evaluateAll(
            (all, name) =>
              all.map((each) => [
                each.textContent.replace(/\s/g, ''),
                JSON.parse(each.getAttribute(name)),
              ]),
            `data-${tag}`,
          );
      assert.deepEqual(await optionsOn(page.locator('h2[data-reveal-text]'), 'reveal-text'), {
        by: 'words',
        once: true,
      });
      assert.deepEqual(await optionsOn(page.locator('p[data-tween-value]'), 'tween-value'), {
        count: true,
      });
      assert.deepEqual(
        (await effects(REVEAL)).map(([, options]) => options),
        [
          { preset: 'fade-up', delay: 100, once: true },
          { preset: 'zoom-in', duration: 800, stagger: 80 },
          {},
          { preset: 'fade', once: true, stagger: 80 },
          { preset: 'fade', once: true },
        ],
      );
      for (const text of ['First', 'On the cover']) {
        const holder = page.getByText(text, { exact: true }).locator('..');
        assert.equal((await optionsOn(holder, REVEAL)).stagger, 80);
      }
      assert.deepEqual(await optionsOn(page.locator('figure.wp-block-image'), 'parallax-layer'), {
        speed: -0.2,
      });

      const cover = page.locator('.wp-block-cover');
      const picture = cover.locator('img');
      await cover.evaluate((node) => node.scrollIntoView({ block: 'center' }));
      await until(
        () => opacity(page.getByText('On the cover')),
        (value) => value === 1,
      );
      const shift = await until(() => style(picture, 'translate'));
      await page.evaluate(() => scrollBy(0, -100));
      await until(
        () => style(picture, 'translate'),
        (value) => value !== shift,
      );
      const [outer, inner] = [await box(cover), await box(picture)];
      assert.ok(inner.top <= outer.top && inner.bottom >= outer.bottom, 'No edge shows');
      assert.equal(await style(cover, 'translate'), 'none');
      assert.deepEqual(await box(picture.locator('..')), outer);
    });

    it('a page with no effect has no trace of the plugin', async () => {
      const id = await addPost(paragraph('Plain'));
      assert.doesNotMatch((await fetchPage(`p=${id}`)).replaceAll('Springwire', ''), /springwire/);
    });

    it('reusable blocks, shortcodes and the block attribute bring the loader', async () => {
      const reusable = (post_content) => addPost({ post_type: 'wp_block', post_content });
      const outer = await reusable(block('block', { ref: await reusable(paragraph('In', FADE)) }));
      await assertLoader('head', [
        paragraph('Hi', FADE),
        block('block', { ref: outer }),
        '[moving]',
      ]);
    });

    it('a post that asks for its password, or shows as an excerpt, brings none', async () => {
      const post_content = paragraph('Secret', FADE);
      const [locked] = await addPosts([
        { post_content, post_password: 'word' },
        { post_content, post_title: 'Findable' },
      ]);
      assert.equal(await loaderIn(`p=${locked}`), 'none');
      assert.match(await fetchPage('s=Findable'), /Secret/);
      // This theme shows the posts that it finds in full.
      assert.equal(await loaderIn('s=Findable'), theme === 'twentytwentyfive' ? 'head' : 'none');
    });

    it('a comment is switched off, and brings no loader', async (t) => {
      const ids = await addPosts([paragraph('Plain'), paragraph('Moving', FADE)]);
      const comment =
        'Plain words\n\n<p data-reveal-on-view data-springwire="on">One</p>' +
        '<b class="sw-reveal">Two</b></div></li><reveal-on-view>Three</reveal-on-view>';
      await site.php(
        `foreach ( $input['ids'] as $id ) {
          wp_insert_comment( array( 'comment_post_ID' => $id, 'comment_content' => $input['comment'] ) );
        }`,
        { ids, comment },
      );
      assert.equal(await loaderIn(`p=${ids[0]}`), 'none');
      const page = await open(t, `/?p=${ids[1]}`);
      await page.locator('p[data-revealed]').waitFor();
      for (const text of ['Plain words', 'One', 'Two', 'Three']) {
        const element = page.getByText(text, { exact: true });
        assert.ok(await element.evaluate((node) => !!node.closest('[data-springwire=off]')), text);
        assert.equal(await opacity(element), 1);
      }
    });

    it('a theme can ask for the loader, and gets one copy', async () => {
      const [plain, moving] = await addPosts([paragraph('Plain'), paragraph('Moving', FADE)]);
      assert.equal(await loaderIn(`p=${plain}&wp_enqueue_scripts`), 'head');
      assert.equal(await loaderIn(`p=${moving}&wp_enqueue_scripts`), 'head');
      assert.equal(await loaderIn(`p=${plain}&wp_footer`), 'body');
      assert.equal(await loaderIn(`p=${moving}&wp_footer`), 'head');
    });

    it('the folder is named in the head, also if an optimiser joins the scripts', async () => {
      const id = await addPost(paragraph('Plain'));
      for (const hook of ['wp_enqueue_scripts', 'wp_footer']) {
        const html = await fetchPage(`p=${id}&${hook}&joined`);
        const [head] = html.split('</head>');
        assert.match(html, /joined\.js/);
        assert.equal(head.match(/<meta name="springwire-base" content="http/g).length, 1);
      }
    });

    it('a page that is flushed early, or has no template, still gets the loader', async () => {
      const [plain, moving] = await addPosts([paragraph('Plain'), paragraph('Moving', FADE)]);
      for (const way of ['flush', 'no_template']) {
        assert.match(await loaderIn(`p=${moving}&${way}`), /^(head|body)$/);
        assert.equal(await loaderIn(`p=${plain}&${way}`), 'none');
      }
    });
  });
}

describe('the loader', () => {
  before(() => useTheme(CLASSIC_THEME));

  const classes = (names) => names.split(' ').map((name) => `<p class="a ${name}">Text</p>`);

  it('comes for every form of markup', () =>
    assertLoader('head', [
      '<spring-value to="1">Text</spring-value>',
      '<smooth-scroll></smooth-scroll>',
      '<p title="a &gt; b" DATA-PARALLAX-LAYER=-0.2>Text</p>',
      `<p data-motion='{"preset":"fade"}'>Text</p>`,
      '<button commandfor="a" command="--sw-reduce-motion">Text</button>',
      '<div data-springwire="off"><p>Off</div><p data-reveal-text>On</p>',
      '<div data-springwire="off"><reveal-on-view>A tag still runs</reveal-on-view></div>',
      ...classes('sw-reveal sw-reveal-zoomIn sw-words sw-lines sw-letters sw-count'),
      ...classes('sw-parallax sw-parallax-30 sw-hover-lift'),
    ]));

  it('does not come for what only looks like an effect', () =>
    assertLoader('none', [
      '<p>Write &lt;reveal-on-view&gt;, data-reveal-on-view or class="sw-reveal".</p>',
      '<!-- <reveal-on-view> --><textarea><p data-reveal-text></textarea>',
      '<p data-reveal-on-view="false" data-motion="fast" title="sw-reveal">Text</p>',
      '<div data-springwire="off"><div></div><p data-reveal-on-view>Text</p></div>',
      '<button command="show-modal">Text</button>',
      paragraph('Text', { 'other-tag': {}, 'smooth-scroll': {} }),
      ...classes('sw-delay-100 sw-stagger sw-counter sw-parallax-box my-sw-reveal'),
    ]));

  it('comes for a widget, and is in the head', async (t) => {
    const id = await addPost(paragraph('Plain'));
    const setWidget = (content) =>
      site.php(
        `update_option( 'widget_block', array( 2 => array( 'content' => $input ) ) );
        wp_set_sidebars_widgets( array( 'sidebar-1' => array( 'block-2' ) ) );`,
        content,
      );
    await setWidget(paragraph('In the footer', FADE));
    t.after(() => setWidget(''));
    assert.equal(await loaderIn(`p=${id}`), 'head');
  });

  it('stays out of feeds and the REST API, whose content has the data-* form', async () => {
    const id = await addPost(paragraph('Text', FADE));
    for (const query of ['feed=rss2', `rest_route=/wp/v2/posts/${id}`]) {
      const text = await fetchPage(query);
      assert.match(text, /data-reveal-on-view=/);
      assert.doesNotMatch(text, /springwire\.auto|springwire-loader/);
    }
  });

  it('comes for a reusable block that holds itself', async () => {
    const ref = await addPost({ post_type: 'wp_block' });
    await site.php('wp_update_post( $input );', {
      ID: ref,
      post_content: paragraph('Again', FADE) + block('block', { ref }),
    });
    await assertLoader('head', [block('block', { ref })]);
  });

  it('comes for an archive of whole posts, and for a template part', async () => {
    await useTheme(BLOCK_THEME);
    const [plain] = await addPosts([
      paragraph('Plain'),
      { post_title: 'Listed', post_content: paragraph('Moving', FADE) },
    ]);
    const template = (post_type, post_name, post_content) =>
      addPost({
        post_type,
        post_name,
        post_content,
        tax_input: { wp_theme: [BLOCK_THEME], wp_template_part_area: ['footer'] },
      });
    const list = block('post-template', {}, block('post-content', {}));
    await template('wp_template', 'search', block('query', { query: { inherit: true } }, list));
    assert.equal(await loaderIn('s=Listed'), 'head');
    assert.equal(await loaderIn(`p=${plain}`), 'none');
    await template('wp_template_part', 'footer', paragraph('In the footer', FADE));
    assert.equal(await loaderIn(`p=${plain}`), 'head');
  });
});

describe('rendering', () => {
  const render = (contents) => site.php("return array_map( 'do_blocks', $input );", contents);
  const EMPTY = ` data-${REVEAL}="{}"`;

  it('marks each outer element, and changes nothing else', async () => {
    const cases = [
      ['Bare text', 'Bare text'],
      ['<p>A <b>b</b></p><hr/><p>C</p>', `<p${EMPTY}>A <b>b</b></p><hr${EMPTY}/><p${EMPTY}>C</p>`],
      [
        '<style>a>b{}</style><!-- <i> --><a title="a>b">$1</a>',
        `<style>a>b{}</style><!-- <i> --><a title="a>b"${EMPTY}>$1</a>`,
      ],
      ['<a href=/a/>A</a>', `<a href=/a/${EMPTY}>A</a>`],
      [`<p data-${REVEAL}="rise">Own</p>`, `<p data-${REVEAL}="rise">Own</p>`],
      ['<p class="cut off', '<p class="cut off'],
    ];
    assert.deepEqual(
      await render(
        cases.map(([html]) => block('my/block', { springwire: { [REVEAL]: {} } }, html)),
      ),
      cases.map(([, expected]) => expected),
    );
  });

  it('staggers the posts of a query, whichever of its two blocks asks', async () => {
    await addPosts(['One', 'Two']);
    const asks = { springwire: { [REVEAL]: { stagger: 80 } } };
    const query = (own, template) =>
      block(
        'query',
        { query: { perPage: 2, postType: 'post' }, ...own },
        `<div class="wp-block-query">${block('post-template', template, '<!-- wp:post-title /-->')}</div>`,
      );
    for (const html of await render([query(asks, {}), query({}, asks)]))
      assert.deepEqual(html.match(/<\w+(?=[^>]*data-reveal-on-view)/g), ['<ul']);
  });

  it('gives a comment template its entrance once', async () => {
    const list = block('comment-template', { springwire: FADE }, '<!-- wp:comment-content /-->');
    const id = await addPost(block('comments', {}, `<div class="wp-block-comments">${list}</div>`));
    await site.php(
      "wp_insert_comment( array( 'comment_post_ID' => $input, 'comment_content' => 'Hello' ) );",
      id,
    );
    const [comments] = /<ol[^>]*wp-block-comment-template.*?<\/ol>/s.exec(
      await fetchPage(`p=${id}`),
    );
    assert.deepEqual(comments.match(/<\w+(?=[^>]*data-reveal-on-view)/g), ['<ol']);
  });

  it("moves a cover's own picture or video, and nothing if it has none", async () => {
    const cover = (inner, springwire) =>
      block('cover', { springwire }, `<div class="wp-block-cover">${inner}</div>`);
    const video = '<video class="wp-block-cover__video-background"></video>';
    const parallax = { 'parallax-layer': { speed: -0.2 } };
    const [withVideo, aroundAnother] = await render([
      cover(`${video}<p>Text</p>`, parallax),
      cover(cover(video), parallax),
    ]);
    assert.match(withVideo, /<div [^>]*data-parallax-layer[^>]*><video [^>]*><\/video><\/div><p>/);
    assert.doesNotMatch(aroundAnother, /data-parallax-layer/);
  });

  it('skips broken settings, and keeps the content', async () => {
    const skipped = ['"fade"', '7', 'null', '[]', '[{"a":1}]', `{"${REVEAL}":true}`];
    skipped.push(`{"${REVEAL}":["fade"]}`, `{"${REVEAL}":`, '{"x onclick=alert(1) y":{}}');
    const emptied = ['{"delay":1e999}', '{"preset":{"a":[]}}', '{"once":null,"onclick":"x"}'];
    const stored = [...skipped, ...emptied.map((options) => `{"${REVEAL}":${options}}`)];
    assert.deepEqual(
      await render(
        stored.map((json) => block('my/block', `{"springwire":${json}}`, '<p>Kept</p>')),
      ),
      [...skipped.map(() => '<p>Kept</p>'), ...emptied.map(() => `<p${EMPTY}>Kept</p>`)],
    );
  });

  it('lets no markup out of a setting, through all the filters of a post', async (t) => {
    const preset = `"'><img id="out" src=x> --> &quot; [moving] \\ $0 "quoted" :) é`;
    const hostile = paragraph('Kept', { [REVEAL]: { preset } }) + paragraph('After');
    const page = await open(t, `/?p=${await addPost(hostile)}`, { expected: /preset is/ });
    const kept = page.getByText('Kept', { exact: true });
    assert.deepEqual(await optionsOn(kept, REVEAL), { preset });
    assert.equal(await page.locator('#out').count(), 0);
    assert.equal(await page.getByText('After', { exact: true }).count(), 1);
    await until(
      () => opacity(kept),
      (value) => value === 1,
    );
  });
});

describe('a picture in a frame', () => {
  before(() => useTheme(BLOCK_THEME));

  const SOURCE = '/wp-admin/images/w-logo-blue.png';
  const spacer = (height) => `<div style="height: ${height}px"></div>`;
  const cover = (speed, height) =>
    block(
      'cover',
      { springwire: { 'parallax-layer': { speed } } },
      `<div class="wp-block-cover" style="min-height: ${height}px"><img class="wp-block-cover__image-background" alt="" src="${SOURCE}"/></div>`,
    );
  const image = (attributes) =>
    block(
      'image',
      attributes,
      `<figure class="wp-block-image"><img src="${SOURCE}" alt="" style="width:300px;height:200px"/><figcaption>Words</figcaption></figure>`,
    );
  const FRAMED = { springwire: { 'parallax-layer': { speed: -0.3, cover: true } } };

  it('is enlarged no more than its travel needs, at most by 40%, and shows no edge', async (t) => {
    const blocks = [cover(-0.05, 430), cover(-0.2, 430), cover(1, 200), image(FRAMED)];
    const page = await open(t, `/?p=${await addPost(blocks.join(spacer(600)) + spacer(900))}`);
    await page.locator('[data-sw-frame] > [data-sw-scale]').nth(3).waitFor();
    const pictures = await page.evaluate(async () => {
      const found = [...document.querySelectorAll('[data-sw-frame] > img')].map((img) => ({
        img,
        spare: [],
      }));
      for (let top = 0; top < document.documentElement.scrollHeight; top += 100) {
        scrollTo({ top, behavior: 'instant' });
        await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
        for (const { img, spare } of found) {
          const [inner, outer] = [img, img.parentElement].map((each) =>
            each.getBoundingClientRect(),
          );
          spare.push([outer.top - inner.top, inner.bottom - outer.bottom]);
        }
      }
      return found.map(({ img, spare }) => [
        +getComputedStyle(img).scale,
        ...[0, 1].map((side) => Math.abs(Math.round(Math.min(...spare.map((each) => each[side]))))),
      ]);
    });
    assert.ok(pictures[0][0] < 1.2, `${pictures[0]}`);
    for (const [scale, ...spare] of pictures)
      assert.ok(scale <= 1.4001 && Math.max(...spare) <= 1, `${[scale, spare]}`);
  });

  it("takes an image's place, and leaves its caption still", async (t) => {
    const page = await open(t, `/?p=${await addPost(image({}) + image(FRAMED) + spacer(900))}`);
    await page.locator('[data-sw-scale]').waitFor();
    const [plain, framed] = await page
      .locator('figure.wp-block-image')
      .evaluateAll((figures) =>
        figures.map((figure) =>
          [...figure.children].map((each) => [
            each.offsetWidth,
            each.offsetHeight,
            each.style.translate,
          ]),
        ),
      );
    assert.deepEqual(framed, plain);
  });

  it('opens in the lightbox, also after an entrance', { skip: VERSION === 'oldest' }, async (t) => {
    const springwire = { ...FRAMED.springwire, ...FADE };
    const page = await open(
      t,
      `/?p=${await addPost(image({ springwire, lightbox: { enabled: true } }))}`,
    );
    await page.locator('figure[data-revealed] .springwire-frame').hover();
    await until(
      () => opacity(page.locator('figure button')),
      (value) => value === 1,
    );
    await page.locator('figure button').click();
    await page.locator('.wp-lightbox-overlay.active').waitFor();
    assert.deepEqual((await box(page.locator('.wp-lightbox-overlay'))).top, 0);
  });
});

describe('in a newer WordPress', { skip: VERSION === 'oldest' }, () => {
  const isShown = (locator) =>
    until(() =>
      locator.evaluate(
        (node) => node.checkVisibility({ opacityProperty: true }) && !node.closest('[data-moving]'),
      ),
    );

  for (const [name, onList, onTitle] of [
    ['an entrance on its titles', undefined, FADE],
    ['a stagger', { [REVEAL]: { stagger: 80, once: true } }, undefined],
  ]) {
    it(`a Query Loop with no page reload and ${name} shows after Next and Back, with slow files`, async (t) => {
      const search = name.replaceAll(' ', '');
      await addPosts(['First', 'Second'].map((word) => ({ post_title: `${word} ${search}` })));
      const list = block(
        'post-template',
        { springwire: onList },
        block('post-title', { springwire: onTitle }),
      );
      const pages = block('query-pagination', {}, block('query-pagination-next', {}));
      const query = { perPage: 1, postType: 'post', search, orderBy: 'title', order: 'asc' };
      const post_content = block(
        'query',
        { queryId: 1, query, enhancedPagination: true },
        `<div class="wp-block-query">${list}${pages}</div>`,
      );
      const slowly = (route) => setTimeout(() => route.continue().catch(() => {}), 1200);
      const page = await open(
        t,
        `/?page_id=${await addPost({ post_type: 'page', post_content })}`,
        {
          prepare: (tab) => tab.route('**/tags/parts/**', slowly),
        },
      );
      await page.evaluate(() => (window.isSamePage = true));
      await isShown(page.getByText(`First ${search}`));
      await page.getByRole('link', { name: 'Next Page' }).click();
      await isShown(page.getByText(`Second ${search}`));
      await page.goBack();
      await isShown(page.getByText(`First ${search}`));
      assert.equal(await page.evaluate(() => window.isSamePage), true);
    });
  }

  it('content in Details enters when that is opened', async (t) => {
    const details = `<details class="wp-block-details"><summary>More</summary>${paragraph('Inside', FADE)}</details>`;
    const page = await open(t, `/?p=${await addPost(block('details', {}, details))}`);
    await page.getByText('More', { exact: true }).click();
    await isShown(page.locator('details p[data-revealed]'));
  });

  it('a synced pattern keeps its motion where its text is overridden', async () => {
    const metadata = {
      name: 'Line',
      bindings: { __default: { source: 'core/pattern-overrides' } },
    };
    const post_content = block('paragraph', { metadata, springwire: FADE }, '<p>Usual</p>');
    const ref = await addPost({ post_type: 'wp_block', post_content });
    const id = await addPost(block('block', { ref, content: { Line: { content: 'Special' } } }));
    assert.match(await fetchPage(`p=${id}`), /<p [^>]*data-reveal-on-view[^>]*>Special</);
  });
});
