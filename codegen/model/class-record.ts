import { isBigInt, isKnownNullable } from "./curated.ts";
import type { JavaClass, JavaField, JavaMethod, Nullness } from "./java-class.ts";
import { classType, OBJECT, parseClassSignature, parseMethodSignature, parseType } from "./signature.ts";

/** The flag of an annotation element that may be left out. */
export const HAS_DEFAULT_VALUE = "defaulted";

/** A class as a table line or a class file states it, before its signatures are parsed. */
export interface ClassHeader {
  readonly name: string;
  readonly kind: JavaClass["kind"];
  readonly superclass?: string;
  readonly interfaces: readonly string[];
  readonly signature?: string;
  readonly flags: readonly string[];
}

interface MemberRecord {
  readonly name: string;
  readonly descriptor: string;
  readonly flags: readonly string[];
  readonly signature?: string;
}

export interface MethodRecord extends MemberRecord {
  readonly parameterNames: readonly (string | undefined)[];
  readonly parameterNullness: readonly Nullness[];
  readonly exceptions: readonly string[];
}

export interface FieldRecord extends MemberRecord {
  readonly constant?: string;
}

export function buildClass(
  header: ClassHeader,
  methods: readonly JavaMethod[],
  fields: readonly JavaField[],
): JavaClass {
  const shape = header.signature
    ? parseClassSignature(header.signature)
    : {
        typeParameters: [],
        superclass: header.name === OBJECT ? undefined : classType(header.superclass ?? OBJECT),
        interfaces: header.interfaces.map((name) => classType(name)),
      };
  return { name: header.name, kind: header.kind, flags: new Set(header.flags), ...shape, methods, fields };
}

export function buildMethod(owner: string, record: MethodRecord): JavaMethod {
  const erased = parseMethodSignature(record.descriptor);
  const generic = record.signature ? parseMethodSignature(record.signature) : erased;
  // The generic signature of an inner class's constructor leaves out the outer instance.
  const implicit = erased.parameters.slice(0, erased.parameters.length - generic.parameters.length);
  return {
    ...buildMember(owner, record),
    typeParameters: generic.typeParameters,
    parameters: [...implicit, ...generic.parameters].map((type, index) => ({
      name: record.parameterNames[index] ?? `arg${index}`,
      type,
      nullness: record.parameterNullness[index] ?? "unknown",
    })),
    result: generic.result,
    exceptions: record.exceptions,
  };
}

export function buildField(owner: string, record: FieldRecord): JavaField {
  const type = parseType(record.signature ?? record.descriptor);
  return { ...buildMember(owner, record), type, constant: record.constant };
}

function buildMember(owner: string, { name, descriptor, flags }: MemberRecord): Omit<JavaField, "type"> {
  const isNullable = flags.includes("nullable") || isKnownNullable(owner, name, descriptor);
  const nullness = isNullable ? "nullable" : flags.includes("notnull") ? "notnull" : "unknown";
  return { owner, name, descriptor, flags: new Set(flags), nullness, isBigInt: isBigInt(owner, name, descriptor) };
}
