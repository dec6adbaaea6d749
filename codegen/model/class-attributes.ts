import { ByteReader } from "./byte-reader.ts";
import type { ConstantPool } from "./constant-pool.ts";
import type { Nullness, TypeSignature } from "./java-class.ts";

const FIELD_TYPE = 0x13;
const RESULT_TYPE = 0x14;
const PARAMETER_TYPE = 0x16;

/** The size of a type annotation's target on a field or a method, by kind of target. */
const TARGET_SIZES: Readonly<Record<number, number | undefined>> = { 0x01: 1, 0x12: 2, 0x16: 1, 0x17: 2 };

/** The attributes of one class, field, method or method body. */
export class Attributes {
  private readonly contents = new Map<string, Uint8Array>();

  constructor(
    reader: ByteReader,
    private readonly pool: ConstantPool,
  ) {
    reader.list(() => this.contents.set(pool.text(reader.u2()), reader.bytes(reader.u4())));
  }

  open(name: string): ByteReader | undefined {
    const bytes = this.contents.get(name);
    return bytes && new ByteReader(bytes);
  }

  signature(): string | undefined {
    const reader = this.open("Signature");
    return reader && this.pool.text(reader.u2());
  }

  exceptions(): string[] {
    const reader = this.open("Exceptions");
    return reader?.list(() => this.pool.className(reader.u2())) ?? [];
  }

  isDeprecated(): boolean {
    return this.contents.has("Deprecated") || this.annotations().includes("Ljava/lang/Deprecated;");
  }

  /** Of the field, or of the method's result. */
  nullness(): Nullness {
    return nullnessOf([
      ...this.annotations(),
      ...this.typeAnnotations(FIELD_TYPE),
      ...this.typeAnnotations(RESULT_TYPE),
    ]);
  }

  parameterNullness(count: number): Nullness[] {
    const annotations = Array.from({ length: count }, (_, index) => this.typeAnnotations(PARAMETER_TYPE, index));
    for (const reader of this.openAnnotations("ParameterAnnotations")) {
      // Implicit leading parameters, such as the outer instance, have no entry.
      const listed = reader.u1();
      reader.list((index) => {
        const found = reader.list(() => this.annotation(reader));
        annotations[count - listed + index]?.push(...found);
      }, listed);
    }
    return annotations.map(nullnessOf);
  }

  parameterNames(types: readonly TypeSignature[], isStatic: boolean): (string | undefined)[] {
    const reader = this.open("MethodParameters");
    if (reader) {
      return reader.list(() => {
        const name = reader.u2();
        reader.u2();
        return name === 0 ? undefined : this.pool.text(name);
      }, reader.u1());
    }
    const locals = this.localsAtEntry();
    let slot = isStatic ? 0 : 1;
    return types.map((type) => {
      const name = locals.get(slot);
      slot += type.kind === "primitive" && (type.name === "long" || type.name === "double") ? 2 : 1;
      return name;
    });
  }

  private localsAtEntry(): Map<number, string> {
    const locals = new Map<number, string>();
    const code = this.open("Code");
    if (!code) return locals;
    code.u4();
    code.bytes(code.u4());
    code.bytes(code.u2() * 8);
    const table = new Attributes(code, this.pool).open("LocalVariableTable");
    table?.list(() => {
      const [start, , name, , slot] = table.list(() => table.u2(), 5);
      if (start === 0) locals.set(slot, this.pool.text(name));
    });
    return locals;
  }

  private openAnnotations(kind: string): ByteReader[] {
    return ["RuntimeVisible", "RuntimeInvisible"].flatMap((prefix) => this.open(prefix + kind) ?? []);
  }

  private annotations(): string[] {
    return this.openAnnotations("Annotations").flatMap((reader) => reader.list(() => this.annotation(reader)));
  }

  /** Those on the type itself, not on its arguments or elements. */
  private typeAnnotations(wantedKind: number, wantedIndex?: number): string[] {
    return this.openAnnotations("TypeAnnotations").flatMap((reader) =>
      reader
        .list(() => {
          const kind = reader.u1();
          const target = reader.bytes(TARGET_SIZES[kind] ?? 0);
          const path = reader.bytes(reader.u1() * 2);
          const type = this.annotation(reader);
          return kind === wantedKind && target.at(0) === wantedIndex && path.length === 0 ? [type] : [];
        })
        .flat(),
    );
  }

  /** Reads one annotation and returns its type's descriptor. */
  private annotation(reader: ByteReader): string {
    const type = this.pool.text(reader.u2());
    reader.list(() => {
      reader.u2();
      this.skipValue(reader);
    });
    return type;
  }

  private skipValue(reader: ByteReader): void {
    const tag = String.fromCharCode(reader.u1());
    if (tag === "@") this.annotation(reader);
    else if (tag === "[") reader.list(() => this.skipValue(reader));
    else reader.bytes(tag === "e" ? 4 : 2);
  }
}

/** Libraries use many packages' annotations, which agree on these simple names. */
function nullnessOf(annotations: readonly string[]): Nullness {
  if (annotations.some((type) => /[/$L](Nullable|CheckForNull|MonotonicNonNull);$/.test(type))) return "nullable";
  return annotations.some((type) => /[/$L](NotNull|NonNull|Nonnull);$/.test(type)) ? "notnull" : "unknown";
}
