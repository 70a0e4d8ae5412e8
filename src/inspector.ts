// dist/springwire.inspector.js: opens the inspector. Loading it again opens it again.
import { native } from './dom/native.js';
import { openInspector } from './inspector/inspector.js';

/** The build defines it, so that the tags' code stays out of this file. */
declare const TAG_NAMES: string[];

const open = (): void => openInspector(TAG_NAMES);

if (native(document).readyState === 'loading')
  addEventListener('DOMContentLoaded', open, { once: true });
else open();
