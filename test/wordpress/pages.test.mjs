// What the plugin does to published pages, in a block theme and in a classic one.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { BLOCK_THEME, CLASSIC_THEME } from '../../scripts/wordpress/programs.mjs';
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
      assert.equal(await loaderIn('s=Findable'), 'none');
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

    it('a page that is flushed early, or has no template, still gets the loader', async () => {
      const [plain, moving] = await addPosts([paragraph('Plain'), paragraph('Moving', FADE)]);
      for (const way of ['flush', 'no_template']) {
        assert.equal(await loaderIn(`p=${moving}&${way}`), 'body');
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
      ...classes('sw-parallax sw-parallax-30'),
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
        stored.map((json) => block('paragraph', `{"springwire":${json}}`, '<p>Kept</p>')),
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
