import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { zipSync } from "fflate";
import { findJdkSymbolFile, java8ClassOf } from "../model/jdk.ts";
import { cacheDirectory } from "../paths.ts";
import { ensureDirectory } from "./files.ts";
import { type Entries, readJar } from "./jar-file.ts";
import { jdkKey, jdkTool, jvmEnvironment, SHORT_LIVED_JVM } from "./jdk.ts";
import { libraryJars } from "./libraries.ts";
import { OwnClasses } from "./link/own-classes.ts";
import { textsOf } from "./runtime-pruning.ts";
import { UserError } from "./user-error.ts";

const LIBRARY_CLASS = /dev\/charmingrealm\/lib\/[\w/$]+/g;
const RULES = [
  "-dontwarn",
  "-dontnote",
  "-dontoptimize",
  "-dontusemixedcaseclassnames",
  "-repackageclasses dev.charmingrealm.lib",
  "-keepattributes RuntimeVisibleAnnotations,Signature",
  "-keepclassmembers enum * { public static **[] values(); public static ** valueOf(java.lang.String); }",
  "-keepnames class * extends java.lang.Throwable",
];

/**
 * Has ProGuard drop from the libraries what `users` cannot reach, and shorten the names that they do not mention. Our own
 * classes never pass through it, since it would work out their stack frames anew from one version's API.
 */
export function shrunkLibraries(libraries: Entries, users: Iterable<Uint8Array>): Entries {
  const rules = [...RULES, ...keepRules(new OwnClasses([...libraries.values()]), [...users])].join("\n");
  const whole = zipSync(Object.fromEntries([...libraries].sort(([one], [other]) => (one < other ? -1 : 1))), {
    level: 0,
    mtime: new Date(2000, 0, 1, 12),
  });
  const key = createHash("sha256").update(rules).update(whole).digest("hex").slice(0, 16);
  const directory = ensureDirectory(join(cacheDirectory(), `shrunk-${jdkKey()}-${key}`), (staging) => {
    const provided = [java8Jar(), ...libraryJars("provided")].map((jar) => `-libraryjars "${jar}"`);
    writeFileSync(join(staging, "whole.jar"), whole);
    writeFileSync(
      join(staging, "rules.pro"),
      ["-injars whole.jar", "-outjars shrunk.jar", ...provided, rules].join("\n"),
    );
    const args = [
      ...SHORT_LIVED_JVM,
      "-cp",
      libraryJars("proguard").join(delimiter),
      "proguard.ProGuard",
      "@rules.pro",
    ];
    const result = spawnSync(jdkTool("java"), args, { cwd: staging, env: jvmEnvironment(), encoding: "utf8" });
    if (result.status !== 0) throw new UserError(`ProGuard failed:\n${result.stdout}${result.stderr}`);
  });
  return readJar(join(directory, "shrunk.jar"), ".class");
}

/** A member may be inherited, so each rule holds for the supertypes too. */
function keepRules(libraries: OwnClasses, users: readonly Uint8Array[]): string[] {
  const rules = new Set<string>();
  const keep = (name: string, members: string): void => {
    const found = libraries.byName.get(name);
    if (found === undefined) return;
    rules.add(`-keep class ${name.replaceAll("/", ".")} { ${members} }`);
    for (const supertype of found.supertypes) keep(supertype, members);
  };
  for (const name of users.flatMap(textsOf).flatMap((text) => text.match(LIBRARY_CLASS) ?? [])) keep(name, "");
  const own = new OwnClasses(users);
  for (const { supertypes } of own.byName.values()) for (const name of supertypes) keep(name, "*;");
  for (const { references, site } of own.methods.flatMap(({ instructions }) => instructions)) {
    const implemented = site?.match(/\)L(.+);$/)?.[1];
    if (implemented !== undefined) keep(implemented, "*;");
    for (const { owner, name, descriptor } of references.filter(({ name }) => name !== "")) {
      keep(owner, name === "<init>" ? "<init>(...);" : `*** ${name}${descriptor.startsWith("(") ? "(...)" : ""};`);
    }
  }
  return [...rules].sort();
}

/** Not every JDK has its modules as files, but each has the signatures of Java 8. */
function java8Jar(): string {
  const directory = ensureDirectory(join(cacheDirectory(), `java8-${jdkKey()}`), (staging) => {
    const signatures = [...readJar(findJdkSymbolFile(), ".sig")].flatMap(([entry, bytes]) => {
      const name = java8ClassOf(entry);
      return name === undefined ? [] : [[`${name}.class`, bytes] as const];
    });
    writeFileSync(join(staging, "java8.jar"), zipSync(Object.fromEntries(signatures), { level: 0 }));
  });
  return join(directory, "java8.jar");
}
