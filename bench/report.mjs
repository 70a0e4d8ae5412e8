// Medians, ratios and their spread, as Markdown tables.

export function median(numbers) {
  const sorted = numbers.toSorted((first, second) => first - second);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const medianOf = (rounds, field) => median(rounds.map((round) => round[field]));

/** The ratio within each round, so that a slow moment of the machine falls on both sides. */
export function ratioOf(ours, theirs, field) {
  const ratios = ours.map((round, index) => round[field] / theirs[index][field]);
  const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)];
  return { value: middle, text: `${middle.toFixed(2)} (${least.toFixed(2)}–${most.toFixed(2)})` };
}

export function printTable(rows) {
  const [header, ...body] = rows;
  for (const row of [header, header.map(() => '---'), ...body])
    console.log(`| ${row.join(' | ')} |`);
  console.log();
}

export function printResults({ title, targets = [], peers = [] }, results) {
  const fields = ['load', 'run', 'script', 'frames'];
  console.log(`## ${title}\n`);
  printTable([
    ['Contender', 'Load, ms', 'Run, ms', 'Of which script', 'Frames drawn'],
    ...Object.entries(results).map(([name, rounds]) => [
      name,
      ...fields.map((field) => Math.round(medianOf(rounds, field))),
    ]),
  ]);

  const best = (field) =>
    peers.toSorted(
      (first, second) => medianOf(results[first], field) - medianOf(results[second], field),
    )[0];
  const rows = targets.map(({ ours = 'Springwire', field, beside = best(field), atMost }) => {
    const { value, text } = ratioOf(results[ours], results[beside], field);
    // A row with no target shows a bound: what hand-written code reaches.
    const verdict = atMost ? [atMost, value <= atMost ? 'holds' : 'MISSED'] : ['', 'a bound'];
    return [`${ours}, ${field}, beside ${beside}`, text, ...verdict];
  });
  if (rows.length) printTable([['Measure', 'Ratio (least–most)', 'Target', 'Result'], ...rows]);
}
