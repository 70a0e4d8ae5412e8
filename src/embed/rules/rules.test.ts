import { expect } from '@open-wc/testing';
import { flush } from '../../../test/helpers/core.js';
import {
  captureWarnings,
  cssNumber,
  frames,
  gap,
  mountParts,
  until,
  useBarePage,
} from '../../../test/helpers/page.js';
import '../../define.js';

function addRule(content, attributes) {
  document.head.insertAdjacentHTML('beforeend', `<meta name="springwire" ${attributes}>`);
  return Object.assign(document.head.lastElementChild, { content });
}

const valueOf = (element) => element.style.getPropertyValue('--spring-value');

describe('A rule in the head', () => {
  useBarePage();
  const warnings = captureWarnings();
  afterEach(() =>
    document.head.querySelectorAll('meta[name=springwire]').forEach((each) => each.remove()),
  );

  it('gives its attributes and classes to what matches, and rewrites no markup', async () => {
    const rule = addRule('.a, .b', 'data-spring-value="3" class="sw-reveal"');
    const { a, other } = await mountParts(
      `${gap(1000)}<p id="a" class="a">A</p><p id="other">B</p>`,
    );
    expect([valueOf(a), cssNumber(a, 'opacity'), valueOf(other), valueOf(rule)]).to.deep.equal([
      '3',
      0,
      '',
      '',
    ]);
    expect([a.className, a.hasAttribute('data-spring-value')]).to.deep.equal(['a', false]);
  });

  it('may be added, changed and removed later', async () => {
    const { a, b } = await mountParts('<p id="a">A</p><p id="b">B</p>');
    const rule = addRule('#a', 'data-spring-value="3"');
    await flush();
    expect([a, b].map(valueOf)).to.deep.equal(['3', '']);
    rule.content = '#b';
    rule.dataset.springValue = '4';
    await flush();
    expect([a, b].map(valueOf)).to.deep.equal(['', '4']);
    rule.remove();
    await flush();
    expect(b.outerHTML).to.equal('<p id="b">B</p>');
  });

  it('does not hide what has been seen', async () => {
    const { a } = await mountParts('<p id="a">A</p>');
    await until(() => performance.getEntriesByType('paint').length);
    addRule('#a', 'class="sw-reveal"');
    await flush();
    expect(cssNumber(a, 'opacity')).to.equal(1);
    await until(() => a.hasAttribute('data-revealed'));
    expect(a.getAnimations()).to.have.length(0);
  });

  it("yields to the element's own markup, and to a later rule", async () => {
    addRule('.a', 'data-spring-value="1"');
    addRule('#later', 'data-spring-value="2"');
    addRule('#spared', 'data-spring-value="false"');
    const { root } = await mountParts(
      `<p class="a"></p><p class="a" id="later"></p><p class="a" id="spared"></p><p class="a" data-spring-value="5"></p>
      <p class="a" data-spring-value="false"></p><spring-value class="a" to="6"></spring-value>`,
    );
    expect([...root.children].map(valueOf)).to.deep.equal(['1', '2', '', '5', '', '6']);
    root.children[3].removeAttribute('data-spring-value');
    await frames();
    expect(valueOf(root.children[3])).to.equal('1');
  });

  it('is confined, stops where the form is off, and counts only in the head', async () => {
    addRule('#a', 'data-spring-value="to: 9; name: z-index"');
    addRule('#off', 'data-spring-value="1"');
    const { a, off, body } = await mountParts(
      `<p id="a"></p><div data-springwire="off"><p id="off"></p></div>
      <meta name="springwire" content="#body" data-spring-value="1"><p id="body"></p>`,
    );
    expect([a.style.zIndex, valueOf(off), valueOf(body), warnings.length]).to.deep.equal([
      '',
      '',
      '',
      1,
    ]);
  });

  it('with a bad value warns once, however many elements it matches', async () => {
    addRule('.a', 'data-spring-value="to: 2; mass: heavy"');
    const { root } = await mountParts('<p class="a"></p>'.repeat(3));
    expect([...root.children].map(valueOf)).to.deep.equal(['2', '2', '2']);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('mass is "heavy"');
  });

  it('that cannot be read warns once, and the others work', async () => {
    addRule('p:::', 'class="sw-reveal"');
    addRule('#a', 'data-spring-value="1"');
    const { a } = await mountParts('<p id="a"></p>');
    addRule('#b', 'class="sw-reveal"');
    await flush();
    expect([valueOf(a), warnings]).to.deep.equal([
      '1',
      ['Springwire: <meta> content is "p:::", but must be a CSS selector.'],
    ]);
  });
});
