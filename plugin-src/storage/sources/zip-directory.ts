import { ByteBuffer, ByteOrder } from "java:java.nio";
import { FileChannel } from "java:java.nio.channels";
import { StandardCharsets } from "java:java.nio.charset";
import { Fault } from "../../core/templates/fault.ts";

const END = 0x06054b50;
const END_BYTES = 22;
const LONGEST_COMMENT = 0xffff;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_LOCATOR_BYTES = 20;
const ZIP64_END = 0x06064b50;
const ZIP64_END_BYTES = 56;
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^Rar!/, "RAR"],
  [/^7z\xbc\xaf/, "7z"],
  [/^\xfd7zXZ/, "xz"],
  [/^BZh/, "bzip2"],
  [/^\(\xb5\/\xfd/, "zstd"],
  [/^[^]{257}ustar/, "tar"],
];

/** Where a zip's list of entries lies. */
export interface ZipDirectory {
  readonly start: number;
  readonly end: number;
  /** What stands before the zip proper, as a self-extractor does. Every offset leaves it out. */
  readonly shift: number;
}

export function findDirectory(channel: FileChannel, fileName: string): ZipDirectory {
  const size = channel.size();
  if (size === 0) throw new Fault("fault.empty");
  const tailStart = Math.max(0, size - END_BYTES - LONGEST_COMMENT);
  const tail = readAt(channel, tailStart, size - tailStart);
  let fault: Fault | undefined;
  // From the back. The signature may also turn up in a comment, or in a zip that is stored within a cut-off one.
  for (let at = tail.limit() - END_BYTES; at >= 0; at--) {
    if (tail.getInt(at) !== END) continue;
    try {
      return directoryEndingAt(channel, tailStart + at);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      fault ??= error;
    }
  }
  throw fault ?? whyNoZip(channel, fileName);
}

/** Little-endian, as all of a zip is. */
export function readAt(channel: FileChannel, position: number, count: number): ByteBuffer {
  if (position < 0 || position + count > channel.size()) throw new Fault("fault.zip-corrupt");
  const buffer = ByteBuffer.allocate(count).order(ByteOrder.LITTLE_ENDIAN);
  while (buffer.hasRemaining()) {
    if (channel.read(buffer, position + buffer.position()) < 0) throw new Fault("fault.zip-cut-off");
  }
  buffer.rewind();
  return buffer;
}

export function uint16(buffer: ByteBuffer, at: number): number {
  return buffer.getShort(at) & 0xffff;
}

export function uint32(buffer: ByteBuffer, at: number): number {
  return buffer.getInt(at) >>> 0;
}

export function uint64(buffer: ByteBuffer, at: number): number {
  return uint32(buffer, at) + uint32(buffer, at + 4) * 2 ** 32;
}

function directoryEndingAt(channel: FileChannel, position: number): ZipDirectory {
  const locatorAt = position - ZIP64_LOCATOR_BYTES;
  if (locatorAt >= 0 && readAt(channel, locatorAt, 4).getInt(0) === ZIP64_LOCATOR) {
    const locator = readAt(channel, locatorAt, ZIP64_LOCATOR_BYTES);
    if (uint32(locator, 16) > 1) throw new Fault("fault.zip-split");
    const end = uint64(locator, 8);
    const record = readAt(channel, end, ZIP64_END_BYTES);
    if (record.getInt(0) !== ZIP64_END) throw new Fault("fault.zip-corrupt");
    return placed(channel, end, uint64(record, 40), uint64(record, 48));
  }
  const record = readAt(channel, position, END_BYTES);
  if (uint16(record, 4) !== 0) throw new Fault("fault.zip-split");
  if (uint32(record, 12) === 0 && uint16(record, 10) !== 0) throw new Fault("fault.zip-corrupt");
  return placed(channel, position, uint32(record, 12), uint32(record, 16));
}

function placed(channel: FileChannel, end: number, size: number, offset: number): ZipDirectory {
  const start = end - size;
  if (start < offset) throw new Fault("fault.zip-corrupt");
  // What begins as a zip has nothing before it, so this end belongs to a zip inside.
  if (start > offset && opening(channel).startsWith("PK\x03\x04")) throw new Fault("fault.zip-cut-off");
  return { start, end, shift: start - offset };
}

function whyNoZip(channel: FileChannel, fileName: string): Fault {
  const start = opening(channel);
  if (start.startsWith("PK")) return new Fault("fault.zip-cut-off");
  // level.dat and schematics are gzip too, but no archives.
  const isTarball = start.startsWith("\x1f\x8b") && /\.(tgz|gz|zip)$/i.test(fileName);
  const format = isTarball ? "gzip" : OTHER_FORMATS.find(([signature]) => signature.test(start))?.[1];
  return format === undefined ? new Fault("fault.not-a-world") : new Fault("fault.other-archive", { format });
}

/** A character for each of the first bytes. */
function opening(channel: FileChannel): string {
  return StandardCharsets.ISO_8859_1.decode(readAt(channel, 0, Math.min(512, channel.size()))).toString();
}
