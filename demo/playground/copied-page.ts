// A scene as a page of its own.
import type { Choice } from './address.js';
import { stamp } from './scene.js';

/** What the site's own sheets give a scene on the stage. */
const STAGE_STYLES = `* { box-sizing: border-box; }
body, p { margin: 0; }
.stage {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  place-items: center;
  min-height: 16rem;
  overflow: clip;
  font: 1.0625rem / 1.55 system-ui, sans-serif;
}`;

/** What the playground's page lends to a scene from outside the stage. */
const SURROUNDINGS: Record<string, string> = {
  'smooth-scroll': '<div style="height: 300vh; background: linear-gradient(white, #ff5c39)"></div>',
  'spring-list': `<button type="button" id="reorder">Reorder</button>
<script>
  const list = document.querySelector('spring-list');
  document.getElementById('reorder').onclick = () => list.append(list.firstElementChild);
</script>`,
};

const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');

/** A template's content stands six spaces deep in index.html. */
const sourceOf = (element: Element): string =>
  element.outerHTML.replace(/^ {6}/gm, '').replaceAll('=""', '');

export function pageOf({ tag, settings }: Choice): string {
  const parts = [...stamp(tag, settings).children];
  const isStyle = (part: Element): boolean => part.localName === 'style';
  const markup = parts.filter((part) => !isStyle(part)).map(sourceOf);
  return [
    '<!doctype html>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width">',
    '<!-- Unzip springwire.zip beside this page. -->',
    '<script src="springwire.auto.js"></script>',
    // The styles come first, so that the scene is laid out before it starts.
    ...parts.filter(isStyle).map(sourceOf),
    `<style>\n${indent(STAGE_STYLES)}\n</style>`,
    `<div class="stage">\n${indent(markup.join('\n'))}\n</div>`,
    ...(tag in SURROUNDINGS ? [SURROUNDINGS[tag]] : []),
  ].join('\n');
}
