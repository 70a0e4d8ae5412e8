/** The attributes by which effects show their state, and all of their private markers. */
const STATE = /^(style|data-(sw-.*|moving|revealed|dragging|leaving|direction|unmatched))$/i;

/** Whether a change of this attribute may be an effect's own doing. */
export const isWrittenByEffects = (attribute: string | null): boolean => STATE.test(`${attribute}`);
