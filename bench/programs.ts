import { UserError } from "../codegen/build/user-error.ts";
import { buildPrograms, startWorker, type Engine } from "./engines.ts";
import { geometricMean, median, table } from "./report.ts";

/** For each program, a size that takes hand-written Java some tens of milliseconds. */
export const PROGRAM_SIZES: Readonly<Record<string, number>> = {
  noise: 40,
  objects: 12,
  closures: 120,
  strings: 70,
  maps: 40,
  sorting: 8,
  nbody: 60,
  parser: 70,
};

const WARM_UP_ROUNDS = 25;
const TIMED_ROUNDS = 25;
/** GraalJS takes seconds for a run, so it joins only one round in this many. */
const GRAAL_INTERVAL = 12;
const ENGINES: Readonly<Record<Engine, string>> = {
  java: "Java",
  compiled: "Compiled",
  node: "Node",
  graal: "GraalJS",
};

/** `words` may name programs, and engines to compare with. Without any of a kind, all of that kind run. */
export async function benchmarkPrograms(directory: string, words: readonly string[]): Promise<string> {
  const [allNames, rivals] = [Object.keys(PROGRAM_SIZES), ["java", "node", "graal"] as const];
  const stranger = words.find((word) => ![...allNames, ...rivals].includes(word));
  if (stranger) throw new UserError(`${stranger} is none of: ${[...allNames, ...rivals].join(", ")}.`);
  const chosen = <T extends string>(all: readonly T[]): readonly T[] =>
    all.some((each) => words.includes(each)) ? all.filter((each) => words.includes(each)) : all;
  const [names, others] = [chosen(allNames), chosen(rivals)];
  const engines: Engine[] = ["compiled", ...others];
  buildPrograms(names, directory);
  const times: number[][] = [];
  for (const name of names) times.push(await timeProgram(name, engines, directory));
  const ratios = times.map(([own, ...rest]) => rest.map((time) => own / time));
  const means = others.map((_, column) => geometricMean(ratios.map((row) => row[column])));
  return table(
    ["Program", ...engines.map((each) => `${ENGINES[each]}, ms`), ...others.map((each) => `÷ ${ENGINES[each]}`)],
    [
      ...names.map((name, row) => [
        name,
        ...times[row].map((time) => time.toFixed(1)),
        ...ratios[row].map(formatRatio),
      ]),
      ["**Geometric mean**", ...engines.map(() => ""), ...means.map((mean) => `**${formatRatio(mean)}**`)],
    ],
  );
}

function formatRatio(ratio: number): string {
  return ratio.toFixed(ratio < 0.1 ? 3 : 2);
}

/** The median time on each engine. They take turns, so that a change in the machine's speed touches them all. */
async function timeProgram(name: string, engines: readonly Engine[], directory: string): Promise<number[]> {
  const workers = engines.map((engine) => startWorker(engine, name, PROGRAM_SIZES[name], directory));
  const times = engines.map((): number[] => []);
  let expected: string | undefined;
  try {
    for (let round = 0; round < WARM_UP_ROUNDS + TIMED_ROUNDS; round++) {
      for (const [index, engine] of engines.entries()) {
        if (engine === "graal" && round % GRAAL_INTERVAL !== 1) continue;
        const { milliseconds, result } = await workers[index].run();
        expected ??= result;
        if (result !== expected) throw new Error(`${name} gave "${expected}", and then "${result}" on ${engine}.`);
        if (round >= WARM_UP_ROUNDS) times[index].push(milliseconds);
      }
    }
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
  }
  return times.map(median);
}
