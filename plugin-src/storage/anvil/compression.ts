import { ByteArrayInputStream, ByteArrayOutputStream, EOFException, InputStream, IOException } from "java:java.io";
import { ByteBuffer } from "java:java.nio";
import { GZIPInputStream, InflaterInputStream } from "java:java.util.zip";
import type { JavaArray } from "java:realmc";
import { decodeLz4Blocks } from "./lz4.ts";

export const GZIP = 1;
const ZLIB = 2;
const NONE = 3;
const LZ4 = 4;
/** That of Minecraft 1.20.5. */
const FIRST_LZ4_DATA_VERSION = 3837;
const STEP_BYTES = 16 * 1024;

/** `unfinished` has all that came before the stream broke off. */
export type Unpacked =
  | { readonly kind: "whole" | "unfinished"; readonly bytes: JavaArray<number> }
  | { readonly kind: "corrupt" | "too-large" | "unknown" };

export function isReadBy(compression: number, serverDataVersion: number): boolean {
  return compression !== LZ4 || serverDataVersion >= FIRST_LZ4_DATA_VERSION;
}

export function compressionName(compression: number): string {
  return compression === LZ4 ? "LZ4" : `${compression}`;
}

/** `compression` is the number that a region file has for it. */
export function unpack(compression: number, bytes: JavaArray<number>, limit: number): Unpacked {
  if (compression === NONE) return { kind: "whole", bytes };
  if (compression === LZ4) {
    const decoded = decodeLz4Blocks(Uint8Array.from(bytes), limit);
    if (decoded === "corrupt" || decoded === "too-large") return { kind: decoded };
    return { kind: "whole", bytes: ByteBuffer.wrap(decoded).array() };
  }
  if (compression !== GZIP && compression !== ZLIB) return { kind: "unknown" };

  const output = new ByteArrayOutputStream();
  try {
    const packed = new ByteArrayInputStream(bytes);
    const input: InputStream = compression === GZIP ? new GZIPInputStream(packed) : new InflaterInputStream(packed);
    return drain(input, output, limit) ? { kind: "whole", bytes: output.toByteArray() } : { kind: "too-large" };
  } catch (error) {
    if (error instanceof EOFException) return { kind: "unfinished", bytes: output.toByteArray() };
    if (error instanceof IOException) return { kind: "corrupt" };
    throw error;
  }
}

function drain(input: InputStream, output: ByteArrayOutputStream, limit: number): boolean {
  const step = ByteBuffer.allocate(STEP_BYTES).array();
  try {
    for (let read = input.read(step); read >= 0; read = input.read(step)) {
      if (output.size() + read > limit) return false;
      output.write(step, 0, read);
    }
    return true;
  } finally {
    input.close();
  }
}
