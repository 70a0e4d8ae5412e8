// The Rollup plugin that minifies each file.
import { tokenizer } from 'acorn';
import { transform } from 'esbuild';
import { minify } from 'terser';
import { shareLinkNames } from './link-names.mjs';

/** A function moved into its one caller would keep that caller's variables, elements too, alive. */
const COMPRESS = { passes: 3, reduce_funcs: false, inline: 1, hoist_funs: true };

/** With one keyword, neighbouring declarations become one statement. Padded, so that the source map holds. */
function withoutConst(code) {
  const signs = code.split('');
  for (const { type, start } of tokenizer(code, { ecmaVersion: 'latest', sourceType: 'module' }))
    if (type.keyword === 'const' && code[start - 1] !== '.') signs.splice(start, 5, ...'let  ');
  return { code: signs.join(''), map: null };
}

/** `shortNames` are those of short-names.mjs. */
export function minifiers(shortNames) {
  const links = shareLinkNames();
  const members = {
    mangleProps: new RegExp(`^(${Object.keys(shortNames).join('|')})$`),
    mangleCache: shortNames,
  };
  return [
    links.plugin,
    // It folds some syntax that Terser leaves.
    {
      name: 'esbuild',
      renderChunk: (code) => transform(code, { minifySyntax: true, sourcemap: true, ...members }),
    },
    { name: 'without-const', renderChunk: withoutConst },
    {
      name: 'terser',
      renderChunk: (code, chunk, { format }) =>
        minify(code, {
          ecma: 2022,
          module: format === 'es',
          compress:
            chunk.name === 'auto' ? { passes: 3, unsafe: true, unsafe_arrows: true } : COMPRESS,
          format: { comments: false, ascii_only: true },
          sourceMap: true,
          nameCache: links.nameCacheOf(chunk),
        }),
    },
  ];
}
