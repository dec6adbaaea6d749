import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { readJar } from "../../codegen/build/jar-file.ts";
import { packageVersion } from "../../codegen/build/version.ts";
import { packageRoot } from "../../codegen/paths.ts";
import { builtPlugin } from "../build/built-plugin.ts";
import { attempt, run } from "./projects.ts";

const scratch = mkdtempSync(join(tmpdir(), "realm install "));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const INSTALL = ["install", "--no-audit", "--no-fund", "--prefer-offline"];

function tarball() {
  run(packageRoot(), "npm", "pack", "--pack-destination", scratch);
  return join(scratch, `charming-realm-${packageVersion()}.tgz`);
}

function gitUrl() {
  const repository = join(scratch, "repository");
  const files = run(packageRoot(), "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name !== "" && existsSync(join(packageRoot(), name)))) {
    cpSync(join(packageRoot(), file), join(repository, file));
  }
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(repository, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--quiet", "-m", "All");
  return `git+${pathToFileURL(repository)}`;
}

function changeTimes(folder: string) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).map(
    (name) => `${name} ${statSync(join(folder, name)).mtimeMs}`,
  );
}

test.each([
  ["a tarball", tarball],
  ["a git URL", gitUrl],
])(
  "installed from %s, realmc makes a project and both kinds of jar, and writes nothing into itself",
  (name, source) => {
    const home = join(scratch, name);
    mkdirSync(home);
    writeFileSync(join(home, "package.json"), "{}");
    const spec = source();
    run(home, "npm", ...INSTALL, spec);
    const [installed, realmc] = ["charming-realm", ".bin/realmc"].map((path) => join(home, "node_modules", path));
    const before = changeTimes(installed);
    expect(run(home, realmc, "--version").trim()).toBe(packageVersion());
    expect(attempt(home, realmc, "build")).toEqual({
      status: 1,
      output: expect.stringContaining("is not in a project"),
    });

    run(home, realmc, "init", "my plugin", "--from", spec);
    const project = join(home, "my plugin");
    run(project, "npm", ...INSTALL);
    expect(run(project, "npm", "run", "build")).not.toContain("\u001b");
    expect(readJar(join(project, "dist", "MyPlugin-0.1.0.jar")).has("com/example/plugin_myplugin/Main.class")).toBe(
      true,
    );
    expect(run(project, "npm", "test")).toContain("1 passed");
    expect(run(project, join(project, "node_modules", ".bin", "tsc"))).toBe("");

    run(home, realmc, "plugin", "--out", "the jars");
    const jar = readFileSync(join(home, "the jars", `CharmingRealm-${packageVersion()}.jar`));
    expect(jar.equals(readFileSync(builtPlugin()))).toBe(true);
    expect(changeTimes(installed)).toEqual(before);
  },
  600_000,
);
