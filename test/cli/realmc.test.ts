import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { exitStatusOf } from "../../codegen/build/exit-status.ts";
import { listFiles } from "../../codegen/build/files.ts";
import { javac } from "../../codegen/build/jdk.ts";
import { runtimeClasses } from "../../codegen/build/runtime.ts";
import { packageVersion } from "../../codegen/build/version.ts";
import { packageRoot } from "../../codegen/paths.ts";
import { scratchDirectory } from "../model/support.ts";

const cwd = join(scratchDirectory(), "a folder");
mkdirSync(join(cwd, "sub folder"), { recursive: true });
const sources = {
  "shout.ts": "export const shout = (text: string): string => `${text.toUpperCase()}!`;\n",
  "sub folder/my program.ts":
    'import { shout } from "../shout.ts";\nconsole.log(shout("héllo 界"), process.argv.slice(2));\nprocess.exit(3);\n',
  "boom.ts": 'console.log("before");\n\nfunction fail(): void {\n  throw new Error("boom");\n}\nfail();\n',
  "迟 到.ts": `async function later(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 1));
  [1].forEach(() => {
    throw new RangeError(process.argv[2]);
  });
}
void later();
`,
  "java.ts": 'import { UUID } from "java:java.util";\nconsole.log(new UUID(1n, 2n).toString());\n',
  "refused.ts": 'console.log("never");\nconst count: number = "one";\n',
  "notes.txt": "",
};
for (const [name, text] of Object.entries(sources)) writeFileSync(join(cwd, name), text);

function realmc(args: string[], env: NodeJS.ProcessEnv = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(packageRoot(), "bin", "realmc.js"), ...args], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, ...env },
  });
  return { status, stdout, stderr };
}

describe("run", () => {
  test("passes on the program's arguments, output and status, in any locale", () => {
    const result = realmc(["run", "sub folder/my program.ts", "--help", "a b"], { LC_ALL: "C" });
    expect(result).toMatchObject({ status: 3, stdout: "HÉLLO 界! [ '--help', 'a b' ]\n" });
  });

  test("shows an uncaught error at its TypeScript line, or on request at its Java line", () => {
    const result = realmc(["run", "boom.ts"]);
    expect(result).toMatchObject({ status: 1, stdout: "before\n" });
    expect(result.stderr).toMatch(/Error: boom[^]*boom\.ts:4[^]*boom\.ts:6/);
    expect(realmc(["run", "--java-lines", "boom.ts"]).stderr).toMatch(/Boom\w*\.java:\d+/);
  });

  test("shows an unhandled rejection at its lines, past an await and in a lambda, whatever the paths and locale", () => {
    const TMPDIR = join(cwd, "临时 é");
    mkdirSync(TMPDIR);
    const result = realmc(["run", "迟 到.ts", "太晚"], { LC_ALL: "", LC_CTYPE: "", LANG: "C", TMPDIR });
    expect(result.status).toBe(1);
    expect(result.stderr).toMatch(/^Uncaught RangeError: 太晚\n.*\(迟 到\.ts:4\)[^]*\(迟 到\.ts:3\)/);
  });

  test("reaches the JDK", () => {
    expect(realmc(["run", "java.ts"])).toMatchObject({ status: 0, stdout: "00000000-0000-0001-0000-000000000002\n" });
  });

  test("runs nothing of a refused program", () => {
    expect(realmc(["run", "refused.ts"])).toMatchObject({ status: 1, stdout: "" });
  });

  test("says so when there is no JDK", () => {
    const result = realmc(["run", "boom.ts"], { PATH: "", JAVA_HOME: "" });
    expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(/^realmc: .*JDK/) });
  });
});

test("check is silent on good files, and locates a fault", () => {
  expect(realmc(["check", "boom.ts", "shout.ts"])).toEqual({ status: 0, stdout: "", stderr: "" });
  const result = realmc(["check", "boom.ts", "refused.ts"]);
  expect(result.status).toBe(1);
  expect(result.stderr).toMatch(/^refused\.ts:2:7: error \w+: /);
});

test("emit writes Java that javac takes, and nothing for a refused program", () => {
  expect(realmc(["emit", "boom.ts", "--out", "out folder"]).status).toBe(0);
  const outputDirectory = join(cwd, "classes");
  javac({ files: listFiles(join(cwd, "out folder"), ".java"), outputDirectory, classPath: [runtimeClasses()] });
  expect(listFiles(outputDirectory, ".class")).not.toEqual([]);

  expect(realmc(["emit", "refused.ts", "--out", "nothing"]).status).toBe(1);
  expect(existsSync(join(cwd, "nothing"))).toBe(false);
});

test("--version and --help", () => {
  expect(realmc(["--version"])).toEqual({ status: 0, stdout: `${packageVersion()}\n`, stderr: "" });
  expect(realmc(["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/run[^]*check[^]*emit[^]*sandbox/),
  });
});

test.each([
  [[], 2, "Usage: realmc"],
  [["chek"], 2, "Did you mean check?"],
  [["emit", "boom.ts"], 2, "--out"],
  [["sandbox", "--port", "70000"], 2, "A port is a number"],
  [["sandbox", "--plugin", "absent.jar"], 1, "realmc: absent.jar does not exist."],
  [["run", "absent.ts"], 1, "realmc: absent.ts does not exist."],
  [["run", "sub folder"], 1, "realmc: sub folder is a folder"],
  [["check", "notes.txt"], 1, "realmc: notes.txt is not a TypeScript source file"],
])("realmc %j exits with %i", (args, status, error) => {
  expect(realmc(args)).toEqual({ status, stdout: "", stderr: expect.stringContaining(error) });
});

test("a crash is reported as our own bug, with its trace", async () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  expect(await exitStatusOf(() => Promise.reject(new TypeError("no such node")))).toBe(70);
  expect(printed.mock.calls.join("\n")).toMatch(/bug in realmc[^]*TypeError: no such node\n\s+at /);
  printed.mockRestore();
});
