// The long search for a plan, which is the number of each group's file: simulated annealing, seeded.
import { reach } from './graph.mjs';

const STEPS = 2_000_000;
/** The loss that the search accepts about one time in three, at its start and at its end. */
const [HOT, COLD] = [100_000, 1000];

export const groupsIn = (plan, file) => [...plan.keys()].filter((group) => plan[group] === file);

export function moved(plan, groups, file) {
  const next = [...plan];
  for (const group of groups) next[group] = file;
  return next;
}

/** −1 if every group has a file to itself. */
export function spareFileOf(plan) {
  const used = new Set(plan);
  return plan.findIndex((_, file) => !used.has(file));
}

/** `needs` tells for each page which groups it needs, and `imports` for each group those it imports. */
export function search(start, weigh, needs, imports) {
  const importers = imports.map((_, group) =>
    [...imports.keys()].filter((other) => imports[other].includes(group)),
  );
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const pick = (list) => list[Math.floor(random() * list.length)];
  let [plan, weight] = [start, weigh(start)];

  /** A group seldom gains by moving alone. */
  function companyOf(group) {
    const file = plan[group];
    const chance = random();
    if (chance < 0.1) return groupsIn(plan, file);
    if (chance < 0.55) {
      const links = pick([imports, importers]);
      return reach([group], (each) => links[each].filter((other) => plan[other] === file));
    }
    const needed = pick(needs);
    return groupsIn(plan, file).filter((each) => needed[each] === needed[group]);
  }

  /** A new file, that of a neighbour in the graph, or any. */
  function placeFor(group) {
    const chance = random();
    if (chance < 0.15) return spareFileOf(plan);
    return chance < 0.6 ? plan[pick([...imports[group], ...importers[group]])] : pick(plan);
  }

  for (let step = 0; step < STEPS; step++) {
    const group = Math.floor(random() * plan.length);
    const file = placeFor(group);
    if (!(file >= 0) || file === plan[group]) continue;
    const next = moved(plan, companyOf(group), file);
    const found = weigh(next);
    const heat = HOT * (COLD / HOT) ** (step / STEPS);
    if (random() < Math.exp((weight - found) / heat)) [plan, weight] = [next, found];
  }
  return plan;
}
