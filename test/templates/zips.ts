import { deflateRawSync, gzipSync } from "node:zlib";
import type { Files } from "./worlds.ts";

export interface Entry {
  readonly name: Buffer | string;
  readonly content: Buffer | string;
  readonly flags?: number;
  readonly method?: number;
  readonly unixMode?: number;
  readonly statedSize?: number;
  readonly extra?: Buffer;
}

export const entriesOf = (files: Files, options: Partial<Entry> = {}): Entry[] =>
  Object.entries(files).map(([name, content]) => ({ name, content, ...options }));

/** Gzip ends with the CRC-32 and the length. */
export const crc32 = (bytes: Buffer) => gzipSync(bytes, { level: 0 }).subarray(-8).readUInt32LE();

/** Little-endian fields, each given as its width in bytes and its value. */
export function fields(...pairs: [number, number][]) {
  return Buffer.concat(
    pairs.map(([width, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, width);
    }),
  );
}

/** Writes what no library would: any bytes as a name, any flags and modes, and sizes that lie. */
export function zip(source: Files | Entry[], { zip64 = false, comment = "" } = {}) {
  const entries = Array.isArray(source) ? source : entriesOf(source);
  const wide = (value: number) => (zip64 ? 0xffffffff : value);
  const bodies: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const { flags = 0, method = 8, unixMode = 0, statedSize, ...entry } of entries) {
    const [name, content] = [Buffer.from(entry.name), Buffer.from(entry.content)];
    const packed = method === 8 ? deflateRawSync(content) : content;
    const size = statedSize ?? content.length;
    const extra = zip64
      ? fields([2, 1], [2, 24], [8, size], [8, packed.length], [8, offset])
      : (entry.extra ?? Buffer.alloc(0));
    const shared = Buffer.concat([
      fields([2, 45], [2, flags], [2, method], [4, 0x210000], [4, crc32(content)]),
      fields([4, wide(packed.length)], [4, wide(size)], [2, name.length], [2, extra.length]),
    ]);
    const place = fields([6, 0], [2, 0], [2, unixMode], [4, wide(offset)]);
    directory.push(fields([4, 0x02014b50], [2, unixMode ? 0x32d : 45]), shared, place, name, extra);
    bodies.push(Buffer.concat([fields([4, 0x04034b50]), shared, name, extra, packed]));
    offset += bodies.at(-1)!.length;
  }
  const [count, size] = [entries.length, Buffer.concat(directory).length];
  const end64 = [
    fields([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [8, 0], [8, count], [8, count], [8, size], [8, offset]),
    fields([4, 0x07064b50], [4, 0], [8, offset + size], [4, 1]),
  ];
  const end = fields(
    [4, 0x06054b50],
    [4, 0],
    [2, count],
    [2, count],
    [4, wide(size)],
    [4, wide(offset)],
    [2, comment.length],
  );
  return Buffer.concat([...bodies, ...directory, ...(zip64 ? end64 : []), end, Buffer.from(comment, "latin1")]);
}
