// Cuts the import graph into files. Code that the same pages need stays together as a group, and a
// plan is the number of each group's file. A long search finds a good plan, which plan.json keeps, so
// that a small change of the source cannot reshuffle the files. Each build improves on that one.
import { readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { reach } from './graph.mjs';
import { scalesFor } from './scales.mjs';

const KEPT = new URL('plan.json', import.meta.url);
const SEARCH_STEPS = 800_000;
/** The loss that the search accepts about one time in three, at its start and at its end. */
const [HOT, COLD] = [100_000, 200];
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
const groupsIn = (plan, file) => plan.flatMap((each, group) => (each === file ? group : []));
const moved = (plan, some, to) => plan.map((file, group) => (some.includes(group) ? to : file));

/** Each file, and a new one. */
function placesIn(plan) {
  const spare = plan.findIndex((_, file) => !plan.includes(file));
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

/** Simulated annealing, which is seeded. It moves the part of a file that a page needs, or does not. */
function search(start, weigh, needs) {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const pick = (list) => list[Math.floor(random() * list.length)];
  let [plan, weight] = [start, weigh(start)];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const group = Math.floor(random() * plan.length);
    const needed = pick(needs);
    const alike = groupsIn(plan, plan[group]).filter((each) => needed[each] === needed[group]);
    const next = moved(plan, random() < 0.4 ? [group] : alike, pick(placesIn(plan)));
    const found = weigh(next);
    const heat = HOT * (COLD / HOT) ** (step / SEARCH_STEPS);
    if (random() < Math.exp((weight - found) / heat)) [plan, weight] = [next, found];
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
    plan = search(
      apart,
      weigh,
      needs.map((needed) => groups.map(([id]) => needed.has(id))),
    );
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
