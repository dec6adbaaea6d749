import { delimiter, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { stubsJar } from "../../codegen/build/java-environment.ts";
import { compileJavaSources } from "../../codegen/build/java-program.ts";
import { jdkTool, SHORT_LIVED_JVM } from "../../codegen/build/jdk.ts";
import { runtimeClasses } from "../../codegen/build/runtime.ts";
import { compile, type CompileResult } from "../../codegen/compiler/index.ts";
import { writeStubs } from "../../codegen/model/index.ts";
import { compileCases, javaEnvironment, writeFiles } from "../compiler/support/batch.ts";
import { run, scratchDirectory } from "../model/support.ts";
import { fixture, surprises } from "./support.ts";

const directory = scratchDirectory();
const cases = [...fixture("initialization"), ...fixture("workers"), ...fixture("versions"), ...fixture("old-servers")];
let results: (CompileResult | Error)[];

beforeAll(() => {
  results = compileCases(cases, join(directory, "ts"));
});

test.each(cases.map((each, index) => [each.name, index] as const))("%s", (_, index) => {
  expect(surprises(cases[index], results[index])).toEqual([]);
});

test("guarded code compiles, and its classes load, verify and reflect on servers that lack what it guards", () => {
  const environment = javaEnvironment();
  const accepted = (results as CompileResult[]).flatMap(({ files }) => files);
  const classes = compileJavaSources(accepted, { directory, classPath: [runtimeClasses(), stubsJar(environment)] });
  const runOn = (server: string) => {
    const classPath = [classes, runtimeClasses(), writeStubs(environment.model, server, directory)].join(delimiter);
    return run(jdkTool("java"), ...SHORT_LIVED_JVM, "-cp", classPath, (results.at(-1) as CompileResult).mainClass);
  };
  expect(runOn("spigot-1.16.5")).toBe("1 false true\ntrue false\n");
  expect(runOn("spigot-1.20.1")).toBe("2 true false\ntrue false\n");
});

test("a call on a class that a target has as an interface is refused", () => {
  const text = `import { InventoryView } from "java:org.bukkit.inventory";
export const title = (view: InventoryView): string => view.getTitle();`;
  writeFiles(directory, { "kinds.ts": text });
  const { diagnostics } = compile({
    entries: [join(directory, "kinds.ts")],
    rootDirectory: directory,
    javaPackage: "kinds",
    kind: "program",
    java: () => ({ ...javaEnvironment(), targets: ["spigot-1.16.5", "spigot-1.21.1"] }),
  });
  expect(diagnostics.map(({ code, message }) => `${code} ${message}`)).toEqual([
    expect.stringContaining("RC2006 `InventoryView` is an interface on Spigot 1.21.1"),
  ]);
});
