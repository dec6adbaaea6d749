import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ensureDirectory } from "../../codegen/build/files.ts";
import { compileJavaSources } from "../../codegen/build/java-program.ts";
import { jdkTool } from "../../codegen/build/jdk.ts";
import { run, scratchDirectory } from "../model/support.ts";

const scratch = scratchDirectory();

const text = `package demo; public class Main {
  static long wide = 1L << 40; static double wider = 0.1;
  static class Nested { static void trace() {
    for (StackTraceElement frame : new Throwable().getStackTrace()) System.out.println(escape(frame));
  } }
  public static void main(String[] args) {
    Runnable anonymous = new Runnable() { public void run() { Nested.trace(); } };
    Runnable lambda = () -> { try { anonymous.run(); } finally { System.out.println("Main.java"); } };
    lambda.run();
  }
  static String escape(StackTraceElement frame) {
    try { return java.net.URLEncoder.encode(frame.getFileName(), "UTF-8") + ":" + frame.getLineNumber(); }
    catch (java.io.IOException e) { throw new AssertionError(e); }
  }
}`;
const source = { path: "demo/Main.java", text, sourceFile: "é界😀.ts", sourceLines: [0, 0, 0, 104, 0, 0, 7, 300, 0] };

function trace(name: string, javaSource: typeof source, javaLines = false) {
  const classes = compileJavaSources([javaSource], { directory: join(scratch, name), classPath: [], javaLines });
  return decodeURIComponent(run(jdkTool("java"), "-cp", classes, "demo.Main"))
    .trim()
    .split(/\r?\n/);
}

test("traces name TypeScript lines in nested classes, anonymous classes and lambdas", () => {
  const lines = [104, 7, 300, 300].map((line) => `é界😀.ts:${line}`);
  expect(trace("with a space", source)).toEqual([...lines, "Main.java"]);
});

test("traces keep Java lines on request, and for a class with no origin", () => {
  const lines = ["Main.java:4", "Main.java:7", "Main.java:8", "Main.java:9", "Main.java"];
  expect(trace("opt-out", source, true)).toEqual(lines);
  expect(trace("no-origin", { ...source, sourceFile: undefined })).toEqual(lines);
});

test("javac compiles for Java 8, and its refusal is passed on", () => {
  const java9 = "package demo; class Main { Object list = java.util.List.of(); }";
  expect(() => trace("refused", { ...source, text: java9 })).toThrow(/Main\.java:1: error/);
});

test("a cached folder appears whole or not at all, and the first writer wins", () => {
  const cache = join(scratch, "cache");
  const directory = join(cache, "entry");
  expect(() => ensureDirectory(directory, (staging) => writeFileSync(join(staging, "no", "folder"), ""))).toThrow();
  expect(existsSync(directory)).toBe(false);

  ensureDirectory(directory, (staging) => {
    mkdirSync(join(staging, "slower"));
    ensureDirectory(directory, (other) => mkdirSync(join(other, "faster")));
  });
  expect(readdirSync(cache, { recursive: true })).toEqual(["entry", join("entry", "faster")]);
});
