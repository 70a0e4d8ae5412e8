// The manual's search, and its contents, which fold away on a narrow screen.
{
  const MOST_RESULTS = 12;
  const EXCERPT = 110;
  const folder = new URL('../manual/', document.currentScript.src);
  const navigation = document.querySelector('.manual > nav');
  const [form, field, status, results] = ['form', 'input', '[role=status]', 'ol'].map((selector) =>
    navigation.querySelector(selector),
  );
  const create = (name, properties) => Object.assign(document.createElement(name), properties);

  const wide = matchMedia('(width >= 56em)');
  const contents = navigation.querySelector('details');
  wide.onchange = () => (contents.open = wide.matches);
  wide.onchange();
  const current = navigation.querySelector('[aria-current]');
  if (current && wide.matches) contents.scrollTop = current.offsetTop - innerHeight / 2;

  /** The manual's words, for others that readers type. */
  const SYNONYMS = { color: 'colour', colors: 'colours', center: 'centre', mobile: 'phone' };

  function indexOf(sections) {
    const index = new window.MiniSearch({
      fields: ['page', 'heading', 'summary', 'text'],
      storeFields: ['page', 'heading', 'link', 'text', 'weight'],
      tokenize: (text) => text.match(/[\p{L}\d]+/gu) ?? [],
      processTerm(term) {
        const word = term.toLowerCase();
        return Object.hasOwn(SYNONYMS, word) ? SYNONYMS[word] : word;
      },
      searchOptions: {
        combineWith: 'AND',
        prefix: true,
        fuzzy: (term) => (term.length > 6 ? 1 : 0),
        boost: { heading: 3, summary: 3, page: 2 },
        boostDocument: (_id, _term, { weight }) => weight,
      },
    });
    index.addAll(sections.map((section, id) => ({ ...section, id })));
    return index;
  }

  let loading;
  const loadIndex = () =>
    (loading ??= new Promise((onload) => {
      document.head.append(create('script', { src: new URL('search-index.js', folder), onload }));
    }).then(() => indexOf(window.manualSections)));

  function resultOf({ page, heading, link, text, terms: [word] }) {
    const start = text.lastIndexOf(' ', text.toLowerCase().indexOf(word) - 25) + 1;
    const item = create('li');
    item.append(
      create('a', {
        href: new URL(link, folder),
        textContent: heading ? `${page}: ${heading}` : page,
      }),
      create('span', { textContent: `${start ? '…' : ''}${text.slice(start, start + EXCERPT)}…` }),
    );
    return item;
  }

  async function search() {
    const found = (await loadIndex()).search(field.value);
    results.replaceChildren(...found.slice(0, MOST_RESULTS).map(resultOf));
    status.textContent = field.value.trim() ? `Found: ${found.length || 'nothing'}` : '';
  }

  field.addEventListener('input', search);
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    await search();
    results.querySelector('a')?.click();
  });
}
