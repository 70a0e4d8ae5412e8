export const escape = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Each pattern is named for the element that code.css colours it by. */
const TOKENS = new RegExp(
  [
    String.raw`(?<i>&lt;!--.*?--&gt;|(?<=^ *)//.*|/\*.*?\*/)`,
    String.raw`(?<q>"[^"\n]*"|'[^'\n]*')`,
    String.raw`(?<b>(?<=&lt;/?)[a-z]+-[a-z-]+|\bdata-[a-z-]+(?==))`,
    String.raw`(?<var>--[a-z][\w-]*)`,
  ].join('|'),
  'gm',
);

/** HTML whose text is exactly `code`. */
export function highlight(code) {
  return escape(code).replace(TOKENS, (token, ...match) => {
    const [element] = Object.entries(match.at(-1)).find(([, text]) => text);
    return `<${element}>${token}</${element}>`;
  });
}
