export interface Place {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** What would let a copy be found, be submitted, or hold up its form. */
const IDENTITY = ['id', 'name', 'required', 'autofocus', 'autoplay'];

/** An inert copy of a removed child, out of the flow, where the child was last seen. */
export function createStandIn(child: Element, { left, top, width, height }: Place): HTMLElement {
  const copy = child.cloneNode(true) as HTMLElement;
  const originals = child.querySelectorAll('canvas');
  for (const part of [copy, ...copy.querySelectorAll('*')]) {
    for (const name of IDENTITY) part.removeAttribute(name);
    // These would load and run their content again.
    if (part.matches('iframe,embed,object,script')) {
      for (const name of ['src', 'srcdoc', 'data']) part.removeAttribute(name);
    }
  }
  copy.querySelectorAll('canvas').forEach((canvas, index) => {
    if (canvas.width && canvas.height) canvas.getContext('2d')?.drawImage(originals[index], 0, 0);
  });
  copy.inert = true;
  copy.setAttribute('data-leaving', '');
  Object.assign(copy.style, {
    position: 'absolute',
    boxSizing: 'border-box',
    margin: '0',
    gridArea: 'auto',
    inset: `${top}px auto auto ${left}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
  return copy;
}
