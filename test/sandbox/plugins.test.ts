import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { isRealServer, startServer, type TestServer } from "../support/server.ts";
import { probe, probeJar, scratch } from "./probe.ts";

/** Copies of the probe under other names, each with one fault in its plugin.yml. */
const REFUSED = [
  ["Patch", 'api-version: "1.16.5"', "Unsupported API version 1.16.5"],
  ["Newer", 'api-version: "1.21"', "Unsupported API version 1.21"],
  ["Needy", "depend: [Nowhere]", "Unknown dependency Nowhere"],
];
// The last API of 1.20.1 reads this as text. The sandbox's own reads a number, as older servers do.
if (!process.env.REALM_TEST_API_JAR) REFUSED.push(["Unquoted", "api-version: 1.20", "Unsupported API version 1.2"]);

describe.skipIf(isRealServer)("a plugin in the sandbox", () => {
  const directory = join(scratch, "server");
  let server: TestServer;

  beforeAll(async () => {
    const faulty = REFUSED.map(([name, line]) =>
      probeJar(() => `name: ${name}\nversion: 1\nmain: probe.Probe\n${line}`),
    );
    server = await startServer({ directory, plugins: [probeJar(), ...faulty] });
  });

  test.each(REFUSED)("%s is refused for `%s`", (name, _line, reason) => {
    expect(server.log.text).toMatch(new RegExp(`Could not load '.*${name}\\.jar'.*\\n.*${reason}`));
    expect(server.log.text).not.toContain(`Enabling ${name}`);
  });

  test("cannot create a world in onLoad", () => {
    expect(server.log.text).toContain("early world -> IllegalStateException");
  });

  test("has its commands under their aliases and its own name, with usage and completion", async () => {
    await server.command("PR loaded world", "loaded -> true");
    await server.command("probe:probe loaded nowhere", "loaded -> false");
    await server.command("pr", "Usage: /pr <name>");
    await server.command("complete pr test", "Completions: [testing]");
    await server.command("nonsense", "Unknown command");
  });

  test("hears events by priority, past a handler that throws, and can ignore cancelled ones", async () => {
    expect(await probe(server, "priorities")).toBe("[lowest, normal, monitor]");
    expect(server.log.text).toContain("Could not pass event Signal to Probe v1.0");
  });

  test("fires events only on the right kind of thread", async () => {
    expect(await probe(server, "async priorities")).toMatch(/^IllegalStateException.*from another thread/);
    expect(await probe(server, "asyncEvent")).toMatch(/^IllegalStateException.*from primary server thread/);
    expect(await probe(server, "async asyncEvent")).toBe("[lowest, normal, monitor]");
  });

  test("loses every handler of a listener that names a missing class", async () => {
    expect(await probe(server, "missing")).toBe("[]");
    expect(server.log.text).toMatch(/failed to register events.*Absent does not exist/);
  });

  test("has its tasks run in order of their ticks", async () => {
    expect(await probe(server, "tasks")).toBe("[]");
    expect(await server.log.waitFor("tasks ran")).toContain("[soon, timer, later, timer] primary=false");
  });

  test("saves its resources once", async () => {
    expect(await probe(server, "resource texts/a.txt")).toBe("true");
    expect(readFileSync(join(directory, "plugins/Probe/texts/a.txt"), "utf8")).toBe("packed");
    await server.command("probe resource texts/a.txt", /WARN.*already exists/);
    expect(await probe(server, "resource b.txt")).toMatch(/^IllegalArgumentException.*b\.txt/);
  });

  test("sees the server's libraries and not the sandbox's", async () => {
    expect(await probe(server, "sqlite")).toBe("3.42.0.0");
    expect(await probe(server, "class com.google.gson.Gson")).toBe("Gson");
    for (const hidden of ["net.kyori.adventure.nbt.BinaryTag", "net.minestom.server.MinecraftServer", "kotlin.Unit"]) {
      expect(await probe(server, `class ${hidden}`)).toMatch(/^ClassNotFoundException/);
    }
  });

  test("is told which member is not modelled", async () => {
    expect(await probe(server, "unmodelled")).toBe(
      "NotModelled: The sandbox does not model org.bukkit.Server.getScoreboardManager()",
    );
  });

  test("can neither schedule nor hear events while it is being disabled", async () => {
    expect(await server.stop()).toBe(0);
    expect(server.log.text).toContain("late task -> IllegalPluginAccessException");
    expect(server.log.text).not.toContain("event save");
  });
});
