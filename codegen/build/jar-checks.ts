import type { ClassModel } from "../model/index.ts";
import { tableFile } from "../model/table-file.ts";
import { jarName } from "./editions.ts";
import type { Entries } from "./jar-file.ts";
import { relocatedPackages } from "./libraries.ts";
import { linkProblems } from "./link/index.ts";
import { textsOf } from "./runtime-pruning.ts";
import { UserError } from "./user-error.ts";

const JAVA_8 = 52;
const OWN = "dev/charmingrealm/";
const LIBRARIES = `${OWN}lib/`;
const MOST_BYTES = 3_000_000;
const MOST_SHOWN = 40;
const INTERNALS = /^(net\/minecraft|org\/bukkit\/craftbukkit|com\/comphenix)\//;

/** Throws unless a jar is fit for one Minecraft version, or for every server if none is given. */
export function checkJar(entries: Entries, model: ClassModel, minecraft?: string): void {
  const classes = [...entries].flatMap(([name, bytes]) =>
    name.endsWith(".class") ? [{ name: name.slice(0, -".class".length), bytes }] : [],
  );
  const own = classes.filter(({ name }) => name.startsWith(OWN) && !name.startsWith(LIBRARIES));
  const packed = new Set(classes.map(({ name }) => name));
  const oldNames = new RegExp(`(?:^|[L[])(${relocatedPackages().join("|")})/`);
  const misplaced = classes.flatMap(({ name, bytes }) => contentProblem(name, bytes, oldNames) ?? []);
  const files = own.map(({ bytes }) => bytes);
  const problems = misplaced.length > 0 ? misplaced : linkProblems(files, packed, model, minecraft);
  if (problems.length === 0) return;
  const more = problems.length > MOST_SHOWN ? [`And ${problems.length - MOST_SHOWN} more.`] : [];
  const heading = `${jarName(minecraft)} would not work on every server that it claims.`;
  throw new UserError([heading, ...problems.slice(0, MOST_SHOWN), ...more].join("\n"));
}

export function checkSize(name: string, jar: Uint8Array): void {
  if (jar.length > MOST_BYTES) throw new UserError(`${name} has ${jar.length} bytes, and may have ${MOST_BYTES}.`);
}

function contentProblem(name: string, bytes: Uint8Array, oldNames: RegExp): string | undefined {
  const major = (bytes[6] << 8) | bytes[7];
  if (major > JAVA_8) return `${name} is for Java ${major - JAVA_8 + 8}, and Minecraft 1.16 runs on Java 8.`;
  if (INTERNALS.test(name) || isStub(name)) return `${name} is a stub, which is for javac alone.`;
  const advice = "Add its package to the relocations in gradle/libraries.gradle.";
  if (!name.startsWith(OWN)) return `${name} is a library class that is not relocated. ${advice}`;
  const oldName = textsOf(bytes).find((text) => oldNames.test(text));
  return oldName && `${name} names ${oldNames.exec(oldName)![1]}, a library that is not relocated there.`;
}

function isStub(name: string): boolean {
  return tableFile().rows(name) !== undefined;
}
