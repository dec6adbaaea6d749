import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { findJdkSymbolFile, jarModel, jdkModel, loadJavaEnvironment } from "../../codegen/model/index.ts";
import { javac, run, scratchDirectory } from "./support.ts";
import { typeCheck } from "./typings-checker.ts";

const LIBRARY = {
  "lib/Base.java": `package lib;
    abstract class Base<T> implements Iterable<T> { public <U> U pick(T from, U function) { return null; } }`,
  "lib/Shelf.java": `package lib;
    public abstract class Shelf<U> extends Base<U> {
      public int size;
      public int size() { return 0; }
      public static Shelf<String> of(org.bukkit.World in) { return null; }
      public interface Filter { boolean keeps(String name); enum Mode { ALL } }
      public <L extends java.util.List<U>> L into(L list) { return list; }
      public class Slot { public U item; public U take() { return null; } }
      public Shelf() {}
      public String constructor() { return ""; }
      public abstract static class Dates<D extends java.util.Date> extends Shelf<D> {
        public <V> V pick(java.util.Date from, V function) { return null; }
      }
      public void keep(Filter filter) {}
    }`,
  "org/bukkit/World.java": "package org.bukkit; public interface World {}",
};

const scratch = scratchDirectory();
const jar = join(scratch, "library.jar");
const typingsDirectory = join(scratch, "typings");
const load = (jars: string[]) => loadJavaEnvironment({ cacheDirectory: scratch, typingsDirectory, jars });

beforeAll(() => {
  run("jar", "cf", jar, "-C", javac(scratch, LIBRARY, "-g"), ".");
});

test("a library gets typings, with what it inherits from hidden classes, and cannot replace the server's", () => {
  expect(load([jar]).model.find("org/bukkit/World")!.versions).toContain("spigot-1.16.5");
  const use = `
    import { Shelf } from "java:lib";
    const shelf = Shelf.of(null);
    const picked: number = shelf.pick("a", shelf.size());
    for (const name of shelf) shelf.keep((other) => other.startsWith(name));
    const mode: Shelf.Filter.Mode = Shelf.Filter.Mode.ALL;`;
  expect(typeCheck(scratch, typingsDirectory, { use }, /^lib\./)).toEqual({ use: [], typings: [] });
});

test("typings are reused, repaired, and cleared of libraries that are gone", () => {
  const stamp = () => statSync(join(typingsDirectory, ".realmc-stamp")).mtimeMs;
  load([jar]);
  const written = stamp();
  load([jar]);
  expect(stamp()).toBe(written);

  rmSync(join(typingsDirectory, "lib.d.ts"));
  load([jar]);
  expect(existsSync(join(typingsDirectory, "lib.d.ts"))).toBe(true);

  writeFileSync(join(typingsDirectory, "mine.d.ts"), "export {};");
  load([]);
  expect(readdirSync(typingsDirectory).filter((name) => /^(lib|mine)\./.test(name))).toEqual(["mine.d.ts"]);
});

test("bad inputs are named", () => {
  const broken = join(scratch, "broken.jar");
  writeFileSync(broken, "not a zip file");
  expect(() => jarModel(broken).classNames()).toThrow(`Cannot read classes from ${broken}`);
  expect(() => load(["absent.jar"])).toThrow("absent.jar does not exist");
  expect(() => loadJavaEnvironment({ cacheDirectory: scratch, classDirectories: ["absent"] })).toThrow(
    "absent does not",
  );
  expect(() => loadJavaEnvironment({ cacheDirectory: scratch, targets: ["1.20"] })).toThrow('no API table "1.20"');
  expect(() => findJdkSymbolFile({ JAVA_HOME: scratch, PATH: "" })).toThrow(`JAVA_HOME (${scratch}) has no lib/ct.sym`);
});

test("the JDK is that of Java 8", () => {
  const jdk = jdkModel();
  const names = jdk.find("java/lang/String")!.methods.map(({ name }) => name);
  expect([names.includes("join"), names.includes("isBlank")]).toEqual([true, false]);
  expect(jdk.find("java/lang/Record")).toBeUndefined();
  expect(jdk.find("java/lang/Object")!.superclass).toBeUndefined();
});

test("a curated nullable result can be one overload of several", () => {
  const { methods } = jdkModel().find("java/lang/System")!;
  const overloads = methods.filter(({ name }) => name === "getProperty");
  expect(overloads.map(({ parameters, nullness }) => [parameters.length, nullness]).sort()).toEqual([
    [1, "nullable"],
    [2, "unknown"],
  ]);
});
