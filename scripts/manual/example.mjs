// A block of code as a page of its own, in demo/manual/examples.

const SCRIPT = /<script src="(springwire\.\w+\.js)".*?<\/script>/g;

const frame = (body) => `<!doctype html>
<html id="example" lang="en">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>Example · Springwire</title>
<link rel="icon" href="../../site/icon.svg" />
<link rel="stylesheet" href="../../site/example.css" />
<script src="../../site/motion-switch.js"></script>
<script src="../../site/inspect.js"></script>
${body}
`;

const markupPage = (code) =>
  frame(
    code
      .replace(SCRIPT, (tag, file) => tag.replace(file, `../../../dist/${file}`))
      .replace(/href="(\w+\.css)"/g, 'href="../../../styles/$1"'),
  );

/** A page opened as a file cannot import, so the names come from the global. */
const scriptPage = (code) =>
  frame(`<script src="../../../dist/springwire.min.js"></script>
<body>
<script src="../../site/example-log.js"></script>
<script type="module">
${code.replace(/^import (\{.*?\}) from 'springwire.*?';/gms, 'const $1 = Springwire;')}
</script>`);

/** Nothing for code that has nothing to show, such as the script line alone. */
export function examplePage(language, code) {
  if (language === 'js') return scriptPage(code);
  const rest = code.replace(SCRIPT, '');
  if (language === 'html' && rest !== code && rest.trim()) return markupPage(code);
}
