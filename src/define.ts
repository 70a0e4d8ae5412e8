// `springwire/define`: registers every tag but <smooth-scroll>, and starts the data-* form and buttons.
import * as components from './components/index.js';
import { EFFECTS } from './components/list.js';
import { adoptPage } from './dom/tree/load.js';
import { canRun, SERVED } from './dom/tree/marks.js';
import { afterLoader } from './embed/handover.js';
import { scan } from './embed/scan.js';
import { register, type TagClass } from './runtime/register.js';
import { serveButtons } from './wiring/buttons.js';

function serve(): void {
  if (SERVED in document) return;
  Object.assign(document, { [SERVED]: true });
  const exported: object[] = Object.values(components);
  const classes = exported.filter((each): each is TagClass => 'effect' in each);
  adoptPage(() => {
    for (const effect of EFFECTS) register(classes.find((each) => each.effect === effect)!);
    scan();
  });
  serveButtons();
}

if (canRun()) afterLoader(serve);

export type * from './index.js';
