import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../codegen/paths.ts";
import { freePort, TestServer } from "../support/server.ts";

export const REALMC = join(packageRoot(), "bin", "realmc.js");

export function attempt(cwd: string, program: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: "utf8", timeout: 280_000 });
  return { status, output: stdout + stderr };
}

export function run(cwd: string, program: string, ...args: string[]) {
  const { status, output } = attempt(cwd, program, ...args);
  if (status !== 0) throw new Error(`${[program, ...args].join(" ")} ended with ${status}:\n${output}`);
  return output;
}

/** A project that uses this checkout, as `npm install` would link it. */
export class TestProject {
  private constructor(readonly directory: string) {
    mkdirSync(this.file("node_modules"));
    symlinkSync(packageRoot(), this.file("node_modules/charming-realm"), "junction");
  }

  static init(directory: string) {
    run(packageRoot(), process.execPath, REALMC, "init", directory);
    return new TestProject(directory);
  }

  static example(name: string, parent: string) {
    cpSync(join(packageRoot(), "examples", name), join(parent, name), { recursive: true });
    return new TestProject(join(parent, name));
  }

  file(path: string) {
    return join(this.directory, path);
  }

  replace(path: string, from: string | RegExp, to: string) {
    const text = readFileSync(this.file(path), "utf8");
    if (text.replace(from, to) === text) throw new Error(`${path} has no ${from}`);
    writeFileSync(this.file(path), text.replace(from, to));
  }

  realmc(...args: string[]) {
    return attempt(this.directory, process.execPath, REALMC, ...args);
  }

  /** Gives the jar. */
  build() {
    run(this.directory, process.execPath, REALMC, "build");
    return this.file(join("dist", readdirSync(this.file("dist"))[0]));
  }

  async dev() {
    const port = await freePort();
    const server = new TestServer(this.directory, port, [process.execPath, REALMC, "dev", "--port", `${port}`], []);
    await server.log.waitFor("Done (", { timeoutMs: 170_000 });
    return server;
  }
}
