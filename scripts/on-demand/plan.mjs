// Cuts the import graph into files. Code that the same pages need starts in one file. Two files
// are then joined for as long as that makes the pages lighter, counting a price for each request.
import { reach } from './graph.mjs';

/** Fitted to our own files. A small one compresses badly, and all have imports and exports to list. */
const gzipped = (bytes) => 0.335 * bytes + 11 * Math.sqrt(bytes);

function groupByPages(graph, pages) {
  const needs = pages.map(({ roots }) => reach(roots, (id) => graph.get(id).imports));
  const groups = new Map();
  for (const id of new Set(needs.flatMap((needed) => [...needed]))) {
    const key = needs.map((needed) => Number(needed.has(id))).join('');
    groups.set(key, [...(groups.get(key) ?? []), id]);
  }
  return [...groups.values()];
}

/** What each file brings with it, and for each page which it has and what any other would cost. */
function survey(graph, pages, files) {
  const fileOf = new Map(files.flatMap((ids, file) => ids.map((id) => [id, file])));
  const filesOf = (ids) => [...new Set(ids.map((id) => fileOf.get(id)))];
  const imports = files.map((ids) => filesOf(ids.flatMap((id) => graph.get(id).imports)));
  const closures = files.map((_, file) => reach([file], (each) => imports[each]));
  const bytes = files.map((ids) => ids.reduce((sum, id) => sum + graph.get(id).bytes, 0));
  const views = pages.map(({ roots, shuns, requestPrice }) => {
    const loaded = reach(filesOf(roots), (each) => imports[each]);
    const shunned = filesOf(shuns);
    const own = bytes.map((size, file) =>
      loaded.has(file) ? 0 : shunned.includes(file) ? Infinity : gzipped(size) + requestPrice,
    );
    const prices = closures.map((all) => [...all].reduce((sum, file) => sum + own[file], 0));
    return { has: files.map((_, file) => loaded.has(file)), prices };
  });
  return { imports, closures, bytes, views };
}

/** The pair that loses the pages least for what it saves them. Taking the safest first ends best. */
function bestPair(graph, pages, files) {
  const { imports, closures, bytes, views } = survey(graph, pages, files);
  const leadsThrough = (from, to) =>
    imports[from].some((via) => via !== from && via !== to && closures[via].has(to));
  let best = { ratio: 1 };
  for (let one = 0; one < files.length; one++) {
    for (let other = one + 1; other < files.length; other++) {
      const packing =
        gzipped(bytes[one]) + gzipped(bytes[other]) - gzipped(bytes[one] + bytes[other]);
      let [saved, lost] = [0, 0];
      views.forEach(({ has, prices }, page) => {
        const { weight, requestPrice } = pages[page];
        const saving = packing + requestPrice;
        if (has[one] && has[other]) saved += weight * saving;
        else if (has[one] || has[other]) lost += weight * (prices[one] + prices[other] - saving);
      });
      // Files that import each other in a ring could run in the wrong order.
      if (lost / saved < best.ratio && !leadsThrough(one, other) && !leadsThrough(other, one))
        best = { ratio: lost / saved, pair: [one, other] };
    }
  }
  return best.pair;
}

/**
 * Gives the nodes of each file. A page has the `roots` that it asks for, a `weight`, the gzipped
 * bytes that are its `requestPrice`, and the nodes that it `shuns`.
 */
export function planFiles(graph, pages) {
  const files = groupByPages(graph, pages);
  for (let pair; (pair = bestPair(graph, pages, files));) {
    const [one, other] = pair;
    files[one].push(...files.splice(other, 1)[0]);
  }
  return files;
}
