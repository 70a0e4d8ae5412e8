/** The px of a computed length, which may still hold percentages of `whole` inside `calc()`. */
export function resolveLength(computed: string, whole: number): number {
  const absolute = computed.replace(
    /[\d.]+(e[-+]?\d+)?%/g,
    (share) => `${(parseFloat(share) * whole) / 100}px`,
  );
  // A matrix does the sums, and needs no element to try them on.
  return absolute.includes('(')
    ? new DOMMatrix(`translate(${absolute})`).e
    : parseFloat(absolute) || 0;
}
