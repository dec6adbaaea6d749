import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { classDirectoryModel, formatType, readClassFile } from "../../codegen/model/index.ts";
import { javac, scratchDirectory } from "./support.ts";

const SOURCES = {
  "demo/Nullable.java": `package demo; public @interface Nullable { String[] why() default {}; int rank(); }`,
  "demo/NonNull.java": `package demo; import java.lang.annotation.*;
    @Target(ElementType.TYPE_USE) public @interface NonNull {}`,
  "demo/Hidden.java": `package demo; class Hidden { public void inherited() {} }`,
  "demo/Box.java": `package demo; import java.util.*;
    public abstract class Box<T extends Number & Comparable<T>> extends Hidden implements Comparable<Box<T>> {
      public static final String TEXT = "a\\t\\"\\0é€😀";
      public static final long LONG = Long.MIN_VALUE;
      public static final double DOUBLE = 1e21, SMALL = 0.001;
      public static final float FLOAT = 0.1f;
      public static final char CHAR = 'a';
      public static final boolean FLAG = true;
      protected @NonNull List<? super T> items;
      int hiddenField;
      private void hiddenMethod() { Runnable lambda = () -> {}; }
      public int compareTo(Box<T> other) { return 0; }
      @Deprecated @Nullable(why = {"a", "b"}, rank = 1)
      public static <K> Map.Entry<K, int[]> find(long wide, @Nullable(rank = 2) K key, @NonNull List<?> in,
          List<@NonNull String> loose, String... rest) throws java.io.IOException { return null; }
      public class Inner { public Inner(@Nullable(rank = 3) List<T> values) {} }
      public enum Mode { B { }, A }
      private static class Secret {}
    }`,
};

const scratch = scratchDirectory();
let classes: string;

beforeAll(() => {
  classes = javac(scratch, SOURCES, "-g");
});

const bytesOf = (name: string) => readFileSync(join(classes, "demo", `${name}.class`));
const read = (name: string) => readClassFile(bytesOf(name))!;

test("reads a class's kind, type parameters and supertypes", () => {
  const box = read("Box");
  expect(box.kind).toBe("abstract");
  expect(box.typeParameters[0].bounds.map(formatType)).toEqual(["Ljava/lang/Number;", "Ljava/lang/Comparable<TT;>;"]);
  expect([box.superclass!, ...box.interfaces].map(formatType)).toEqual([
    "Ldemo/Hidden;",
    "Ljava/lang/Comparable<Ldemo/Box<TT;>;>;",
  ]);
});

test("lists public and protected members only, with bridges flagged", () => {
  const methods = read("Box").methods.map(({ name, flags }) => (flags.has("bridge") ? `bridge ${name}` : name));
  expect(methods.sort()).toEqual(["<init>", "bridge compareTo", "bridge inherited", "compareTo", "find"]);
  expect(read("Box").fields.at(-1)).toMatchObject({ name: "items", nullness: "notnull" });
});

test("reads a method's signature, names and nullness", () => {
  const find = read("Box").methods.find(({ name }) => name === "find")!;
  expect([...find.flags].sort()).toEqual(["deprecated", "nullable", "static", "varargs"]);
  expect(formatType(find.result)).toBe("Ljava/util/Map$Entry<TK;[I>;");
  expect(find.exceptions).toEqual(["java/io/IOException"]);
  expect(find.parameters.map(({ name, nullness }) => `${name} ${nullness}`)).toEqual([
    "wide unknown",
    "key nullable",
    "in notnull",
    "loose unknown",
    "rest unknown",
  ]);
});

test("reads the names that -parameters keeps, and numbers the rest", () => {
  const names = (...options: string[]) => {
    const folder = javac(join(scratch, "names"), { "A.java": "public interface A { void f(int count); }" }, ...options);
    return classDirectoryModel(folder).find("A")!.methods[0].parameters[0].name;
  };
  expect([names("-parameters"), names()]).toEqual(["count", "arg0"]);
});

test("spells constants as the tables do", () => {
  expect(read("Box").fields.flatMap(({ constant }) => constant ?? [])).toEqual([
    JSON.stringify('a\t"\0é€😀'),
    "-9223372036854775808",
    "1.0E21",
    "0.001",
    "0.1",
    "97",
    "true",
  ]);
});

test("reads nested classes and annotations", () => {
  const [outer, values] = read("Box$Inner").methods[0].parameters;
  expect([formatType(outer.type), outer.nullness, values.nullness]).toEqual(["Ldemo/Box;", "unknown", "nullable"]);
  expect(read("Box$Mode")).toMatchObject({ kind: "enum", fields: [{ name: "B" }, { name: "A" }] });
  expect([read("Box$Mode"), read("Box$Inner")].map(({ flags }) => flags.has("static"))).toEqual([true, false]);
  expect(read("Nullable").methods.map(({ flags }) => flags.has("defaulted"))).toEqual([true, false]);
});

test("gives nothing for a class that other packages cannot name, though a folder's model keeps it", () => {
  expect(["Hidden", "Box$Secret", "Box$Mode$1"].map(read)).toEqual([undefined, undefined, undefined]);
  expect(classDirectoryModel(classes).find("demo/Hidden")!.flags).toContain("package-private");
  expect(classDirectoryModel(classes).find("demo/Absent")).toBeUndefined();
});

test("says what is wrong with a file that is not a whole class", () => {
  expect(() => readClassFile(Buffer.from("not a class"))).toThrow("0xCAFEBABE");
  expect(() => readClassFile(bytesOf("Box").subarray(0, 500))).toThrow("ends too early");
});
