import type { JavaSource } from "../compiler/api.ts";

export type LineMap = Pick<JavaSource, "path" | "sourceFile" | "sourceLines">;

const UTF8 = 1;
const LONG = 5;
const DOUBLE = 6;
/** Bytes after the tag of each other kind of constant (JVMS 4.4). */
// prettier-ignore
const CONSTANT_SIZES: Readonly<Record<number, number>> = {
  3: 4, 4: 4, 5: 8, 6: 8, 7: 2, 8: 2, 9: 4, 10: 4, 11: 4, 12: 4, 15: 3, 16: 2, 17: 4, 18: 4, 19: 2, 20: 2,
};
const POOL_COUNT_OFFSET = 8;

/** Where a class file keeps what a stack trace shows. */
interface DebugOffsets {
  readonly poolEnd: number;
  readonly sourceFile?: { readonly offset: number; readonly name: string };
  readonly lineNumbers: readonly number[];
}

/**
 * Makes a class file name its TypeScript file and lines. `findMap` receives the name of the Java file that the class
 * came from. Returns `undefined` for a class that has no TypeScript origin.
 */
export function withSourceLines(
  original: Buffer,
  findMap: (javaFileName: string) => LineMap | undefined,
): Buffer | undefined {
  const { poolEnd, sourceFile, lineNumbers } = findDebugOffsets(original);
  const map = sourceFile && findMap(sourceFile.name);
  if (sourceFile === undefined || map?.sourceFile === undefined) return undefined;

  const bytes = Buffer.from(original);
  const lines = fillGaps(map.sourceLines);
  for (const offset of lineNumbers) {
    const line = lines[bytes.readUInt16BE(offset) - 1] ?? lines.at(-1) ?? 0;
    bytes.writeUInt16BE(Math.min(line, 0xffff), offset);
  }
  // A new constant, since a string literal may share the old one.
  const poolCount = bytes.readUInt16BE(POOL_COUNT_OFFSET);
  bytes.writeUInt16BE(poolCount + 1, POOL_COUNT_OFFSET);
  bytes.writeUInt16BE(poolCount, sourceFile.offset);
  return Buffer.concat([bytes.subarray(0, poolEnd), utf8Constant(map.sourceFile), bytes.subarray(poolEnd)]);
}

/** A Java line with no origin belongs to the last one that has one. */
function fillGaps(lines: readonly number[]): number[] {
  let last = lines.find((line) => line > 0) ?? 0;
  return lines.map((line) => (last = line || last));
}

/** In modified UTF-8, which encodes each half of a surrogate pair on its own. */
function utf8Constant(text: string): Buffer {
  const encoded = text.split("").flatMap((character) => {
    const unit = character.charCodeAt(0);
    if (unit < 0x800) return [...Buffer.from(character)];
    return [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f)];
  });
  return Buffer.from([UTF8, encoded.length >> 8, encoded.length & 0xff, ...encoded]);
}

function findDebugOffsets(bytes: Buffer): DebugOffsets {
  const { texts, poolEnd } = readConstantPool(bytes);
  const lineNumbers: number[] = [];
  let sourceFile: DebugOffsets["sourceFile"];

  /** Returns the offset after the attribute table that starts at `offset`. */
  function readAttributes(offset: number): number {
    let next = offset + 2;
    for (let left = bytes.readUInt16BE(offset); left > 0; left--) {
      readAttribute(texts.get(bytes.readUInt16BE(next)), next + 6);
      next += 6 + bytes.readUInt32BE(next + 2);
    }
    return next;
  }

  function readAttribute(name: string | undefined, body: number): void {
    if (name === "SourceFile") {
      sourceFile = { offset: body, name: texts.get(bytes.readUInt16BE(body)) ?? "" };
    } else if (name === "Code") {
      const exceptionTable = body + 8 + bytes.readUInt32BE(body + 4);
      readAttributes(exceptionTable + 2 + 8 * bytes.readUInt16BE(exceptionTable));
    } else if (name === "LineNumberTable") {
      for (let entry = 0; entry < bytes.readUInt16BE(body); entry++) lineNumbers.push(body + 4 + 4 * entry);
    }
  }

  function readMembers(offset: number): number {
    let next = offset + 2;
    for (let left = bytes.readUInt16BE(offset); left > 0; left--) next = readAttributes(next + 6);
    return next;
  }

  const interfaces = poolEnd + 6;
  const fields = interfaces + 2 + 2 * bytes.readUInt16BE(interfaces);
  const methods = readMembers(fields);
  readAttributes(readMembers(methods));
  return { poolEnd, sourceFile, lineNumbers };
}

function readConstantPool(bytes: Buffer): { texts: Map<number, string>; poolEnd: number } {
  const texts = new Map<number, string>();
  let offset = POOL_COUNT_OFFSET + 2;
  for (let index = 1; index < bytes.readUInt16BE(POOL_COUNT_OFFSET); index++) {
    const tag = bytes[offset++];
    if (tag === UTF8) {
      const end = offset + 2 + bytes.readUInt16BE(offset);
      texts.set(index, bytes.toString("utf8", offset + 2, end));
      offset = end;
    } else {
      if (!(tag in CONSTANT_SIZES)) throw new Error(`Unknown constant tag ${tag} in a class file`);
      offset += CONSTANT_SIZES[tag];
      if (tag === LONG || tag === DOUBLE) index++;
    }
  }
  return { texts, poolEnd: offset };
}
