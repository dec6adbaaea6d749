import { BufferUnderflowException, ByteBuffer } from "java:java.nio";
import { StandardCharsets } from "java:java.nio.charset";
import type { JavaArray } from "java:realmc";

const END = 0;
const INT = 3;
const STRING = 8;
const LIST = 9;
const COMPOUND = 10;
/** By the tag's number: the bytes of a number, and of an array's element. */
const NUMBER_BYTES: readonly number[] = [0, 1, 2, 4, 8, 4, 8, 0, 0, 0, 0, 0, 0];
const ELEMENT_BYTES: readonly number[] = [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 4, 8];
/** The game's own limit. */
const DEEPEST = 512;

/** What a chunk says of itself. */
export interface ChunkFacts {
  /** 0 before Minecraft 1.9. */
  readonly dataVersion: number;
  /** Only terrain has them. */
  readonly x: number | undefined;
  readonly z: number | undefined;
}

/**
 * `undefined` unless the bytes are whole NBT. It steps over the tags and builds no tree, which for a large world
 * would be gigabytes of garbage in a running server.
 */
export function scanChunk(bytes: JavaArray<number>): ChunkFacts | undefined {
  const buffer = ByteBuffer.wrap(bytes);
  const ints = new Map<string, number>();
  try {
    if (buffer.get() !== COMPOUND) return undefined;
    skipValue(buffer, STRING, 0);
    collectInts(buffer, "", ints);
  } catch (error) {
    if (error instanceof BufferUnderflowException) return undefined;
    throw error;
  }
  return {
    dataVersion: ints.get("DataVersion") ?? 0,
    x: ints.get("xPos") ?? ints.get("Level.xPos"),
    z: ints.get("zPos") ?? ints.get("Level.zPos"),
  };
}

/** Those at the top, and those in `Level`, where a chunk had its contents until 1.18. */
function collectInts(buffer: ByteBuffer, prefix: string, ints: Map<string, number>): void {
  for (let type = buffer.get(); type !== END; type = buffer.get()) {
    const start = buffer.position() + 2;
    skipValue(buffer, STRING, 0);
    const nameBytes = ByteBuffer.wrap(buffer.array(), start, buffer.position() - start);
    const name = prefix + StandardCharsets.ISO_8859_1.decode(nameBytes).toString();
    if (type === COMPOUND && name === "Level") collectInts(buffer, "Level.", ints);
    else if (type === INT && /^(DataVersion|(Level\.)?[xz]Pos)$/.test(name)) ints.set(name, buffer.getInt());
    else skipValue(buffer, type, 1);
  }
}

function skipValue(buffer: ByteBuffer, type: number, depth: number): void {
  if (type <= END || type >= NUMBER_BYTES.length || depth > DEEPEST) throw new BufferUnderflowException();
  if (type === COMPOUND) {
    for (let inner = buffer.get(); inner !== END; inner = buffer.get()) {
      skipValue(buffer, STRING, depth);
      skipValue(buffer, inner, depth + 1);
    }
  } else if (type === LIST) {
    const inner = buffer.get();
    for (let left = buffer.getInt(); left > 0; left--) skipValue(buffer, inner, depth + 1);
  } else if (type === STRING) {
    skip(buffer, buffer.getShort() & 0xffff);
  } else {
    skip(buffer, NUMBER_BYTES[type] > 0 ? NUMBER_BYTES[type] : buffer.getInt() * ELEMENT_BYTES[type]);
  }
}

function skip(buffer: ByteBuffer, count: number): void {
  if (count < 0 || count > buffer.remaining()) throw new BufferUnderflowException();
  buffer.position(buffer.position() + count);
}
