// Each reason for standing still is named, and none is seen where all is well.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { effectsOf, inspect, panelOf, press, problemsOf, LOADER } from './inspector.mjs';
import { nextFrames, until } from './observe.mjs';
import { open, RECIPES } from './site.mjs';

const css = (rules) => `<style>${rules}</style>`;
const USES = css('spring-value { opacity: calc(1 - var(--spring-value) / 2) }');
const STORY = (overflow) =>
  `<main style="overflow-x:${overflow}"><scroll-progress name="opacity" style="height:300vh">
    <p style="position:sticky;top:0">Pinned</p></scroll-progress></main>`;
const EFFECTS = '<link rel="stylesheet" href="/styles/effects.css">';
const TICKER = '<motion-marquee id="news">A</motion-marquee>';
const button = (attributes) => `${TICKER}<button ${attributes}>Pause</button>`;
const styled = (style) =>
  css(`spring-value { ${style} }`) + '<spring-value to="1">A</spring-value>';
const slid = (limits, range) => `<input id="dial" type="range" ${limits}>
  <spring-value follow="#dial" name="opacity" output="0.5, 1" ${range}>A</spring-value>`;
const sheet = readFileSync(new URL('../../styles/effects.css', import.meta.url), 'utf8');
/** Each class of that sheet, with the tag that its comment begins with. */
const READY_MADE = [...sheet.matchAll(/\/\*[\s*]*<([\w-]+)[^]*?\*\/\s*\.([\w-]+)/g)];
assert.equal(READY_MADE.length, new Set(sheet.match(/^\.sw-[\w-]+/gm)).size);
const WARNS = { expected: /^Springwire:/ };

