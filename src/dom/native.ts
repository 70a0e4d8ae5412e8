const UNSHADOWED: ProxyHandler<object> = {
  get(node, key) {
    const value: unknown = Reflect.get(Object.getPrototypeOf(node), key, node);
    return typeof value === 'function' ? value.bind(node) : value;
  },
  set: (node, key, value) => Reflect.set(Object.getPrototypeOf(node), key, value, node),
};

/**
 * A node's members as the DOM defines them. Markup can shadow those of a form or a document: after
 * `<input name="style">`, its form's `style` is that input. Use the result, but never pass it on.
 */
export function native<T extends EventTarget | null | undefined>(node: T): T {
  const kind = (node as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  return kind === 'HTMLFormElement' || kind === 'HTMLDocument'
    ? (new Proxy(node!, UNSHADOWED) as T)
    : node;
}

/** The members of a node's document. */
export const pageOf = (node: Node): Document => native(native(node).ownerDocument!);
