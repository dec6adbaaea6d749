import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { zipSync, type Zippable } from "fflate";
import { writeFileAtomically } from "../atomic-file.ts";
import { groupByOuter } from "../class-names.ts";
import type { ClassModel, JavaClass } from "../java-class.ts";
import { mergedModel } from "../merged-model.ts";
import { nmsModel } from "../nms.ts";
import { modelOfServer } from "../version-model.ts";
import { writeClassFile } from "./class-writer.ts";
import { placeholdersFor } from "./placeholders.ts";

export interface StubOptions {
  /** Adds the classes and members of every other table, so that a guarded call to a newer member compiles. */
  readonly merged?: boolean;
}

/** Zip files store local time, so this is the same in every zone. */
const FIXED_TIME = new Date(2000, 0, 1);

/**
 * Writes a jar for javac with the API of one server, its chat library, Vault and PlaceholderAPI, and returns its
 * path. `model` supplies the JDK and libraries: any other type that the API names gets a placeholder.
 */
export function writeStubs(model: ClassModel, table: string, outDirectory: string, options: StubOptions = {}): string {
  const api = options.merged ? mergedModel(table) : modelOfServer(table);
  const available: ClassModel = {
    find: (name) => api.find(name) ?? (model.find(name)?.versions ? undefined : model.find(name)),
  };
  const recorded = api.classNames().map((name) => api.find(name)!);
  const path = join(outDirectory, `${table}${options.merged ? "-merged" : ""}.jar`);
  return writeStubJar([...recorded, ...placeholdersFor(recorded, available)], available, path);
}

/** Writes a jar for javac with the internals of one revision, and returns its path. */
export function writeNmsStubs(revision: string, outDirectory: string): string {
  const model = nmsModel(revision);
  const classes = model.classNames().map((name) => model.find(name)!);
  return writeStubJar(classes, model, join(outDirectory, `${revision}.jar`));
}

function writeStubJar(listed: readonly JavaClass[], available: ClassModel, path: string): string {
  const classes = new Map(listed.map((one) => [one.name, one]));
  const nested = groupByOuter(classes.keys());
  const entries: Zippable = {};
  for (const [name, javaClass] of classes) {
    const members = (nested.get(name) ?? []).map((inner) => classes.get(inner)!);
    entries[`${name}.class`] = writeClassFile(javaClass, members, available);
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileAtomically(path, zipSync(entries, { level: 0, mtime: FIXED_TIME }));
  return path;
}
