import { ByteBuffer, ByteOrder } from "java:java.nio";
import { FileChannel } from "java:java.nio.channels";
import { Arrays } from "java:java.util";
import { CRC32 } from "java:java.util.zip";
import type { JavaArray } from "java:realmc";
import { Fault } from "../../core/templates/fault.ts";
import { readAt, uint16, uint32, uint64, type ZipDirectory } from "./zip-directory.ts";
import type { RawName } from "./zip-names.ts";

const ENTRY = 0x02014b50;
const ENTRY_BYTES = 46;
const LONGEST_NAME = 4096;
const SEE_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 0x0001;
const UNICODE_NAME_FIELD = 0x7075;
const ENCRYPTED_FLAG = 0x0001;
const UTF8_FLAG = 0x0800;
const UNIX_KIND = 0xf000;
const UNIX_LINK = 0xa000;
const UNIX_FOLDER = 0x4000;
const DOS_FOLDER = 0x10;

export interface ZipRecord {
  readonly name: RawName;
  readonly kind: "file" | "folder" | "link";
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  /** Of its local header. */
  readonly position: number;
}

/** The JDK's readers hide links, skip checksums, and give up on a name that is not in the one charset asked for. */
export function readRecords(channel: FileChannel, { start, end, shift }: ZipDirectory, maxFiles: number): ZipRecord[] {
  const records: ZipRecord[] = [];
  for (let at = start; at < end;) {
    const fixed = readAt(channel, at, ENTRY_BYTES);
    const nameLength = uint16(fixed, 28);
    const extraLength = uint16(fixed, 30);
    const next = at + ENTRY_BYTES + nameLength + extraLength + uint16(fixed, 32);
    if (fixed.getInt(0) !== ENTRY || nameLength > LONGEST_NAME || next > end) throw new Fault("fault.zip-corrupt");
    if (records.length === maxFiles) throw new Fault("fault.too-many-files", { limit: `${maxFiles}` });
    const name = readAt(channel, at + ENTRY_BYTES, nameLength).array();
    records.push(recordOf(fixed, name, readAt(channel, at + ENTRY_BYTES + nameLength, extraLength), shift));
    at = next;
  }
  return records;
}

function recordOf(fixed: ByteBuffer, name: JavaArray<number>, extra: ByteBuffer, shift: number): ZipRecord {
  const flags = uint16(fixed, 8);
  const [size, , offset] = widened([uint32(fixed, 24), uint32(fixed, 20), uint32(fixed, 42)], extra);
  const unixKind = uint16(fixed, 40) & UNIX_KIND;
  const isFolder = size === 0 && (unixKind === UNIX_FOLDER || (uint16(fixed, 38) & DOS_FOLDER) !== 0);
  return {
    name: unicodeName(name, extra) ?? { bytes: name, isUtf8: (flags & UTF8_FLAG) !== 0 },
    kind: unixKind === UNIX_LINK ? "link" : isFolder ? "folder" : "file",
    isEncrypted: (flags & ENCRYPTED_FLAG) !== 0,
    method: uint16(fixed, 10),
    checksum: uint32(fixed, 16),
    size,
    position: offset + shift,
  };
}

/** The zip64 field holds, in this order, those of the values that did not fit. */
function widened(values: readonly number[], extra: ByteBuffer): number[] {
  const field = extraField(extra, ZIP64_FIELD);
  let at = 0;
  return values.map((value) => {
    if (value !== SEE_ZIP64) return value;
    at += 8;
    if (field === undefined || at > field.limit()) throw new Fault("fault.zip-corrupt");
    return uint64(field, at - 8);
  });
}

/** WinRAR and Info-ZIP add it. It counts only while it has the checksum of the plain name. */
function unicodeName(name: JavaArray<number>, extra: ByteBuffer): RawName | undefined {
  const field = extraField(extra, UNICODE_NAME_FIELD);
  if (field === undefined || field.limit() <= 5) return undefined;
  const sum = new CRC32();
  sum.update(name, 0, name.length);
  if (sum.getValue() !== uint32(field, 1)) return undefined;
  return { bytes: Arrays.copyOfRange(field.array(), 5, field.limit()), isUtf8: true };
}

function extraField(extra: ByteBuffer, id: number): ByteBuffer | undefined {
  for (let at = 0; at + 4 <= extra.limit(); at += 4 + uint16(extra, at + 2)) {
    if (uint16(extra, at) !== id) continue;
    const end = Math.min(extra.limit(), at + 4 + uint16(extra, at + 2));
    return ByteBuffer.wrap(Arrays.copyOfRange(extra.array(), at + 4, end)).order(ByteOrder.LITTLE_ENDIAN);
  }
  return undefined;
}
