import { expect, test } from "vitest";
import { print, type Fragment } from "./fragment.ts";
import { generateProgram } from "./generator.ts";
import { reduce } from "./reduce.ts";
import { tryPrograms } from "./trial.ts";

const SEEDS = Array.from({ length: 12 }, (_, index) => index + 1);

test("random programs give Node's results", async () => {
  const failures = await tryPrograms(SEEDS.map((seed) => print(generateProgram(seed))));
  const report = failures.flatMap((failure, index) =>
    failure ? [`npm run fuzz -- --seed ${SEEDS[index]} --count 1\n${failure.description}`] : [],
  );
  expect(report).toEqual([]);
});

test("a seed fixes its program", () => {
  const generate = () => SEEDS.map((seed) => print(generateProgram(seed)));
  expect(generate()).toEqual(generate());
  expect(new Set(generate()).size).toBe(SEEDS.length);
});

test("reducing keeps only what the failure needs", async () => {
  const statement = (...parts: Fragment["parts"]) => ({ kind: "statement", simplest: "", parts });
  const number = (text: string) => ({ kind: "number", simplest: "0", parts: [text] });
  const program = {
    parts: [
      statement("declare();"),
      statement("noise();"),
      statement("if (c) { ", statement("more();"), statement("fault(", number("1 + 2 + 3"), ");"), " }"),
    ],
  };
  const fails = (text: string) => text.includes("declare") && text.includes("fault");
  expect(await reduce(program, async (texts) => texts.map(fails))).toBe("declare();fault(0);");
});
