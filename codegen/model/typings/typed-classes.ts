import { PACKAGE_PRIVATE } from "../class-file.ts";
import { outerOf, packageOf, simpleNameOf } from "../class-names.ts";
import type { ListedModel } from "../java-class.ts";

/** The JDK packages that get typings. The rest would only slow the type checker down. */
const JDK_PACKAGES = new Set(
  `java.io java.lang java.lang.annotation java.lang.management java.lang.ref java.lang.reflect java.math java.net
  java.nio java.nio.channels java.nio.charset java.nio.file java.nio.file.attribute java.security java.security.spec
  java.sql java.text java.time java.time.chrono java.time.format java.time.temporal java.util java.util.concurrent
  java.util.concurrent.atomic java.util.concurrent.locks java.util.function java.util.jar java.util.logging
  java.util.regex java.util.stream java.util.zip javax.crypto javax.crypto.spec javax.sql`.split(/\s+/),
);

/** What Java allows as a name and TypeScript does not. */
const RESERVED = new Set(
  "arguments await debugger delete eval export function in let this typeof var with yield".split(" "),
);
const RESERVED_FOR_TYPES = new Set("any bigint never number object string symbol undefined unknown".split(" "));

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

export function isVariableName(name: string): boolean {
  return isIdentifier(name) && !RESERVED.has(name);
}

/** The classes that get a declaration, sorted. Any other is opaque. */
export function typedClasses(jdk: ListedModel, others: ListedModel): Set<string> {
  const typed = new Set<string>();
  const jdkNames = jdk.classNames().filter((name) => JDK_PACKAGES.has(packageOf(name)));
  for (const name of [...jdkNames, ...others.classNames()].sort()) {
    const [outer, simpleName] = [outerOf(name), simpleNameOf(name)];
    const isNameable = name.includes("/") && isVariableName(simpleName) && !RESERVED_FOR_TYPES.has(simpleName);
    if (!isNameable || (outer && !typed.has(outer))) continue;
    if (!(jdk.find(name) ?? others.find(name))!.flags.has(PACKAGE_PRIVATE)) typed.add(name);
  }
  return typed;
}
