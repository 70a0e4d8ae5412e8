import type { AnyEffect } from '../../runtime/effect.js';
import type { ClassForm } from '../scanner.js';

/** One character for each file, which is named for that character's code. */
export type FileList = string;

/** What the build tells the loader. */
export type Catalogue = [
  /** The folder of the files, which is named for their content. */
  parts: string,
  /** The files of each tag's effect, in the order in which the tags start. */
  tags: Record<string, FileList>,
  /** What any effect needs beside its own files. */
  forms: [asTag: FileList, asAttribute: FileList, asClass: FileList, asRule: FileList],
  /** Each feature that markup tells of. Its pattern matches the text of the options, a space and the tag. */
  features: [files: FileList, pattern: string][],
  buttons: FileList,
  hover: FileList,
  /** For `load()`. */
  api: FileList,
  /** What follows the list of tags, in the rules that lay them out until they are defined. */
  styles: string,
];

export type TagName = `${string}-${string}`;

/** The exports of a list of files, put together. An effect is under the name of its tag. */
export type Parts = Record<TagName, AnyEffect> & NamedParts;

/** @shared */
interface NamedParts {
  classForm?: ClassForm;
  serveButtons(): void;
  serveHover(): void;
  serveRule(tag: string | undefined, parts: Parts, withAttribute: string[]): void;
  /** Starts the form that the files were fetched for. */
  serve(tag: string, parts: Parts, withAttribute: string[]): void;
}
