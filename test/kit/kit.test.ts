import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { javaEnvironment, stubsJar } from "../../codegen/build/java-environment.ts";
import { compileJavaSources } from "../../codegen/build/java-program.ts";
import { runtimeClasses } from "../../codegen/build/runtime.ts";
import { compile } from "../../codegen/compiler/index.ts";
import { writePluginJar } from "../build/plugin-files.ts";
import { scratchDirectory } from "../model/support.ts";
import { joinServer } from "../support/client.ts";
import { killServers, startServer, type TestServer } from "../support/server.ts";

const directory = scratchDirectory();
const rootDirectory = join(import.meta.dirname, "fixture");
const source = join(rootDirectory, "KitTrial.ts");
let server: TestServer;

beforeAll(async () => {
  const environment = javaEnvironment();
  const java = () => environment;
  const result = compile({ entries: [source], rootDirectory, javaPackage: "trial", kind: "plugin", java });
  expect(result.diagnostics).toEqual([]);
  const classes = compileJavaSources(result.files, { directory, classPath: [runtimeClasses(), stubsJar(environment)] });
  const pluginYml = `{ name: Trial, version: "1", main: ${result.mainClass}, api-version: "1.16", commands: { trial: {} } }`;
  const jar = writePluginJar(join(directory, "Trial.jar"), pluginYml, classes, runtimeClasses());
  server = await startServer({ directory: join(directory, "server"), plugins: [jar] });
});
afterAll(killServers);

test.each([
  ["worker", "3 from Trial trial, back on the main thread true"],
  ["exception", "Java's own true"],
  ["shared", "seen true"],
  ["order", "microtask tick timer"],
])("%s: %s", async (name, outcome) => {
  expect(await server.command(`trial ${name}`, `${name}: `)).toContain(`${name}: ${outcome}`);
});

/** The frame of the fixture's line that holds `code`. */
function frameOf(code: string) {
  const lines = readFileSync(source, "utf8").split("\n");
  return `(KitTrial.ts:${lines.findIndex((text) => text.includes(code)) + 1})`;
}

test("a rejection that nobody handles reaches the plugin's logger, with its TypeScript line", async () => {
  await server.command("trial unhandled", "[Trial] Unhandled error");
  await server.log.waitFor("nobody waits for this");
  await server.log.waitFor(frameOf("nobody waits for this"));
});

test("a command that throws is logged with its TypeScript line", async () => {
  await server.command("trial nothing", "[Trial] /trial failed");
  await server.log.waitFor(frameOf("no trial named"));
});

test("a trace keeps its TypeScript lines through an await, a worker and a callback", async () => {
  await server.command("trial trace", "RangeError: trace exploded");
  for (const code of ["exploded", "map(explode)"]) await server.log.waitFor(frameOf(code));
});

test("completion keeps the words that start with what was typed", async () => {
  const client = await joinServer(server, "Alice");
  expect((await client.complete("/trial b")).sort()).toEqual(["Beta", "bravo"]);
});

test("disabling lets a running job and its clean-up end, and gives up on a stuck one", async () => {
  await server.command("trial stuck");
  await server.command("trial slow", "slow has begun");
  expect(await server.stop()).toBe(0);
  expect(server.log.text).toContain("slow: cleaned up, enabled false, Error: Trial is being disabled");
  expect(server.log.text).toContain("stuck: Error: A job of Trial trial outlasted the plugin");
});
