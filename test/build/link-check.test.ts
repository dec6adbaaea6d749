import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { checkJar, checkSize } from "../../codegen/build/jar-checks.ts";
import { type Entries, readFolder } from "../../codegen/build/jar-file.ts";
import { stubsJar } from "../../codegen/build/java-environment.ts";
import { compileJavaSources } from "../../codegen/build/java-program.ts";
import { linkProblems } from "../../codegen/build/link/index.ts";
import { runtimeClasses } from "../../codegen/build/runtime.ts";
import type { CompileResult } from "../../codegen/compiler/index.ts";
import { writeNmsStubs, writeStubs } from "../../codegen/model/index.ts";
import { compileCases, javaEnvironment } from "../compiler/support/batch.ts";
import { parseCases } from "../compiler/support/cases.ts";
import { javac, scratchDirectory } from "../model/support.ts";

const scratch = scratchDirectory();
const environment = javaEnvironment();
const runtime = readFolder(runtimeClasses());
const classNames = (entries: Entries) => [...entries.keys()].map((name) => name.replace(/\.class$/, ""));
const only = (entries: Entries, start: string) => new Map([...entries].filter(([name]) => name.startsWith(start)));

describe("compiled TypeScript", () => {
  const cases = parseCases("guards", readFileSync(join(import.meta.dirname, "fixtures", "guards.ts.txt"), "utf8"));
  let classes: Entries;

  beforeAll(() => {
    const results = compileCases(cases, join(scratch, "ts")) as CompileResult[];
    expect(results.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
    const classPath = [runtimeClasses(), stubsJar(environment)];
    const sources = results.flatMap(({ files }) => files);
    classes = readFolder(compileJavaSources(sources, { directory: join(scratch, "guards"), classPath }));
  });

  test.each(cases.map(({ name }, index) => [name, index]))("%s", (_, index) => {
    const own = only(classes, `cases/c${index}/`);
    const packed = new Set([...classNames(own), ...classNames(runtime)]);
    const expected = cases[index].files["main.ts"].split("\n").flatMap((line, at) => {
      const words = /\/\/ unlinked (.*)/.exec(line)?.[1];
      return words === undefined ? [] : [{ line: at + 1, text: expect.stringContaining(words) }];
    });
    const found = linkProblems([...own.values()], packed, environment.model).map((text) => ({
      line: Number(/main\.ts:(\d+)/.exec(text)?.[1]),
      text,
    }));
    expect(own.size).toBeGreaterThan(0);
    expect(found.sort((a, b) => a.line - b.line)).toEqual(expected);
  });
});

describe("a jar", () => {
  const method = (code: string) =>
    `public class Trial { public static void run(org.bukkit.entity.Player p) { ${code} } }`;
  const sendPacket = "((org.bukkit.craftbukkit.v1_20_R1.entity.CraftPlayer) p).getHandle().c.a(null);";
  /** By package, below dev.charmingrealm. */
  const againstOldest = {
    sound: method("p.getOpenInventory().getTopInventory(); p.getWorld().getName();"),
    newer: method("p.setWorldBorder(null);"),
    late: method("p.getPing();"),
    guarded: method(
      'if (dev.charmingrealm.runtime.Servers.hasMember("org/bukkit/entity/Player", "getPing")) p.getPing();',
    ),
    paper: method("p.getServer().getTPS();"),
    rule: method('org.bukkit.GameRule.getByName("a");'),
    reference: method("Runnable later = p::getPing;"),
    internals: method(sendPacket),
    "nms.v1_20_R1": method(sendPacket),
    "nms.v1_19_R3": method(sendPacket),
    listener: `public class Trial implements org.bukkit.event.Listener { void on(org.bukkit.entity.Axolotl a) {} }`,
    subclass: "public abstract class Trial extends org.bukkit.generator.BiomeProvider {}",
    view: "public abstract class Trial extends org.bukkit.inventory.InventoryView {}",
    inherited: `public class Trial extends org.bukkit.generator.ChunkGenerator { void run() { shouldGenerateNoise(); } }`,
    incomplete: `public class Trial implements org.bukkit.Registry<org.bukkit.Keyed> {
      public org.bukkit.Keyed get(org.bukkit.NamespacedKey key) { return null; }
      public java.util.Iterator<org.bukkit.Keyed> iterator() { return null; } }`,
    caller: method("dev.charmingrealm.sound.Trial.run(p);"),
    naming: method('System.out.println("net/kyori/adventure/text/Component");'),
  };
  let classes: Entries;

  const compile = (name: string, sources: Record<string, string>, ...classPath: string[]) => {
    const files = Object.entries(sources).map(([where, text]) => [
      `${where}/Trial.java`,
      `package dev.charmingrealm.${where}; ${text}`,
    ]);
    const options = ["-nowarn", "-cp", [runtimeClasses(), ...classPath].join(delimiter)];
    return readFolder(javac(join(scratch, name), Object.fromEntries(files), ...options));
  };
  const jarOf = (where: string) =>
    new Map([...runtime, ...only(classes, `dev/charmingrealm/${where.replace(".", "/")}/`)]);
  const check = (entries: Entries, minecraft?: string) => () => checkJar(entries, environment.model, minecraft);

  beforeAll(() => {
    const newest = writeStubs(environment.model, "spigot-1.21.4", scratch);
    classes = new Map([
      ...compile("oldest", againstOldest, stubsJar(environment), writeNmsStubs("v1_20_R1", scratch)),
      ...compile("newest", { modern: method("p.getOpenInventory().getTopInventory();") }, newest),
    ]);
  });

  test.each(["sound", "guarded", "nms.v1_20_R1"])("passes with the class %s", (where) => {
    expect(check(jarOf(where))).not.toThrow();
  });

  test.each([
    [
      "newer",
      "`Player.setWorldBorder` is missing on Spigot 1.16.5, 1.17.1; Paper 1.16.5; early builds of Spigot 1.18.2.",
    ],
    ["newer", 'Put it behind `hasMember(Player, "setWorldBorder")` from "java:realmc".'],
    ["late", "late/Trial.java:1: `Player.getPing` is missing on early builds of Spigot 1.16.5."],
    ["paper", "`Server.getTPS` is missing on Spigot 1.16.5 to 1.21.11."],
    ["rule", "`GameRule.getByName` cannot be called, since GameRule is an interface on Spigot 1.21.11."],
    ["modern", "since InventoryView is a class on Spigot 1.16.5 to 1.20.6; Paper 1.16.5, 1.20.1."],
    ["reference", "`Player.getPing` is missing"],
    ["internals", "`CraftPlayer` is missing on Spigot 1.16.5 to 1.19.4, 1.20.4 to 1.21.11; Paper 1.16.5."],
    ["nms.v1_19_R3", "`EntityPlayer.c` is missing on Spigot 1.19.4."],
    ["listener", "`Trial` is a listener that names `Axolotl`, which is missing on Spigot 1.16.5; Paper 1.16.5."],
    ["subclass", "`Trial` needs `BiomeProvider`, which is missing on Spigot 1.16.5; Paper 1.16.5."],
    ["view", "`InventoryView` cannot be extended on Spigot 1.21.1 to 1.21.11."],
    ["inherited", "`Trial.shouldGenerateNoise` is missing on Spigot 1.16.5; Paper 1.16.5."],
    ["incomplete", "`Registry.getOrThrow` is abstract and not implemented on Spigot 1.21.1 to 1.21.11."],
    ["caller", "`Trial.run` is missing on Spigot 1.16.5 to 1.21.11"],
    ["naming", "names net/kyori, a library that is not relocated"],
  ])("fails with the class %s: %s", (where, words) => {
    expect(check(jarOf(where))).toThrow(words);
  });

  test("of one version answers for that version alone", () => {
    expect(check(jarOf("newer"), "1.19.3")).not.toThrow();
    expect(check(jarOf("newer"), "1.18.2")).toThrow(
      /-mc1\.18\.2\.jar .*\n.* missing on early builds of Spigot 1\.18\.2\./,
    );
  });

  test("fails with a class for a newer Java, even a library's", () => {
    const newer = Uint8Array.from(classes.get("dev/charmingrealm/sound/Trial.class")!).fill(55, 7, 8);
    expect(check(new Map([["dev/charmingrealm/lib/A.class", newer]]))).toThrow("lib/A is for Java 11");
  });

  test.each([
    ["org/bukkit/World", "is a stub"],
    ["net/milkbowl/vault/economy/Economy", "is a stub"],
    ["net/minecraft/server/MinecraftServer", "is a stub"],
    ["com/zaxxer/hikari/HikariConfig", "is a library class that is not relocated"],
  ])("fails with %s inside", (name, words) => {
    const bytes = classes.get("dev/charmingrealm/sound/Trial.class")!;
    expect(check(new Map([[`${name}.class`, bytes]]))).toThrow(`${name} ${words}`);
  });

  test("may have 3 MB and no more", () => {
    expect(() => checkSize("A.jar", new Uint8Array(3_000_000))).not.toThrow();
    expect(() => checkSize("A.jar", new Uint8Array(3_000_001))).toThrow("A.jar has 3000001 bytes");
  });
});
