import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { loadJavaEnvironment } from "../../codegen/model/index.ts";
import { scratchDirectory } from "./support.ts";
import { typeCheck } from "./typings-checker.ts";
import { ACCEPTED, PRELUDE, REJECTED } from "./typings-samples.ts";

const scratch = scratchDirectory();
let typings: string;
let errors: Record<string, string[]>;

beforeAll(() => {
  typings = loadJavaEnvironment({ cacheDirectory: scratch }).typingsDirectory;
  const samples = [...Object.entries(ACCEPTED), ...Object.entries(REJECTED).map(([name, [, text]]) => [name, text])];
  errors = typeCheck(scratch, typings, Object.fromEntries(samples.map(([name, text]) => [name, PRELUDE + text])), /./);
});

const read = (name: string) => readFileSync(join(typings, name), "utf8");

test("the typings themselves have no errors", () => {
  expect(errors.typings).toEqual([]);
});

test.each(Object.keys(ACCEPTED))("accepts %s", (name) => {
  expect(errors[name]).toEqual([]);
});

test.each(Object.entries(REJECTED))("rejects %s", (name, [code]) => {
  expect(errors[name]).toEqual([expect.stringContaining(`TS${code}:`)]);
});

test("no type is any", () => {
  expect(readdirSync(typings).filter((name) => /\bany\b(?![(:?])/.test(read(name)))).toEqual([]);
});

test("comments give versions and deprecation, and parameters keep their names", () => {
  const bukkit = read("org.bukkit.d.ts");
  expect(bukkit).toContain("/** @since 1.17.1 */\n  static readonly DIRT_PATH:");
  expect(bukkit).toContain("/** @since 1.16.5; until 1.16.5 */\n  static readonly GRASS_PATH:");
  expect(bukkit).toContain("/** @since 1.17.1; late builds of 1.16.5 */\n  getMinHeight(): number;");
  expect(bukkit).toContain("/** @deprecated */\n  static getOfflinePlayer(name: string):");
  expect(bukkit).toMatch(/; not on Spigot \*\/\n {2}static getTPS\(\)/);
});

test("JDK packages that plugins have no use for are opaque", () => {
  expect(readdirSync(typings)).not.toContain("java.awt.d.ts");
  expect(read("net.md_5.bungee.api.d.ts")).toContain('getColor(): $realmc.Opaque<"java.awt.Color">');
});
