import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { JavaSource } from "../compiler/api.ts";
import { type LineMap, withSourceLines } from "./class-lines.ts";
import { listFiles } from "./files.ts";
import { javac } from "./jdk.ts";

/** Returns the paths of the files written. */
export function writeJavaSources(sources: readonly JavaSource[], directory: string): string[] {
  return sources.map(({ path, text }) => {
    const file = join(directory, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    return file;
  });
}

/** Makes the class files below `classDirectory`, nested and anonymous ones too, name TypeScript files and lines. */
export function mapClassLines(maps: readonly LineMap[], classDirectory: string): void {
  const byPath = new Map(maps.map((map) => [join(classDirectory, map.path), map]));
  for (const file of listFiles(classDirectory, ".class")) {
    const mapped = withSourceLines(readFileSync(file), (javaFileName) => byPath.get(join(dirname(file), javaFileName)));
    if (mapped) writeFileSync(file, mapped);
  }
}

export interface JavaProgramOptions {
  /** Receives the sources in `src` and the class files in `classes`. */
  readonly directory: string;
  /** The runtime's classes, and any others that the sources use. */
  readonly classPath: readonly string[];
  /** Leaves the Java files and lines in stack traces. */
  readonly javaLines?: boolean;
}

/** Returns the folder of the class files. Throws a `JavacError` if javac refuses the sources. */
export function compileJavaSources(sources: readonly JavaSource[], options: JavaProgramOptions): string {
  const outputDirectory = join(options.directory, "classes");
  const files = writeJavaSources(sources, join(options.directory, "src"));
  javac({ files, outputDirectory, classPath: options.classPath, flags: ["-nowarn"] });
  if (!options.javaLines) mapClassLines(sources, outputDirectory);
  return outputDirectory;
}
