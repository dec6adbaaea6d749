import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { stubsJar } from "../../codegen/build/java-environment.ts";
import { compileJavaSources } from "../../codegen/build/java-program.ts";
import { jdkTool, SHORT_LIVED_JVM } from "../../codegen/build/jdk.ts";
import { runtimeClasses } from "../../codegen/build/runtime.ts";
import { compile, type CompileResult } from "../../codegen/compiler/index.ts";
import { writeStubs } from "../../codegen/model/index.ts";
import { compileCases, javaEnvironment } from "../compiler/support/batch.ts";
import { describeDifference } from "../compiler/support/differential.ts";
import { runOnJvm } from "../compiler/support/on-jvm.ts";
import { runOnNode } from "../compiler/support/on-node.ts";
import { run, scratchDirectory } from "../model/support.ts";
import { LARGE, ODD_NAMES, TOO_LARGE } from "./odd-programs.ts";
import { expectedOutput, fixture, surprises } from "./support.ts";

const directory = scratchDirectory();
const checked = [
  ...["together", "initialization", "workers", "versions", "old-servers"].flatMap(fixture),
  ...TOO_LARGE,
];
const likeNode = [...ODD_NAMES, ...LARGE];
const interop = fixture("interop");
// The programs that run come first, since `runOnJvm` knows them by their position.
const cases = [...likeNode, ...interop, ...checked];
const named = (some) => some.map((each) => [each.name, cases.indexOf(each)]);
let results: (CompileResult | Error)[];

beforeAll(() => {
  results = compileCases(cases, join(directory, "ts"));
});

test.each(named(checked))("errors: %s", (_, index) => {
  expect(surprises(cases[index], results[index])).toEqual([]);
});

test("guarded code compiles, and its classes load, verify and reflect on servers that lack what it guards", () => {
  const environment = javaEnvironment();
  const accepted = (results.slice(-checked.length) as CompileResult[]).flatMap(({ files }) => files);
  const classPath = [runtimeClasses(), stubsJar(environment)];
  const classes = compileJavaSources(accepted, { directory: join(directory, "guarded"), classPath });
  const { mainClass } = results[cases.findIndex(({ group }) => group === "old-servers")] as CompileResult;
  const runOn = (server: string) => {
    const paths = [classes, runtimeClasses(), writeStubs(environment.model, server, directory)];
    return run(jdkTool("java"), ...SHORT_LIVED_JVM, "-cp", paths.join(delimiter), mainClass);
  };
  expect(runOn("spigot-1.16.5")).toBe("1 false true\ntrue false\n");
  expect(runOn("spigot-1.20.1")).toBe("2 true false\ntrue false\n");
});

describe("on the JVM", () => {
  let node, jvm;
  beforeAll(async () => {
    node = await runOnNode(likeNode, join(directory, "node"));
    jvm = runOnJvm(results.slice(0, -checked.length), directory);
  });

  test.each(named(likeNode))("as on Node: %s", (_, index) => {
    expect(describeDifference({ node: node[index], jvm: jvm[index] })).toBeUndefined();
  });

  test.each(named(interop))("interop: %s", (_, index) => {
    expect(jvm[index]).toEqual({ stdout: expectedOutput(cases[index]), stderr: "", status: 0 });
  });
});

describe("a source file", () => {
  const text = "/** Größe\n * 世界 */\nconst größe = `a\n世界`;\nconsole.log(größe);\n";
  const utf16 = (source: string) => Buffer.from(source, "utf16le");
  const forms = {
    plain: Buffer.from(text),
    "a byte-order mark and CRLF": Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
    CR: Buffer.from(text.replaceAll("\n", "\r")),
    "UTF-16": utf16(`\uFEFF${text}`),
    "UTF-16 without a mark": utf16(text),
    "big-endian UTF-16": utf16(`\uFEFF${text}`).swap16(),
  };
  const compileFiles = (files: Buffer[]) => {
    const entries = files.map((_, index) => join(directory, `form${index}.ts`));
    entries.forEach((path, index) => writeFileSync(path, files[index]));
    return compile({ entries, rootDirectory: directory, javaPackage: "forms", kind: "program", java: javaEnvironment });
  };

  test(`gives the same Java and lines with: ${Object.keys(forms).slice(1).join("; ")}`, () => {
    const modules = compileFiles(Object.values(forms)).files.filter(({ path }) => path.includes("Form"));
    const shapes = modules.map(({ text: java, sourceLines }) => [java.replace(/form\d/gi, ""), sourceLines]);
    expect(shapes).toEqual(Object.keys(forms).map(() => shapes[0]));
    expect(shapes[0][0]).toContain('"a\\n世界"');
  });

  test("that is too deep even to parse is refused at its brackets", () => {
    const { diagnostics } = compileFiles([Buffer.from(`\nconsole.log(${"(".repeat(50_000)}1${")".repeat(50_001)};`)]);
    expect(diagnostics).toMatchObject([{ code: "RC1017", line: 2, column: 412 }]);
  });
});
