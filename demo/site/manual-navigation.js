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
  wide.onchange = () => (navigation.querySelector('details').open = wide.matches);
  wide.onchange();
  const current = navigation.querySelector('[aria-current]');
  if (current && wide.matches) navigation.scrollTop = current.offsetTop - innerHeight / 3;

  let loading;
  const loadSections = () =>
    (loading ??= new Promise((onload) => {
      document.head.append(create('script', { src: new URL('search-index.js', folder), onload }));
    }).then(() => window.manualSections));

  /** 0 unless it has every word. Headings count for more than text. */
  function scoreOf({ page, heading, text }, words) {
    const count = (within, word) => Math.min(within.toLowerCase().split(word).length - 1, 4);
    const scores = words.map(
      (word) => 10 * count(heading || page, word) + 2 * count(page, word) + count(text, word),
    );
    return scores.includes(0) ? 0 : scores.reduce((sum, score) => sum + score);
  }

  function resultOf({ page, heading, link, text }, [word]) {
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
    const sections = await loadSections();
    const words = field.value.toLowerCase().match(/[^\s"<>=?]+/g) ?? [];
    const found = (words.length ? sections : [])
      .map((section) => ({ section, score: scoreOf(section, words) }))
      .filter(({ score }) => score)
      .sort((first, second) => second.score - first.score);
    results.replaceChildren(
      ...found.slice(0, MOST_RESULTS).map(({ section }) => resultOf(section, words)),
    );
    status.textContent = words.length ? `Found: ${found.length || 'nothing'}` : '';
  }

  field.addEventListener('input', search);
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    await search();
    results.querySelector('a')?.click();
  });
}
