import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { zipSync } from "fflate";
import { findJdkSymbolFile, java8ClassOf } from "../model/jdk.ts";
import { cacheDirectory } from "../paths.ts";
import { ensureDirectory } from "./files.ts";
import { type Entries, readJar } from "./jar-file.ts";
import { jdkKey, jdkTool, jvmEnvironment, SHORT_LIVED_JVM } from "./jdk.ts";
import { libraryJars } from "./libraries.ts";
import { UserError } from "./user-error.ts";

/** What is found by name at run time, or linked to by other plugins. */
const RULES = `
-dontwarn
-dontnote
-dontoptimize
-dontpreverify
-dontusemixedcaseclassnames
-repackageclasses dev.charmingrealm.lib
-keepattributes SourceFile,LineNumberTable,RuntimeVisibleAnnotations,Signature,InnerClasses,MethodParameters
-keep class dev.charmingrealm.api.**, dev.charmingrealm.nms.**, dev.charmingrealm.runtime.** { *; }
-keep class * extends org.bukkit.plugin.java.JavaPlugin { *; }
-keepclassmembers class * { @org.bukkit.event.EventHandler <methods>; }
-keepclassmembers class * extends dev.charmingrealm.runtime.JsStruct { <fields>; }
-keepclassmembers enum * { public static **[] values(); public static ** valueOf(java.lang.String); }
-keepnames class !dev.charmingrealm.lib.**, ** { *; }
-keepnames class * extends java.lang.Throwable
`;

/**
 * Has ProGuard drop the members that nothing uses, and shorten the names of libraries. No code is rewritten. `provided`
 * are the jars of all that the server brings, without which an override would look unused.
 */
export function shrink(classes: Entries, provided: readonly string[], workDirectory: string): Entries {
  const [input, output, rules] = ["whole.jar", "shrunk.jar", "rules.pro"].map((name) => join(workDirectory, name));
  writeFileSync(
    input,
    zipSync(Object.fromEntries([...classes].sort(([one], [other]) => (one < other ? -1 : 1))), { level: 0 }),
  );
  rmSync(output, { force: true });
  const libraries = [java8Jar(), ...provided].map((jar) => `-libraryjars "${jar}"(!META-INF/**)`);
  writeFileSync(rules, [`-injars "${input}"`, `-outjars "${output}"`, ...libraries, RULES].join("\n"));
  const args = [...SHORT_LIVED_JVM, "-cp", libraryJars("proguard").join(delimiter), "proguard.ProGuard", `@${rules}`];
  const result = spawnSync(jdkTool("java"), args, { env: jvmEnvironment(), encoding: "utf8" });
  if (result.status !== 0) throw new UserError(`ProGuard failed:\n${result.stdout}${result.stderr}`);
  return readJar(output, ".class");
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
