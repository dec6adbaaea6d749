import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

/** A folder that is removed when the test file ends. */
export function scratchDirectory() {
  const directory = mkdtempSync(join(tmpdir(), "realmc-model-"));
  afterAll(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

/** Compiles Java sources, given by path, into `<directory>/classes`, which it returns. */
export function javac(directory: string, sources: Record<string, string>, ...options: string[]) {
  const paths = Object.entries(sources).map(([name, text]) => {
    const path = join(directory, "src", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  });
  const classes = join(directory, "classes");
  run("javac", "--release", "8", "-encoding", "UTF-8", "-d", classes, ...options, ...paths);
  return classes;
}

export function run(command: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
  return stdout;
}
