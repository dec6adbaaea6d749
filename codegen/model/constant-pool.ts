import type { ByteReader } from "./byte-reader.ts";

export const Tag = {
  utf8: 1,
  integer: 3,
  float: 4,
  long: 5,
  double: 6,
  class: 7,
  string: 8,
  interfaceMethod: 11,
  methodHandle: 15,
  methodType: 16,
} as const;

/** The size of an entry, by tag. */
const SIZES: Readonly<Record<number, number | undefined>> = {
  3: 4,
  4: 4,
  5: 8,
  6: 8,
  7: 2,
  8: 2,
  9: 4,
  10: 4,
  11: 4,
  12: 4,
  15: 3,
  16: 2,
  17: 4,
  18: 4,
  19: 2,
  20: 2,
};

export class ConstantPool {
  private readonly entries: (Buffer | undefined)[] = [];
  private readonly tags: number[] = [];
  private readonly texts: (string | undefined)[] = [];

  constructor(reader: ByteReader) {
    const count = reader.u2();
    for (let index = 1; index < count; index++) {
      const tag = reader.u1();
      const size = tag === Tag.utf8 ? reader.u2() : SIZES[tag];
      if (size === undefined) throw new Error(`constant ${index} has the unknown tag ${tag}`);
      this.entries[index] = reader.bytes(size);
      this.tags[index] = tag;
      if (tag === Tag.long || tag === Tag.double) index++;
    }
  }

  text(index: number): string {
    return (this.texts[index] ??= decodeModifiedUtf8(this.entry(index)));
  }

  tag(index: number): number {
    return this.tags[index];
  }

  /** Every name, descriptor and string. */
  allTexts(): string[] {
    return this.tags.flatMap((tag, index) => (tag === Tag.utf8 ? this.text(index) : []));
  }

  className(index: number): string {
    return this.text(this.entry(index).readUInt16BE());
  }

  /** A field's constant value, spelled as in the table format. */
  constant(index: number, descriptor: string): string {
    const entry = this.entry(index);
    switch (descriptor) {
      case "Ljava/lang/String;":
        return JSON.stringify(this.text(entry.readUInt16BE()));
      case "Z":
        return String(entry.readInt32BE() !== 0);
      case "J":
        return String(entry.readBigInt64BE());
      case "F":
        return formatAsJava(shortestFloat(entry.readFloatBE()));
      case "D":
        return formatAsJava(entry.readDoubleBE());
      default:
        return String(entry.readInt32BE());
    }
  }

  /** The bytes after the tag. */
  entry(index: number): Buffer {
    const entry = this.entries[index];
    if (!entry) throw new Error(`there is no constant ${index}`);
    return entry;
  }
}

/** The JVM's UTF-8 encodes each UTF-16 unit on its own, and NUL in two bytes. */
function decodeModifiedUtf8(bytes: Buffer): string {
  if (bytes.every((byte) => byte < 0x80)) return bytes.toString("latin1");
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const first = bytes[at++];
    let unit = first < 0x80 ? first : ((first & 0x1f) << 6) | (bytes[at++] & 0x3f);
    if (first >= 0xe0) unit = (unit << 6) | (bytes[at++] & 0x3f);
    text += String.fromCharCode(unit);
  }
  return text;
}

function shortestFloat(value: number): number {
  if (value === 0) return value;
  for (let digits = 2; digits <= 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return value;
}

function formatAsJava(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (Object.is(value, -0)) return "-0.0";
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= 1e-3 && size < 1e7);
  const [digits, exponent] = isPlain ? [String(value)] : value.toExponential().split("e");
  return `${digits}${digits.includes(".") ? "" : ".0"}${exponent ? `E${Number(exponent)}` : ""}`;
}
