import type { Settings } from './manifest.js';
import { attributesOf } from './manifest.js';

const templates = [...document.querySelectorAll<HTMLTemplateElement>('template[data-tag]')];

export const tags = templates.map(({ dataset }) => dataset.tag!);

export const sceneOf = (tag: string) => templates[tags.indexOf(tag)];

export function initialSettings(tag: string): Settings {
  const subject = sceneOf(tag).content.querySelector(tag)!;
  const present = attributesOf(tag).filter(({ name }) => subject.hasAttribute(name));
  return Object.fromEntries(present.map(({ name }) => [name, subject.getAttribute(name)!]));
}

export function applySettings(scene: ParentNode, tag: string, settings: Settings): void {
  const subject = scene.querySelector(tag)!;
  for (const { name } of attributesOf(tag)) {
    if (!(name in settings)) subject.removeAttribute(name);
    else if (subject.getAttribute(name) !== settings[name])
      subject.setAttribute(name, settings[name]);
  }
}

/** A copy of the tag's scene, inert until it is put in the page. */
export function stamp(tag: string, settings: Settings): DocumentFragment {
  const scene = sceneOf(tag).content.cloneNode(true) as DocumentFragment;
  applySettings(scene, tag, settings);
  return scene;
}
