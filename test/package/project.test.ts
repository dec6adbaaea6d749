import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { readJar } from "../../codegen/build/jar-file.ts";
import { javac, jdkTool } from "../../codegen/build/jdk.ts";
import { packageRoot } from "../../codegen/paths.ts";
import { readProject } from "../../codegen/project/project.ts";
import { joinServer } from "../support/client.ts";
import { killServers, startServer } from "../support/server.ts";
import { run, TestProject } from "./projects.ts";

const scratch = mkdtempSync(join(tmpdir(), "realm project "));
afterAll(async () => {
  await killServers();
  rmSync(scratch, { recursive: true, force: true });
});

test("the tutorial's files take effect while a player stays, and a mistake leaves the last build running", async () => {
  const project = TestProject.init(join(scratch, "my-plugin"));
  const server = await project.dev();
  const alex = await joinServer(server, "Alex");
  await alex.command("/hello", "Hello, Alex!");

  const save = async (edit: () => void, outcome: string) => {
    const from = server.log.lines.length;
    edit();
    await server.log.waitFor(outcome, { from, timeoutMs: 90_000 });
  };
  const tutorial = readFileSync(join(packageRoot(), "docs", "tutorial.md"), "utf8");
  const files = [...tutorial.matchAll(/`(src\/[\w.-]+)`:\n\n```ts\n(.*?)```/gs)];
  expect(files.map(([, path]) => path)).toEqual(["src/lucky-blocks.ts", "src/main.ts"]);
  await save(() => files.forEach(([, path, text]) => writeFileSync(project.file(path), text)), "Reload complete");
  await alex.dig(await alex.waitForGround());
  await alex.waitUntil(() => alex.count("diamond") === 1, "a diamond");

  await save(() => project.replace("src/greeting.ts", "${name}", "${nobody}"), "The last good build keeps running");
  expect(server.log.text).toContain("Cannot find name 'nobody'");
  await alex.command("/hello", "Hello, Alex!");
  await save(() => project.replace("src/greeting.ts", "${nobody}", "dear ${name}"), "Reload complete");
  await alex.command("/hello", "Hello, dear Alex!");
  expect(await server.stop()).toBe(0);
});

test("a Maven library is typed, moved into the jar and works, and a newer server's method is refused", async () => {
  const project = TestProject.init(join(scratch, "library"));
  project.replace("package.json", '"libraries": []', '"libraries": ["org.apache.commons:commons-lang3:3.12.0"]');
  project.replace("src/main.ts", /^/, 'import { StringUtils } from "java:org.apache.commons.lang3";\n');
  project.replace("src/main.ts", "sender.getName()", 'StringUtils.reverse(sender.getName()) ?? ""');
  const jar = project.build();
  expect(
    [...readJar(jar).keys()].filter((name) => name.endsWith(".class") && !name.startsWith("com/example/")),
  ).toEqual([]);
  const server = await startServer({ directory: join(scratch, "server"), plugins: [jar] });
  await server.command("hello", "Hello, ELOSNOC!");
  await server.stop();

  project.replace("src/join-listener.ts", "player.getName()", "`${player.getFreezeTicks()}`");
  expect(project.realmc("build")).toEqual({ status: 1, output: expect.stringContaining("getFreezeTicks") });
  project.replace("package.json", "1.16.5", "1.17.1");
  expect(project.realmc("build").status).toBe(0);
});

test("dev starts a given server jar, and leaves its EULA to the user", () => {
  const project = TestProject.init(join(scratch, "real"));
  const source = `class First { public static void main(String[] args) throws Exception {
    java.nio.file.Files.write(java.nio.file.Paths.get("eula.txt"), "eula=false".getBytes()); } }`;
  writeFileSync(project.file("First.java"), source);
  javac({ files: [project.file("First.java")], outputDirectory: project.file("classes"), classPath: [] });
  run(project.directory, jdkTool("jar"), "cfe", "server.jar", "First", "-C", "classes", ".");
  expect(project.realmc("dev", "--server", "server.jar")).toEqual({
    status: 1,
    output: expect.stringContaining("once you have accepted"),
  });
  expect(readFileSync(project.file("run/eula.txt"), "utf8")).toBe("eula=false");
  expect(existsSync(project.file("run/plugins/Real.jar"))).toBe(true);
});

test.each([
  ['{ "realmc": { "oldest": "1.17" } }', "realmc.oldest is unknown"],
  ['{ "realmc": { "oldestMinecraft": 1.2 } }', "in quotes, but is 1.2"],
  ['{ "realmc": { "oldestMinecraft": "1.19", "newestMinecraft": "1.18" } }', "is newer than 1.18"],
  ['{ "realmc": { "libraries": "a:b:1" } }', "must be a list"],
  ['{ "realmc": { "libraries": ["gson"] } }', "not group:artifact:version"],
  ['{ "realmc": { "plugins": ["Gone.jar"] } }', "Gone.jar does not exist"],
  ['{ "realmc": {}, }', "is not valid JSON"],
])("the package.json %s is refused", (text, reason) => {
  mkdirSync(join(scratch, "manifest"), { recursive: true });
  writeFileSync(join(scratch, "manifest", "package.json"), text);
  expect(() => readProject(join(scratch, "manifest"))).toThrow(reason);
});
