import type { PrimitiveName, TypeParameter, TypeSignature } from "./java-class.ts";

export interface MethodSignature {
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly TypeSignature[];
  readonly result: TypeSignature;
}

export interface ClassSignature {
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass: TypeSignature;
  readonly interfaces: readonly TypeSignature[];
}

const PRIMITIVES: Readonly<Record<string, PrimitiveName | undefined>> = {
  V: "void",
  Z: "boolean",
  B: "byte",
  C: "char",
  S: "short",
  I: "int",
  J: "long",
  F: "float",
  D: "double",
};
const LETTERS = new Map(Object.entries(PRIMITIVES).map(([letter, name]) => [name, letter]));

export const OBJECT = "java/lang/Object";

export function classType(name: string, args: readonly TypeSignature[] = []): TypeSignature {
  return { kind: "class", name, args };
}

/** Reads a field descriptor or a field's generic signature. */
export function parseType(text: string): TypeSignature {
  return new SignatureReader(text).type();
}

/** Reads a method descriptor or a method's generic signature. */
export function parseMethodSignature(text: string): MethodSignature {
  const reader = new SignatureReader(text);
  const typeParameters = reader.typeParameters();
  const parameters = reader.take("(") ? reader.typesUntil(")") : reader.fail();
  return { typeParameters, parameters, result: reader.type() };
}

export function parseClassSignature(text: string): ClassSignature {
  const reader = new SignatureReader(text);
  const typeParameters = reader.typeParameters();
  const superclass = reader.type();
  const interfaces: TypeSignature[] = [];
  while (!reader.isAtEnd) interfaces.push(reader.type());
  return { typeParameters, superclass, interfaces };
}

/** The inverse of `parseType`. */
export function formatType(type: TypeSignature): string {
  switch (type.kind) {
    case "primitive":
      return LETTERS.get(type.name)!;
    case "class":
      return `L${type.name}${type.args.length > 0 ? `<${type.args.map(formatType).join("")}>` : ""};`;
    case "array":
      return `[${formatType(type.element)}`;
    case "variable":
      return `T${type.name};`;
    case "wildcard":
      return type.bound ? `${type.variance === "super" ? "-" : "+"}${formatType(type.bound)}` : "*";
  }
}

class SignatureReader {
  private position = 0;

  constructor(private readonly text: string) {}

  get isAtEnd(): boolean {
    return this.position >= this.text.length;
  }

  take(character: string): boolean {
    if (this.text[this.position] !== character) return false;
    this.position++;
    return true;
  }

  typeParameters(): TypeParameter[] {
    const parameters: TypeParameter[] = [];
    if (!this.take("<")) return parameters;
    while (!this.take(">")) {
      const name = this.nameUntil(":");
      const bounds: TypeSignature[] = [];
      while (this.take(":")) if (this.text[this.position] !== ":") bounds.push(this.type());
      parameters.push({ name, bounds });
    }
    return parameters;
  }

  typesUntil(end: string): TypeSignature[] {
    const types: TypeSignature[] = [];
    while (!this.take(end)) types.push(this.type());
    return types;
  }

  type(): TypeSignature {
    if (this.take("L")) return this.classType("");
    if (this.take("[")) return { kind: "array", element: this.type() };
    if (this.take("*")) return { kind: "wildcard", variance: "any" };
    if (this.take("+")) return { kind: "wildcard", variance: "extends", bound: this.type() };
    if (this.take("-")) return { kind: "wildcard", variance: "super", bound: this.type() };
    if (this.take("T")) {
      const name = this.nameUntil(";");
      this.position++;
      return { kind: "variable", name };
    }
    return { kind: "primitive", name: PRIMITIVES[this.text[this.position++]] ?? this.fail() };
  }

  fail(): never {
    throw new Error(`Malformed JVM signature: ${this.text}`);
  }

  /** An inner class keeps its own type arguments only. */
  private classType(outer: string): TypeSignature {
    const name = outer + this.nameUntil("<;.");
    const args = this.take("<") ? this.typesUntil(">") : [];
    if (this.take(".")) return this.classType(`${name}$`);
    return this.take(";") ? classType(name, args) : this.fail();
  }

  private nameUntil(ends: string): string {
    const start = this.position;
    while (!ends.includes(this.text[this.position] ?? this.fail())) this.position++;
    return this.text.slice(start, this.position);
  }
}
