import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { strToU8, zipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { packageRoot } from "../../codegen/paths.ts";
import { runSandbox } from "../../codegen/sandbox/index.ts";
import { installPlugins } from "../../codegen/sandbox/jars.ts";
import { withLock } from "../../codegen/sandbox/lock.ts";
import { START_TIMEOUT_MS } from "../support/server.ts";
import { Transcript } from "../support/transcript.ts";
import { probeJar, scratch } from "./probe.ts";

function file(name: string, content: string | Uint8Array): string {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

function realmc(port: number, ...args: string[]) {
  const command = [join(packageRoot(), "bin/realmc.js"), "sandbox", "--dir", join(scratch, "server")];
  const child = spawn(process.execPath, [...command, "--port", String(port), ...args], {
    stdio: ["ignore", "pipe", "pipe"],
  });
  onTestFinished(() => void child.kill());
  const log = new Transcript("realmc");
  for (const input of [child.stdout, child.stderr])
    createInterface({ input }).on("line", (line) => log.lines.push(line));
  return { child, log, closed: once(child, "close") };
}

const otherApi = zipSync({
  "org/spigotmc/event/player/PlayerSpawnLocationEvent.class": new Uint8Array(),
  "META-INF/maven/org.spigotmc/spigot-api/pom.properties": strToU8("version=1.16.5-R0.1-SNAPSHOT"),
});

test.each([
  [{ api: "1.12.2" }, "The sandbox has no API 1.12.2. It has: 1.16.3, 1.16.5, "],
  [{ port: 70000 }, "not 70000"],
  [{ directory: file("plain", "") }, "is a file"],
  [{ plugins: [file("text.jar", "text")] }, "text.jar as a jar"],
  [{ plugins: [file("library.jar", zipSync({}))] }, "it has no plugin.yml"],
  [{ apiJar: file("library.jar", zipSync({})) }, "is not a spigot-api jar"],
  [{ apiJar: file("old.jar", otherApi) }, "is the API of 1.16.5, and the sandbox is at 1.20.1"],
])("bad options %# are refused before anything is written", async (options, message) => {
  const directory = join(scratch, "unused");
  await expect(runSandbox({ directory, port: 0, plugins: [], ...options })).rejects.toThrow(message);
  expect(existsSync(directory)).toBe(false);
});

test("a new version of a plugin replaces the last, whatever its file is called", () => {
  const plugins = join(scratch, "plugins");
  const jars = [1, 2].map((version) => file(`a-${version}.jar`, zipSync({ "plugin.yml": strToU8("name: A") })));
  for (const jar of jars) installPlugins([jar], plugins);
  expect(readdirSync(plugins)).toEqual(["A.jar"]);
  expect(() => installPlugins(jars, plugins)).toThrow("plugins of the same name");
});

test("the build's lock waits for a living holder, and is taken over once that has died", async () => {
  const [lock, finished] = [join(scratch, "build.lock"), join(scratch, "finished")];
  const work = "setTimeout(() => (fs.writeFileSync(process.argv[1], ''), fs.rmSync(process.argv[2])), 300)";
  const holder = spawn(process.execPath, ["-e", work, finished, lock]);
  writeFileSync(lock, String(holder.pid));
  expect(withLock(lock, () => existsSync(finished))).toBe(true);

  await once(holder, "close");
  writeFileSync(lock, String(holder.pid));
  expect(withLock(lock, () => "ran")).toBe("ran");
  expect(existsSync(lock)).toBe(false);
});

test("a port in use is named", async () => {
  const listener = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void listener.close());
  await once(listener, "listening");
  const { port } = listener.address() as AddressInfo;
  const { log, closed } = realmc(port);
  expect((await closed)[0]).toBe(1);
  expect(log.text).toMatch(new RegExp(`port ${port}.*Address already in use`));
});

test.each(["SIGTERM", "SIGKILL"] as const)(
  "with no console it runs on, and saves when realmc gets %s",
  async (signal) => {
    const { child, log, closed } = realmc(0, "--plugin", probeJar());
    expect(await log.waitFor(/^Done/, { timeoutMs: START_TIMEOUT_MS })).toMatch(/Listening on 127\.0\.0\.1:[1-9]/);
    child.kill(signal);
    await closed;
    expect(log.text).toMatch(/Disabling Probe[^]*Saving worlds/);
  },
);
