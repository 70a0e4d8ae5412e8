// Writes everything that is derived from the source: the manifest, editor data, JSX types, the
// style sheet, the record of the public surface, the tables in docs/tags and the gallery.
// With --check it writes nothing, and fails if any of them is stale.
import { galleryPage } from '../../demo/gallery/page.mjs';
import { styleSheet } from '../early-styles.mjs';
import { customElements } from './custom-elements.mjs';
import { cssData, htmlData } from './editor-data.mjs';
import { jsxTypes } from './jsx-types.mjs';
import { publicApi } from './public-api.mjs';
import { tagPage } from './tag-page.mjs';
import { readTags } from './tags.mjs';
import { writeGenerated } from './write.mjs';

const json = (value) => JSON.stringify(value, null, 2);
const tags = await readTags();

await writeGenerated({
  'custom-elements.json': json(customElements(tags)),
  'editor/vscode.html-custom-data.json': json(htmlData(tags)),
  'editor/vscode.css-custom-data.json': json(cssData(tags)),
  'types/jsx.d.ts': jsxTypes(tags),
  'styles/springwire.css': styleSheet,
  'public-api.json': json(publicApi(tags)),
  'demo/gallery/index.html': galleryPage(),
  ...Object.fromEntries(tags.map(tagPage)),
});
