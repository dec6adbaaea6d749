import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { CompileResult } from "../../codegen/compiler/index.ts";
import { parseCases, type Case } from "../compiler/support/cases.ts";

export function fixture(name: string): Case[] {
  return parseCases(name, readFileSync(join(import.meta.dirname, "fixtures", `${name}.ts`), "utf8"));
}

/** A line that must be refused ends in `// error RC1234`, and then any part of the message. */
export function expectedErrors({ files }: Case) {
  return Object.entries(files).flatMap(([file, text]) =>
    text.split("\n").flatMap((line, index) => {
      const [, codes, words = ""] = /\/\/ error ((?:(?:RC|TS)\d+ ?)+)(.*)$/.exec(line) ?? [];
      const place = `${basename(file)}:${index + 1}`;
      return (codes?.trim().split(" ") ?? []).map((code) => ({ place, code, words }));
    }),
  );
}

/** Lists each error that was expected and is missing, and each that was not expected. */
export function surprises(trial: Case, result: CompileResult | Error): string[] {
  if (result instanceof Error) return [`The compiler crashed: ${result.stack}`];
  const found = result.diagnostics.map((each) => ({ ...each, place: `${basename(each.file)}:${each.line}` }));
  const expected = expectedErrors(trial);
  const matches = (wanted, actual) =>
    wanted.place === actual.place && wanted.code === actual.code && actual.message.includes(wanted.words);
  return [
    ...expected
      .filter((wanted) => !found.some((actual) => matches(wanted, actual)))
      .map(({ place, code, words }) => `${place} lacks ${code} ${words}`),
    ...found
      .filter((actual) => !expected.some((wanted) => matches(wanted, actual)))
      .map(({ place, code, message }) => `${place} has ${code} ${message}`),
  ];
}

/** What a program must print is written in it, each line after `// => `. */
export function expectedOutput({ files }: Case): string {
  return [...files["main.ts"].matchAll(/\/\/ => (.*)$/gm)].map(([, line]) => `${line}\n`).join("");
}
