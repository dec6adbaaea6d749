import { Tag } from "../constant-pool.ts";

export function u2(value: number): number[] {
  return [value >> 8, value & 0xff];
}

export function u4(value: number): number[] {
  return [...u2(value >>> 16), ...u2(value & 0xffff)];
}

/** A count of two bytes, then the items. */
export function counted(items: readonly (readonly number[])[]): number[] {
  return [...u2(items.length), ...items.flat()];
}

/** Builds a constant pool. Each method returns the two bytes that refer to its constant. */
export class PoolWriter {
  private readonly references = new Map<string, number[]>();
  private readonly entries: number[][] = [];
  private nextIndex = 1;

  text(value: string): number[] {
    return this.add(`text ${value}`, () => {
      const bytes = encodeModifiedUtf8(value);
      return [Tag.utf8, ...u2(bytes.length), ...bytes];
    });
  }

  className(name: string): number[] {
    return this.add(`class ${name}`, () => [Tag.class, ...this.text(name)]);
  }

  /** `value` is spelled as in the table format. */
  constant(value: string, descriptor: string): number[] {
    return this.add(`${descriptor} ${value}`, () => {
      if (descriptor === "Ljava/lang/String;") return [Tag.string, ...this.text(JSON.parse(value) as string)];
      const bytes = Buffer.alloc(descriptor === "J" || descriptor === "D" ? 8 : 4);
      if (descriptor === "J") bytes.writeBigInt64BE(BigInt(value));
      else if (descriptor === "D") bytes.writeDoubleBE(Number(value));
      else if (descriptor === "F") bytes.writeFloatBE(Number(value));
      else bytes.writeInt32BE(Number(descriptor === "Z" ? value === "true" : value));
      return [{ J: Tag.long, D: Tag.double, F: Tag.float }[descriptor] ?? Tag.integer, ...bytes];
    });
  }

  attribute(name: string, content: readonly number[]): number[] {
    return [...this.text(name), ...u4(content.length), ...content];
  }

  bytes(): number[] {
    return [...u2(this.nextIndex), ...this.entries.flat()];
  }

  private add(key: string, encode: () => number[]): number[] {
    let reference = this.references.get(key);
    if (!reference) {
      const entry = encode();
      this.entries.push(entry);
      this.references.set(key, (reference = u2(this.nextIndex)));
      this.nextIndex += entry[0] === Tag.long || entry[0] === Tag.double ? 2 : 1;
    }
    return reference;
  }
}

function encodeModifiedUtf8(text: string): number[] {
  const bytes: number[] = [];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0 && unit < 0x80) bytes.push(unit);
    else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f));
    else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
  }
  return bytes;
}
