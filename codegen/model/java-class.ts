/** A Java type as a generic signature states it. Class names are internal names: `org/bukkit/World$Environment`. */
export type TypeSignature =
  | { readonly kind: "primitive"; readonly name: PrimitiveName }
  | { readonly kind: "class"; readonly name: string; readonly args: readonly TypeSignature[] }
  | { readonly kind: "array"; readonly element: TypeSignature }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "wildcard"; readonly variance: "any" | "extends" | "super"; readonly bound?: TypeSignature };

export type PrimitiveName = "void" | "boolean" | "byte" | "char" | "short" | "int" | "long" | "float" | "double";

export type Nullness = "nullable" | "notnull" | "unknown";

export interface TypeParameter {
  readonly name: string;
  readonly bounds: readonly TypeSignature[];
}

interface Versioned {
  /** The server tables that declare this, such as `spigot-1.16.5`; absent for the JDK and libraries. */
  readonly versions?: readonly string[];
  /** The tables among `versions` whose earliest builds lack it. */
  readonly lateIn?: readonly string[];
}

interface Member extends Versioned {
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
  /** The flags of the table format: `static`, `abstract`, `default`, `final`, `protected`, `varargs`, `bridge`… */
  readonly flags: ReadonlySet<string>;
  /** Of the field, or of the method's result. */
  readonly nullness: Nullness;
  /** The field or result is a `long` that needs all 64 bits (seeds, UUID halves), so TypeScript sees a `bigint`. */
  readonly isBigInt: boolean;
}

export interface JavaParameter {
  readonly name: string;
  readonly type: TypeSignature;
  readonly nullness: Nullness;
}

export interface JavaMethod extends Member {
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly JavaParameter[];
  readonly result: TypeSignature;
  readonly exceptions: readonly string[];
}

export interface JavaField extends Member {
  readonly type: TypeSignature;
  /** A compile-time constant, spelled as in the table format. */
  readonly constant?: string;
}

export interface JavaClass extends Versioned {
  readonly name: string;
  readonly kind: "class" | "abstract" | "final" | "interface" | "enum" | "annotation";
  readonly flags: ReadonlySet<string>;
  readonly typeParameters: readonly TypeParameter[];
  /** Absent only for `java/lang/Object`. */
  readonly superclass?: TypeSignature;
  readonly interfaces: readonly TypeSignature[];
  /** Declared here, not inherited. Constructors are named `<init>`. */
  readonly methods: readonly JavaMethod[];
  readonly fields: readonly JavaField[];
}

/** Every Java class that a program can see: the server, the JDK and libraries. */
export interface ClassModel {
  find(name: string): JavaClass | undefined;
}

/** A model that can also list its classes. */
export interface ListedModel extends ClassModel {
  /** Sorted. */
  classNames(): readonly string[];
}
