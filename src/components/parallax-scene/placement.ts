import { setStyle } from '../../dom/styles/inline-styles.js';
import type { Place, PlacedHost, Scene } from './scene.js';

/** The nearest place that does not lengthen the scene. */
function within({ pages }: Scene, { page, factor, sticky }: Place): Place {
  const size = Math.min(factor, pages);
  const limit = (start: number): number => (start < pages ? start : pages - size);
  const start = limit(sticky?.[0] ?? page);
  return {
    page: start,
    factor: Math.min(size, pages - start),
    sticky: sticky && [start, sticky[1]],
  };
}

/** The styles that put a layer in its place. The scene is the container that the units refer to. */
function placeIn({ axis, pages }: Scene, { page, factor, sticky }: Place): Record<string, string> {
  const [along, across] = axis === 'x' ? ['inline', 'block'] : ['block', 'inline'];
  const length = (count: number, direction = along): string => `${count * 100}cq${direction[0]}`;
  const box = {
    'box-sizing': 'border-box',
    [`${along}-size`]: length(factor),
    [`${across}-size`]: length(1, across),
  };
  if (!sticky) {
    return {
      ...box,
      position: 'absolute',
      [`inset-${along}-start`]: length(page),
      [`inset-${across}-start`]: '0',
    };
  }
  // Natively sticky, so that it cannot trail the scroll. Its margins bound how far it travels,
  // and as a float that takes no room across the axis it starts in the corner with the others.
  return {
    ...box,
    position: 'sticky',
    float: 'inline-start',
    [`inset-${along}-start`]: '0',
    [`margin-${along}-start`]: length(sticky[0]),
    [`margin-${along}-end`]: length(Math.max(pages - sticky[1] - factor, 0)),
    [`margin-${across}-end`]: length(-1, across),
  };
}

/** A confined layer may not lengthen the scene. */
export function usePlace(scene: Scene, layer: PlacedHost): void {
  const { element, options, styles, adapter } = layer;
  const place = Object.entries(
    placeIn(scene, adapter.confinement ? within(scene, options) : options),
  );
  layer.use('place', place, () => {
    for (const [property, value] of place) setStyle(styles, element, property, value);
    return () => place.forEach(([property]) => setStyle(styles, element, property));
  });
}
