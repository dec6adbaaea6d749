import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { unzipSync } from "fflate";
import { beforeAll, expect, test, vi } from "vitest";
import { parse } from "yaml";
import { buildPlugin } from "../../codegen/build/plugin-jar.ts";
import { packageVersion } from "../../codegen/build/version.ts";
import { scratchDirectory } from "../model/support.ts";
import { builtPlugin } from "./built-plugin.ts";

const scratch = scratchDirectory();
let entries: Map<string, Buffer>;
let classes: string[];

beforeAll(() => {
  const files = Object.entries(unzipSync(readFileSync(builtPlugin())));
  entries = new Map(files.map(([name, bytes]) => [name, Buffer.from(bytes)]));
  classes = [...entries.keys()].filter((name) => name.endsWith(".class"));
});

test("the jar is named after the version, and its plugin.yml names a class in it", () => {
  expect(basename(builtPlugin())).toBe(`CharmingRealm-${packageVersion()}.jar`);
  const plugin = parse(entries.get("plugin.yml")!.toString());
  expect(plugin).toMatchObject({ name: "CharmingRealm", version: packageVersion(), "api-version": "1.16" });
  expect(entries.get(`${plugin.main.replaceAll(".", "/")}.class`)?.includes("CharmingRealm.ts")).toBe(true);
});

test("every class is Java 8 bytecode in our own package, so no stub is inside", () => {
  expect(classes).toContain("dev/charmingrealm/runtime/EventLoop.class");
  expect(classes.filter((name) => !name.startsWith("dev/charmingrealm/"))).toEqual([]);
  expect(new Set(classes.map((name) => entries.get(name)!.readUInt16BE(6)))).toEqual(new Set([52]));
});

test.each([
  ["net/kyori", "kyori/adventure/nbt/BinaryTagIO"],
  ["org/snakeyaml", "snakeyaml/v2/api/LoadSettings"],
])("%s is relocated, and nothing refers to its old name", (oldPackage, movedClass) => {
  expect(classes).toContain(`dev/charmingrealm/lib/${movedClass}.class`);
  expect(classes.filter((name) => entries.get(name)!.includes(oldPackage))).toEqual([]);
});

test("a build in another folder and time zone gives the same bytes", () => {
  vi.stubEnv("TZ", "Pacific/Chatham");
  const jar = buildPlugin({ workDirectory: join(scratch, "work folder"), outDirectory: join(scratch, "out folder") });
  expect(readFileSync(jar).equals(readFileSync(builtPlugin()))).toBe(true);
});

test("a missing API jar is named", () => {
  expect(() => buildPlugin({ apiJar: "no-such.jar" })).toThrow("no-such.jar does not exist.");
});
