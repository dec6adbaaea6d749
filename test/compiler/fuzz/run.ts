import { Command, InvalidArgumentError } from "commander";
import { format } from "prettier";
import { print } from "./fragment.ts";
import { generateProgram } from "./generator.ts";
import { reduce } from "./reduce.ts";
import { tryPrograms, type Failure } from "./trial.ts";

const BATCH_SIZE = 100;

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("Give a whole number of up to nine digits.");
  return Number(text);
}

const options = new Command("npm run fuzz --")
  .description("Runs random programs on Node and on the JVM, and prints a reduced form of those that differ.")
  .option("--seed <number>", "the first program's seed; the others follow it", wholeNumber, 1)
  .option("--count <number>", "how many programs to run", wholeNumber, 1000)
  .option("--reduce <number>", "how many failures of each kind to reduce", wholeNumber, 1)
  .option("--print", "print the programs instead of running them")
  .parse()
  .opts<{ seed: number; count: number; reduce: number; print?: true }>();

const pretty = (text: string) => format(text, { parser: "typescript", printWidth: 120 });
const failuresByKind = new Map<string, number>();

async function report(seed: number, { kind, description }: Failure) {
  failuresByKind.set(kind, (failuresByKind.get(kind) ?? 0) + 1);
  console.log(`--- seed ${seed}: ${kind}\n${description.slice(0, 600).trimEnd()}`);
  if (failuresByKind.get(kind) > options.reduce) return;
  const reduced = await reduce(generateProgram(seed), async (texts) =>
    (await tryPrograms(texts)).map((failure) => failure?.kind === kind),
  );
  const [failure] = await tryPrograms([reduced]);
  console.log(`// case: seed ${seed}, reduced\n${await pretty(reduced)}\n${failure?.description.slice(0, 1200)}`);
}

const seeds = Array.from({ length: options.count }, (_, index) => options.seed + index);
if (options.print) {
  for (const seed of seeds) console.log(`// case: seed ${seed}\n${await pretty(print(generateProgram(seed)))}`);
} else {
  while (seeds.length > 0) {
    const batch = seeds.splice(0, BATCH_SIZE);
    const failures = await tryPrograms(batch.map((seed) => print(generateProgram(seed))));
    for (const [index, failure] of failures.entries()) if (failure) await report(batch[index], failure);
    console.log(`Ran up to seed ${batch.at(-1)}`);
  }
  const failed = [...failuresByKind.values()].reduce((sum, count) => sum + count, 0);
  for (const [kind, count] of failuresByKind) console.log(`${count} of: ${kind}`);
  console.log(`${options.count - failed} same, ${failed} different`);
  process.exitCode = failed > 0 ? 1 : 0;
}
