// Cuts the import graph into files. Code that the same pages need stays together as a group, and a
// plan is the number of each group's file. A long search finds a good plan, which plan.json keeps, so
// that a small change of the source cannot reshuffle the files. Each build improves on that one.
import { readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { reach } from './graph.mjs';
import { importsOf, scalesFor } from './scales.mjs';
import { groupsIn, moved, search, spareFileOf } from './search.mjs';

const KEPT = new URL('plan.json', import.meta.url);
/** A build moves nothing for less. */
const LEAST_GAIN = 500;

function groupByPages(needs) {
  const groups = new Map();
  for (const id of new Set(needs.flatMap((needed) => [...needed]))) {
    const key = needs.map((needed) => Number(needed.has(id))).join('');
    groups.set(key, [...(groups.get(key) ?? []), id]);
  }
  return [...groups.values()];
}

const filesOf = (plan) => [...new Set(plan)];

/** Each file, and a new one. */
function placesIn(plan) {
  const spare = spareFileOf(plan);
  return spare < 0 ? filesOf(plan) : [...filesOf(plan), spare];
}

/** Moves single groups and whole files, for as long as that gains. */
function improve(start, weigh) {
  let [plan, weight] = [start, weigh(start)];
  for (let before; before !== plan;) {
    before = plan;
    const parts = [...plan.keys()].map((group) => [group]);
    for (const part of [...parts, ...filesOf(plan).map((file) => groupsIn(plan, file))]) {
      for (const each of placesIn(plan).map((to) => moved(plan, part, to))) {
        const found = weigh(each);
        if (found < weight - LEAST_GAIN) [plan, weight] = [each, found];
      }
    }
  }
  return plan;
}

/**
 * Gives the nodes of each file. A page has the `roots` that it asks for and the nodes that it `shuns`,
 * beside what pages.mjs gives it. Under `npm run replan` it searches anew, which takes a minute.
 */
export function planFiles(graph, pages, folder) {
  const needs = pages.map(({ roots }) => reach(roots, (id) => graph.get(id).imports));
  const groups = groupByPages(needs);
  const weigh = scalesFor(graph, pages, groups);
  const nameOf = (id) => (id.startsWith(folder) ? relative(folder, id).replaceAll('\\', '/') : id);
  const apart = [...groups.keys()];
  let plan;
  if (process.argv.includes('--replan')) {
    const needed = needs.map((ids) => groups.map(([id]) => ids.has(id)));
    plan = search(apart, weigh, needed, importsOf(graph, groups));
    const largest = (ids) =>
      ids.reduce((one, other) => (graph.get(other).bytes > graph.get(one).bytes ? other : one));
    const names = filesOf(plan).map((file) =>
      groupsIn(plan, file)
        .map((group) => nameOf(largest(groups[group])))
        .sort(),
    );
    writeFileSync(KEPT, `${JSON.stringify(names.sort(), null, 2)}\n`);
  }
  // Each kept file is joined up again, as far as the graph still allows.
  plan = apart;
  for (const names of JSON.parse(readFileSync(KEPT, 'utf8'))) {
    const members = apart.filter((group) => groups[group].some((id) => names.includes(nameOf(id))));
    const joined = moved(plan, members, members[0]);
    if (weigh(joined) < Infinity) plan = joined;
  }
  plan = improve(plan, weigh);
  return filesOf(plan).map((file) => groupsIn(plan, file).flatMap((group) => groups[group]));
}