/** The markup, a pattern for each problem that it has, and options for the page. */
const FAULTS = {
  'a misspelt attribute': [
    '<reveal-on-view stager><p>A</p></reveal-on-view>',
    /no attribute stager. Did you mean stagger\?/,
  ],
  'a misspelt attribute, far down the page': [
    '<reveal-on-view data-preset="fade" style="margin-top:900vh">A</reveal-on-view>',
    /Did you mean preset\?/,
  ],
  'a misspelt option': [
    '<p data-reveal-on-view="once; dealy: 100">A</p>',
    [/no option dealy. Did you mean delay\?/, /takes only/],
    WARNS,
  ],
  'a cycle of bare text': ['<motion-cycle>shops, studios</motion-cycle>', /holds only text/],
  'a cycle around a list': [
    '<motion-cycle><ul><li>A</li><li>B</li></ul></motion-cycle>',
    /is the only one/,
  ],
  'a cycle that is no grid': [
    '<motion-cycle style="display:block"><b>A</b><b>B</b></motion-cycle>',
    /do not share one place/,
  ],
  'a paused carousel with no autoplay': ['<fluid-scroll paused>A</fluid-scroll>', /Add autoplay/],
  'a misspelt tag': ['<reveal-on-veiw>A</reveal-on-veiw>', /Did you mean reveal-on-view\?/],
  'a misspelt data attribute': [
    '<p data-paralax-layer>A</p>',
    /Did you mean data-parallax-layer\?/,
  ],
  'a missing data-': ['<p reveal-on-view>A</p>', /Did you mean data-reveal-on-view\?/],
  'a misspelt class': ['<p class="sw-revael-fade">A</p>', /Did you mean sw-reveal\?/],
  'a value that cannot be read': [
    '<reveal-on-view duration="long">A</reveal-on-view>',
    /duration is "long", but must be a time/,
    WARNS,
  ],
  'a variable that no style uses': [
    css('spring-value { scale: var(--spring-values) }') + '<spring-value to="1">A</spring-value>',
    /no style on it or inside it uses var\(--spring-value\)/,
  ],
  'a variable that is used only outside the tag': [
    css('.bar { scale: var(--scroll-progress) 1 }') +
      '<scroll-progress page></scroll-progress><p class="bar">A</p>',
    /uses var\(--scroll-progress\)/,
  ],
  '--spring-to on a child': [
    USES +
      css('.card:hover { --spring-to: 1 }') +
      '<spring-value><p class="card">A</p></spring-value>',
    /--spring-to is set on <p class="card">, which is inside the spring/,
  ],
  '--spring-to on a parent': [
    USES + css('main:hover { --spring-to: 1 }') + '<main><spring-value>A</spring-value></main>',
    /<main>, which is around the spring/,
  ],
  'a spring with no target': [`${USES}<spring-value>A</spring-value>`, /has nowhere to go/],
  'a spring that rests at scale 0': [
    css('spring-value { scale: var(--spring-value); &:hover { --spring-to: 1 } }') +
      '<spring-value>A</spring-value>',
    /rests at a scale of 0/,
  ],
  'an inline element that a variable moves': [
    css('.up span { translate: 0 calc(var(--spring-value) * 9px) }') +
      '<spring-value class="up" to="1"><span>A</span></spring-value>',
    /<span>: CSS cannot move an element with display: inline/,
  ],
  'an inline element that is moved by name': [
    '<a data-spring-value="to: 2; name: scale">A</a>',
    /<a>: CSS cannot move/,
  ],
  'an inline element that is revealed': [
    '<b class="sw-reveal">A</b>',
    /<b class="sw-reveal">: CSS cannot move/,
  ],
  'steps in a wrapper': [
    '<scroll-steps><div><h2>A</h2><h2>B</h2></div></scroll-steps>',
    /<div> is the only one/,
  ],
  'stagger on bare text': ['<reveal-on-view stagger>A B C</reveal-on-view>', /use <reveal-text>/],
  'an ancestor that defeats sticky': [STORY('hidden'), /cannot stick inside <main>/],
  'an ancestor that keeps a track from pinning': [
    '<main style="overflow:hidden"><scroll-track><p style="width:300vw">A</p></scroll-track></main>',
    /cannot pin inside <main>/,
    WARNS,
  ],
  "the device's reduced motion": [
    '<reveal-on-view>A</reveal-on-view><p class="sw-count">12</p>',
    /Your device asks for reduced motion/,
    { reducedMotion: 'reduce' },
  ],
  "the page's reduced motion": [
    '<main data-reduced-motion="always"><reveal-on-view>A</reveal-on-view></main>',
    /data-reduced-motion on <main>/,
  ],
  'a media that does not match': [
    '<reveal-on-view media="(width < 30em)">A</reveal-on-view>',
    /media="\(width < 30em\)" does not match/,
  ],
  'a disabled tag': ['<reveal-on-view disabled>A</reveal-on-view>', /is disabled/],
  'a region that is off': [
    '<main data-springwire="off"><p data-reveal-on-view>A</p></main>',
    /not read inside data-springwire="off"/,
  ],
  'a class that only sets an option': ['<p class="sw-delay-100">A</p>', /does nothing alone/],
  'markup for AOS': ['<p data-aos="fade">A</p>', /springwire.compat.js/],
  'a preset as a class': ['<p class="sw-fade-up">A</p>', /Did you mean sw-reveal-fade-up\?/],
  'a class with a unit': ['<p class="sw-reveal sw-delay-0.5s">A</p>', /with no unit or sign/],
  'a stagger with a time': ['<p class="sw-reveal sw-stagger-200">A</p>', /mean sw-stagger\?/],
  'a class with a dot': ['<p class=".sw-reveal">A</p>', /sw-reveal with no dot/],
  'an option as an attribute of its own': [
    '<p data-reveal-on-view data-delay="300" data-target="#menu">A</p>',
    /Write data-reveal-on-view="delay: 300"/,
  ],
  'a preset that is nearly one': [
    '<p class="sw-reveal-slide-in">A</p>',
    /^preset is "slide-in". Did you mean blur-in, scale-in, slide-left, slide-right, zoom-in\?$/,
    WARNS,
  ],
  'a comma between options': [
    '<p data-reveal-on-view="preset: zoom-in, delay: 200">A</p>',
    /Put a semicolon between options/,
    WARNS,
  ],
  'an id with no #': [
    '<input id="pad"><spring-value follow="pad" name="order">A</spring-value>',
    /Did you mean #pad\?/,
    WARNS,
  ],
  'a value with no unit': [
    '<tween-value name="rotate" values="0, 45">A</tween-value>',
    /rotate needs a unit. Write 45deg/,
  ],
  'a style with no unit': [styled('translate: 0 calc(var(--spring-value) * -10)'), /not valid CSS/],
  'a unit after a variable': [styled('width: var(--spring-value)px'), /not valid CSS/],
  'a sum with no spaces': [styled('scale: calc(1+0.2*var(--spring-value))'), /not valid CSS/],
  "a reveal that the author's style hides": [
    css('p { opacity: 0 }') + '<p class="sw-reveal">A</p>',
    /Your own CSS gives it opacity: 0/,
  ],
  'stagger around one list': [
    '<reveal-on-view stagger><ul><li>A<li>B</ul></reveal-on-view>',
    /<ul> is the only one/,
  ],
  'a counter with no number': ['<tween-value count>many</tween-value>', /there is none/],
  'a tag around a row': [
    '<table><reveal-on-view><tr><td>A</tr></reveal-on-view></table>',
    /cannot stand around a row/,
  ],
  'a ready-made class without its sheet': [
    '<pointer-position class="sw-tilt">A</pointer-position>',
    /sw-tilt needs <link .*effects.css/,
  ],
  ...Object.fromEntries(
    READY_MADE.map(([, tag, name]) => [
      `${name} without its tag`,
      [
        `${EFFECTS}${TICKER}<p class="${name}">A</p>`,
        new RegExp(`${name} works only on or inside <${tag}>`),
      ],
    ]),
  ),
  'a ready-made class inside another tag': [
    `${EFFECTS}<reveal-on-view><p class="sw-tilt">A</p></reveal-on-view>`,
    /sw-tilt works only on or inside <pointer-position>/,
  ],
  'an attribute from another library': [
    '<reveal-on-view animation="zoom-in">A</reveal-on-view>',
    /has no attribute animation\./,
  ],
  'a tag with the wrong last word': [
    `${TICKER}<reveal-on-scroll>A</reveal-on-scroll>`,
    /Did you mean reveal-on-view/,
  ],
  'a variable named without its hyphens': [
    `${css('p { scale: var(--size) }')}<spring-value name="size" to="2"><p>A</p></spring-value>`,
    /Write name="--size"/,
  ],
  'a reveal with no preset and no style': [
    '<reveal-on-view preset="none">A</reveal-on-view>',
    /no style on it or inside it uses var\(--reveal\)/,
  ],
  'x as a name': ['<spring-value name="x" to="100">A</spring-value>', /Use name="translate"/],
  'a reveal that its author hides with visibility': [
    '<p class="sw-reveal" style="visibility:hidden">A</p>',
    /gives it visibility: hidden/,
  ],
  'a block inside a tag inside a paragraph': [
    '<p><reveal-on-view><div>A</div></reveal-on-view></p>',
    /cannot hold a block/,
  ],
  'a reading bar that closes itself': [
    `${EFFECTS}<scroll-progress page class="sw-reading-bar" /><p>A</p>`,
    /End it with <\/scroll-progress>/,
  ],
  'a reading bar with no page': [
    `${EFFECTS}<scroll-progress class="sw-reading-bar"></scroll-progress>`,
    /Add page\./,
  ],
  'a trigger with no from': [
    '<spring-value name="scale" to="2" trigger="click">A</spring-value>',
    /has nothing to play. Add from\./,
  ],
  'a slider with an output and no range': [slid('min="5"', ''), /Set range to 5, 100\./],
  'a misspelt default, named once for both kinds of reveal': [
    '<main data-reveal-defaults="dealy: 9"><p class="sw-reveal">A</p><p class="sw-words">B</p></main>',
    /data-reveal-defaults .*dealy/,
    WARNS,
  ],
  'a spring with no from in a sequence': [
    '<motion-sequence><spring-value name="scale" to="2">A</spring-value></motion-sequence>',
    /Add from\./,
  ],
  'a slider that an output may be meant to multiply': [
    '<input id="dial" type="range"><spring-value follow="#dial" output="0, 12" text>A</spring-value>',
    /If output is meant to multiply, ignore this/,
  ],
  "a tween with its slider's range": [
    `<input id="dial" type="range">
    <tween-value follow="#dial" name="rotate" range="0, 100" output="0deg, 90deg">A</tween-value>`,
    /Remove range\./,
  ],
  'an input outside the data-* form': [
    '<input id="dial" type="range"><p data-spring-value="follow: #dial; name: opacity">A</p>',
    /the input must be inside the element/,
    WARNS,
  ],
  'a button for a part of a sequence': [
    `<motion-sequence><tween-value id="part" name="opacity">A</tween-value></motion-sequence>
    <button commandfor="part" command="--sw-play">Play</button>`,
    /Point commandfor at the sequence/,
  ],
  'a misspelt attribute for defaults': [
    '<main data-reveal-default="once"><p class="sw-reveal">A</p></main>',
    /Did you mean data-reveal-defaults\?/,
  ],
  'an element as a reading bar that closes itself': [
    `${EFFECTS}<div data-scroll-progress="page" class="sw-reading-bar" /><h1>A</h1>`,
    /End it with <\/div>/,
  ],
  'a misspelt default on a reveal': [
    '<main class="sw-reveal" data-reveal-defaults="dealy: 9"><p class="sw-reveal">A</p></main>',
    /data-reveal-defaults .*dealy/,
    WARNS,
  ],
  'an inline layer, as a class': ['<span class="sw-parallax">A</span>', /It cannot move/, WARNS],
  'commandfor with a #': [button('commandfor="#news" command="--sw-toggle"'), /an id with no #/],
  'commandfor with no such id': [button('commandfor="new" command="--sw-play"'), /the id new\./],
  'a command with no prefix': [button('commandfor="news" command="toggle"'), /mean --sw-toggle/],
  'an unknown command': [button('commandfor="news" command="--sw-stop"'), /Use one of --sw-play/],
  'a command that its effect lacks': [
    button('commandfor="news" command="--sw-next"'),
    /no effect that takes --sw-next/,
    WARNS,
  ],
  'a rule in the body': [
    '<p data-reveal-on-view>A</p><meta name="springwire" content="p" class="sw-reveal">',
    /only in the .?<head>/,
  ],
  'a rule that matches nothing': [
    '<meta name="springwire" content=".none" class="sw-reveal"><script>document.head.append(document.querySelector("[name=springwire]"))</script>',
    /\.none.? matches nothing/,
  ],
  'a misspelt hover class': ['<p class="sw-hover-lfit">A</p>', /sw-hover-lift/],
  'a hover class on an inline element': ['<b class="sw-hover-lift">A</b>', /display: inline/],
  'a command on a link': [`${TICKER}<a commandfor="news" command="--sw-play">A</a>`, /Only a <but/],
  'a command on a button that submits': [
    `<form>${button('commandfor="news" command="--sw-play"')}</form>`,
    /needs type="button"/,
  ],
  'the guess data-reveal': ['<p data-reveal="fade-up">A</p>', /mean data-reveal-on-view\?/],
  'the guess data-parallax': ['<p data-parallax>A</p>', /mean data-parallax-layer\?/],
  'a guessed counter': ['<p data-countup>12</p>', /mean data-tween-value="count"\?/],
  'a guessed tag': ['<scroll-reveal>A</scroll-reveal>', /mean reveal-on-view\?/],
  'a guessed class': ['<p class="sw-fade-in">A</p>', /mean sw-reveal\?/],
  'a hidden limit': ['<p data-reveal-on-view="delay: 2e9">A</p>', /than 1,000,000,000/, WARNS],
  'a limit far into a long value': [
    `<reveal-on-view target="${'p, '.repeat(40)}${':is('.repeat(6)}a${')'.repeat(6)}">A</reveal-on-view>`,
    /nested too deep/,
    WARNS,
  ],
  'sw-press on a plain button': [
    `${EFFECTS}<button class="sw-press">A</button>`,
    /Add data-pointer-position to this element/,
  ],
  'a rule for pieces with no text': [css('[data-piece] { color: red }'), /needs a <reveal-text>/],
  'a lasting look for pieces': [
    css('[data-piece]:hover { color: red }') + '<reveal-text>A b</reveal-text>',
    /only while the text moves/,
  ],
  '--reveal on pieces that have a preset': [
    css('[data-piece] { opacity: var(--reveal) }') + '<reveal-text>A b</reveal-text>',
    /only with preset="none"/,
  ],
  'a missing script': ['<reveal-on-view>A</reveal-on-view>', /has not started/, { script: '' }],
};

describe('the inspector names', { concurrency: 2 }, () => {
  for (const [name, [markup, patterns, options]] of Object.entries(FAULTS)) {
    it(name, async (t) => {
      const page = await inspect(t, markup, options);
      const expected = [patterns].flat();
      const problems = await until(
        () => problemsOf(page),
        (list) => list.length >= expected.length,
      );
      assert.equal(problems.length, expected.length, problems.join('\n'));
      expected.forEach((pattern, index) => assert.match(problems[index], pattern));
    });
  }
});

it('one problem of many elements is listed once, and its button goes through them', async (t) => {
  const far = (id) => `<reveal-on-view id="${id}" onse style="margin-top:500vh">A</reveal-on-view>`;
  const page = await inspect(t, far('a') + far('b'), { script: LOADER });
  for (const id of ['a', 'b']) {
    await press(page, 'Show the next of 2');
    await page.locator(`#${id}[data-revealed]`).waitFor();
  }
});

it('a page with no effects is not called sound', async (t) => {
  const page = await inspect(t, '<p>A</p>');
  await panelOf(page).getByText('No Springwire effects found').waitFor();
});

it('what an unreadable sheet may put right is not counted', async (t) => {
  const page = await open(t, 'recipes/spring-to.html?inspect', { asFile: true });
  await panelOf(page).waitFor();
  await page.evaluate(() => document.body.append(document.createElement('spring-value')));
  await until(async () => (await problemsOf(page)).length);
  assert.match(
    (await problemsOf(page))[0],
    /cannot read recipe.css while the page is opened as a file/,
  );
  await panelOf(page).getByText('No problems found').waitFor();
  await panelOf(page).getByText('Could not be checked').waitFor();
});

const SOUND = {
  "Tailwind's classes": String.raw`<style>.hover\:\[--spring-to\:1\]:hover { --spring-to: 1 }
    .\32 xl\:a { opacity: var(--spring-value) }</style>
    <spring-value class="hover:[--spring-to:1]"><p class="2xl:a">A</p></spring-value>`,
  'nested, layered and conditional rules': `<style>@layer a { @media print { .card {
      &.open { --spring-to: 1 } > p::after { scale: var( --spring-value, 0) } } } }</style>
    <spring-value class="card"><p>A</p></spring-value>`,
  'keyframes, inline styles and followers': `<style>@keyframes a { to { opacity: var(--spring-value) } }</style>
    <spring-value to="1">A</spring-value>
    <scroll-progress id="way"></scroll-progress>
    <tween-value follow="#way" values="0, 1" style="opacity: var(--tween-value)">B</tween-value>`,
  'a motion of your own for pieces': `${css('[data-piece] { opacity: var(--reveal) }')}
    <reveal-text preset="none">A b</reveal-text>`,
  'sw-press with its attribute': `${EFFECTS}<button class="sw-press" data-pointer-position>A</button>`,
  'a cycle of words': '<motion-cycle fit><b>A</b><b>B</b></motion-cycle>',
  'the state that a tag writes': '<scroll-progress page direction>A</scroll-progress>',
  'a variable that has no value yet':
    '<pointer-position pixels style="translate: var(--pointer-left, 0)">A</pointer-position>',
  "the browser's commands, and the page's own": `${button('commandfor="news" command="--toggle"')}
    <dialog id="box"></dialog><button commandfor="box" command="show-modal">Open</button>`,
  'a ready-made class inside its tag': `${EFFECTS}<scroll-velocity><p class="sw-blur">A</p></scroll-velocity>`,
  'a ready-made class whose variable another effect writes': `${EFFECTS}
    <spring-value name="--pointer-x" to="1"><p class="sw-tilt">A</p></spring-value>`,
  'a variable in a shorthand, before one of its longhands': styled(
    'background: rgb(0 0 0 / var(--spring-value)); background-size: cover',
  ),
  'a property, when another element has a variable of that name': `${css('aside { opacity: var(--opacity, 1) }')}
    <spring-value name="opacity" to="1">A</spring-value><aside>B</aside>`,
  'a reveal that is styled by its marker': `${css('[data-revealed] { color: red }')}
    <reveal-on-view preset="none">A</reveal-on-view>`,
  "HTML's lower-case attributes, and a framework's": `<reveal-on-view tabindex="-1" slot="a" itemscope
    contenteditable="false" onclick="" onfocusin="" ontouchstart="" x-data @click="a" v-cloak _ngcontent-a>A</reveal-on-view>`,
  'a style with variables in fallbacks': styled(
    'translate: calc(var(--spring-value) * var(--far, var(--near, 2px))) !important',
  ),
  'a slider from 0 to 1, with no range': slid('max="1" step="any"', ''),
  'a slider with a range': slid('', 'range="0, 1"'),
  'a spring that a script will play':
    '<spring-value name="scale" to="2" trigger="manual">A</spring-value>',
  'a spring that starts by its velocity':
    '<spring-value name="scale" to="1" initial-velocity="9" trigger="click">A</spring-value>',
  'a reading bar with a link': `${EFFECTS}<scroll-progress page class="sw-reading-bar"><a href="#top">Top</a></scroll-progress>`,
  'a reading bar with labels': `${EFFECTS}<scroll-progress page class="sw-reading-bar"><p hidden>A</p>
    <span style="position:absolute;height:1px;overflow:hidden">B</span></scroll-progress>`,
  'a sticky box under overflow: clip': STORY('clip'),
  "HTML's own attributes, and other sw- classes": `<reveal-on-view id="a" lang="en" role="note" data-x
    class="sw-js"><p>A</p></reveal-on-view><p data-reveal-on-view="false" class="sw-reveal">B</p>`,
};

describe('the inspector finds nothing wrong with', { concurrency: 4 }, () => {
  async function assertSound(page) {
    const hasHover = await page.locator('[class*=sw-hover-]').count();
    await until(async () => hasHover || (await effectsOf(page)).length);
    // Markup counts as not started only after 2.5 s.
    await page.waitForTimeout(2600);
    await nextFrames(page);
    assert.deepEqual(await problemsOf(page), []);
    await panelOf(page).getByText('No problems found').waitFor();
  }

  for (const [name, markup] of Object.entries(SOUND))
    it(name, async (t) => assertSound(await inspect(t, markup)));
  for (const name of RECIPES)
    it(`the recipe ${name}`, async (t) =>
      assertSound(await open(t, `recipes/${name}.html?inspect`)));
});
