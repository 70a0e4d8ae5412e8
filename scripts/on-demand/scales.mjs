// What a plan of the files costs the pages.

/** Fitted to our own files. A small one compresses badly, and all have imports and exports to list. */
const gzipped = (bytes) => 0.335 * bytes + 11 * Math.sqrt(bytes);
/** The bytes that each request beyond a page's `mostRequests` is as bad as. */
const OVER_LIMIT = 20_000;
/** How many times more each byte beyond its `mostBytes` counts. */
const OVER_BUDGET = 100;

function groupFinder(groups) {
  const groupOf = new Map(groups.flatMap((ids, group) => ids.map((id) => [id, group])));
  return (ids) => [...new Set(ids.map((id) => groupOf.get(id)))];
}

/** For each group, those that it imports. */
export function importsOf(graph, groups) {
  const groupsOf = groupFinder(groups);
  return groups.map((ids) => groupsOf(ids.flatMap((id) => graph.get(id).imports)));
}

/** Gives the function that weighs a plan, which is the number of each group's file. */
export function scalesFor(graph, pages, groups) {
  const groupsOf = groupFinder(groups);
  const imports = importsOf(graph, groups);
  const bytes = groups.map((ids) => ids.reduce((sum, id) => sum + graph.get(id).bytes, 0));
  const views = pages.map((page) => [page, groupsOf(page.roots), groupsOf(page.shuns)]);
  const words = Math.ceil(groups.length / 32);
  const has = (set, at, file) => (set[at + (file >> 5)] >>> file) & 1;

  /** For each file, all that it brings with it, as bits. Nothing, if files import each other in a ring. */
  function closuresOf(plan) {
    const closures = new Int32Array(groups.length * words);
    const members = groups.map(() => []);
    const state = new Uint8Array(groups.length);
    plan.forEach((file, group) => members[file].push(group));
    function visit(file) {
      if (state[file]) return state[file] === 2;
      state[file] = 1;
      closures[file * words + (file >> 5)] |= 1 << file;
      for (const group of members[file]) {
        for (const other of imports[group]) {
          const next = plan[other];
          if (has(closures, file * words, next)) continue;
          if (!visit(next)) return false;
          for (let word = 0; word < words; word++)
            closures[file * words + word] |= closures[next * words + word];
        }
      }
      return (state[file] = 2);
    }
    // They could run in the wrong order.
    return plan.every(visit) ? closures : undefined;
  }

  return (plan) => {
    const closures = closuresOf(plan);
    if (!closures) return Infinity;
    const sizes = new Float64Array(groups.length);
    plan.forEach((file, group) => (sizes[file] += bytes[group]));
    const prices = sizes.map(gzipped);
    const loaded = new Int32Array(words);
    let total = 0;
    for (const [
      { weight, requestPrice, mostBytes = Infinity, mostRequests = Infinity },
      roots,
      shuns,
    ] of views) {
      loaded.fill(0);
      for (const root of roots)
        for (let word = 0; word < words; word++)
          loaded[word] |= closures[plan[root] * words + word];
      if (shuns.some((group) => has(loaded, 0, plan[group]))) return Infinity;
      let [price, requests] = [0, 0];
      for (let word = 0; word < words; word++) {
        for (let bits = loaded[word]; bits; bits &= bits - 1, requests++)
          price += prices[32 * word + 31 - Math.clz32(bits & -bits)];
      }
      const excess = Math.max(requests - mostRequests, 0);
      const overweight = Math.max(price - mostBytes, 0) * OVER_BUDGET;
      total += weight * (price + overweight + requests * requestPrice + excess * OVER_LIMIT);
    }
    return total;
  };
}
