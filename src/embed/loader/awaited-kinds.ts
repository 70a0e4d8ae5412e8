// Under the loader, an option of a rare kind keeps the value that it was given until its code has come.
import { provide, type FeatureName } from '../../dom/feature-registry.js';
import type { Kind } from '../../options/option.js';
import { confinement } from '../../runtime/confinement.feature.js';
import { Host, type HostOf } from '../../runtime/host.js';
import { rereadOption } from '../../runtime/reread.js';

export const standInFor = (...needs: FeatureName[]): Kind<unknown> => ({
  accepts: '',
  needs: ['kinds', ...needs],
  parse: (given) => given,
});

/** Reads the values that a stand-in has let pass. */
function check(host: HostOf): void {
  host.use('kinds', 0, () => {
    for (const name of Object.keys((host as Host).given))
      if (host.effect.options[name].needs!.includes('kinds')) rereadOption(host, name);
  });
}

export function fillIn(pairs: [standIn: Kind<unknown>, kind: Kind<unknown>][]): void {
  for (const [standIn, kind] of pairs) Object.assign(standIn, kind);
  // With them, so that no rare option is ever in force unconfined.
  provide({ confinement, kinds: { check } });
}

declare module '../../dom/feature-registry.js' {
  interface Features {
    kinds: { check: typeof check };
  }
}
