import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { Access, CLASS_FILE_MAGIC } from "./access-flags.ts";
import { ByteReader } from "./byte-reader.ts";
import { Attributes } from "./class-attributes.ts";
import { buildClass, buildField, buildMethod, HAS_DEFAULT_VALUE } from "./class-record.ts";
import { ConstantPool } from "./constant-pool.ts";
import type { JavaClass, JavaField, JavaMethod, ListedModel } from "./java-class.ts";
import { lazyModel } from "./lazy-model.ts";
import { parseMethodSignature } from "./signature.ts";

/** Marks a class that programs cannot name. Models keep these, since public classes inherit members from them. */
export const PACKAGE_PRIVATE = "package-private";

interface RawMember {
  readonly access: number;
  readonly name: string;
  readonly descriptor: string;
  readonly attributes: Attributes;
}

/** The public and protected members of a class, or `undefined` if other packages cannot name the class. */
export function readClassFile(bytes: Uint8Array): JavaClass | undefined {
  const found = readAnyClassFile(bytes, "The data");
  return found.flags.has(PACKAGE_PRIVATE) ? undefined : found;
}

/** Reads a class whatever its access. `origin` names the file in errors. */
export function readAnyClassFile(bytes: Uint8Array, origin: string): JavaClass {
  try {
    return parseClass(new ByteReader(bytes));
  } catch (cause) {
    throw new Error(`${origin} is not a valid class file: ${(cause as Error).message}`, { cause });
  }
}

/** The classes below a folder that javac wrote. */
export function classDirectoryModel(directory: string): ListedModel {
  if (!existsSync(directory)) throw new Error(`The class folder ${directory} does not exist.`);
  // Listed up front, because a look-up by path would ignore case on some file systems.
  const names = readdirSync(directory, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".class"))
    .map((path) => path.slice(0, -".class".length).replaceAll(sep, "/"));
  return lazyModel(
    () => new Map(names.map((name) => [name, join(directory, `${name}.class`)])),
    (path) => readAnyClassFile(readFileSync(path), path),
  );
}

function parseClass(reader: ByteReader): JavaClass {
  if (reader.u4() !== CLASS_FILE_MAGIC) throw new Error("it does not start with 0xCAFEBABE");
  reader.u4();
  const pool = new ConstantPool(reader);
  const outerAccess = reader.u2();
  const name = pool.className(reader.u2());
  const superIndex = reader.u2();
  const interfaces = reader.list(() => pool.className(reader.u2()));
  const fields = reader.list(() => readMember(reader, pool)).filter(isListed);
  const methods = reader.list(() => readMember(reader, pool)).filter(isListed);
  const attributes = new Attributes(reader, pool);

  const access = nestedAccess(name, attributes, pool) ?? outerAccess;
  const flags = flagNames(access, ["static"]);
  if (attributes.isDeprecated()) flags.push("deprecated");
  if (!isVisible(access) || access & Access.synthetic) flags.push(PACKAGE_PRIVATE);
  const superclass = superIndex === 0 ? undefined : pool.className(superIndex);
  return buildClass(
    { name, kind: kindOf(access), superclass, interfaces, signature: attributes.signature(), flags },
    methods.map((method) => toMethod(name, method, (access & Access.interface) !== 0)),
    fields.map((field) => toField(name, field, pool)),
  );
}

function readMember(reader: ByteReader, pool: ConstantPool): RawMember {
  const access = reader.u2();
  const name = pool.text(reader.u2());
  return { access, name, descriptor: pool.text(reader.u2()), attributes: new Attributes(reader, pool) };
}

/** A nested class's own flags are in its entry among the inner classes. */
function nestedAccess(name: string, attributes: Attributes, pool: ConstantPool): number | undefined {
  const reader = attributes.open("InnerClasses");
  const entries = reader?.list(() => reader.list(() => reader.u2(), 4));
  return entries?.find(([inner]) => pool.className(inner) === name)?.[3];
}

function isVisible(access: number): boolean {
  return (access & (Access.public | Access.protected)) !== 0;
}

function isListed({ access, name }: RawMember): boolean {
  return isVisible(access) && name !== "<clinit>" && (!(access & Access.synthetic) || (access & Access.bridge) !== 0);
}

function kindOf(access: number): JavaClass["kind"] {
  const kinds = ["annotation", "interface", "enum", "abstract", "final"] as const;
  return kinds.find((kind) => access & Access[kind]) ?? "class";
}

function flagNames(access: number, names: readonly (keyof typeof Access)[]): string[] {
  return names.filter((name) => access & Access[name]);
}

function annotationFlags(attributes: Attributes): string[] {
  const nullness = attributes.nullness();
  return [...(attributes.isDeprecated() ? ["deprecated"] : []), ...(nullness === "unknown" ? [] : [nullness])];
}

function toMethod(
  owner: string,
  { access, name, descriptor, attributes }: RawMember,
  inInterface: boolean,
): JavaMethod {
  const flags = flagNames(access, ["static", "abstract", "final", "protected", "varargs", "bridge"]);
  if (inInterface && !(access & (Access.static | Access.abstract))) flags.push("default");
  if (attributes.open("AnnotationDefault")) flags.push(HAS_DEFAULT_VALUE);
  const { parameters } = parseMethodSignature(descriptor);
  return buildMethod(owner, {
    name,
    descriptor,
    flags: [...flags, ...annotationFlags(attributes)],
    signature: attributes.signature(),
    parameterNames: attributes.parameterNames(parameters, flags.includes("static")),
    parameterNullness: attributes.parameterNullness(parameters.length),
    exceptions: attributes.exceptions(),
  });
}

function toField(owner: string, { access, name, descriptor, attributes }: RawMember, pool: ConstantPool): JavaField {
  const value = attributes.open("ConstantValue");
  return buildField(owner, {
    name,
    descriptor,
    flags: [...flagNames(access, ["static", "final", "enum", "protected"]), ...annotationFlags(attributes)],
    signature: attributes.signature(),
    constant: value && pool.constant(value.u2(), descriptor),
  });
}
