import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { generatedDocs } from "../../codegen/build/generated-docs.ts";
import { CATALOGUE } from "../../codegen/compiler/diagnostics/catalogue.ts";
import { loadProject, type LoadedProject } from "../../codegen/compiler/frontend/project.ts";
import { compileProject, formatDiagnostics } from "../../codegen/compiler/index.ts";
import { packageRoot } from "../../codegen/paths.ts";
import { expectedErrors, surprises } from "../safety/support.ts";
import { javaEnvironment } from "./support/batch.ts";

const rootDirectory = join(import.meta.dirname, "diagnostics");
const codes = Object.values(CATALOGUE).map(({ code }) => code);
const entries = codes.map((code) => join(rootDirectory, `${code}.ts`));
const options = { entries, rootDirectory, javaPackage: "fixture", kind: "program", java: javaEnvironment } as const;
let project: LoadedProject;

beforeAll(() => {
  project = loadProject(options);
});

/** Compiles a fixture alone, with the kit if it imports that, for the targets that its first line may name. */
function compileFixture(code: string) {
  const file = project.entries[codes.indexOf(code)];
  const kit = file.text.includes("/kit") ? project.sources.filter((each) => !project.entries.includes(each)) : [];
  const targets = /^\/\/ targets: (.*)/.exec(file.text)?.[1].split(" ") ?? project.java.targets;
  const alone = { ...project, entries: [file], sources: [...kit, file], java: { ...project.java, targets } };
  return {
    trial: { group: "", name: code, files: { [file.fileName]: file.text } },
    result: compileProject(alone, options),
  };
}

test("each code is used once and has a fixture, and each fixture has a code", () => {
  expect(readdirSync(rootDirectory).sort()).toEqual(codes.map((code) => `${code}.ts`).sort());
});

test.each(codes)("%s is reported for its fixture, and nothing else is", (code) => {
  const { trial, result } = compileFixture(code);
  expect(new Set(expectedErrors(trial).map((each) => each.code))).toEqual(new Set([code]));
  expect(surprises(trial, result)).toEqual([]);
  expect(result.files).toEqual([]);
  expect(result.diagnostics[0].message).not.toMatch(/\{\d\}|undefined/);
});

test("an error is shown with its place, its line and a rewrite", () => {
  const text = formatDiagnostics(compileFixture("RC1008").result.diagnostics, { color: false });
  expect(text.split("\n")).toEqual([
    expect.stringMatching(/RC1008\.ts:1:31: error RC1008: A class cannot extend `Date`\.$/),
    expect.stringMatching(/^ {2}1 \| export class Deadline extends Date \{\}/),
    `    | ${" ".repeat(30)}^^^^`,
    `    = ${CATALOGUE.unsupportedBaseClass.suggestion}`,
    "",
    "1 error",
    "",
  ]);
});

test.each(Object.entries(generatedDocs()))("%s is current; if not, run `npm run docs`", (path, text) => {
  expect(readFileSync(join(packageRoot(), path), "utf8").replaceAll("\r\n", "\n")).toBe(text);
});
