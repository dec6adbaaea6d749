import { BufferedInputStream, InputStream } from "java:java.io";
import { Channels, FileChannel } from "java:java.nio.channels";
import { Path, StandardOpenOption } from "java:java.nio.file";
import { Inflater, InflaterInputStream } from "java:java.util.zip";
import { Fault, shown } from "../../core/templates/fault.ts";
import { entryPath } from "../../core/templates/paths.ts";
import { nameOf } from "../folders.ts";
import { BUFFER_BYTES, reading, type SourceFile } from "./source-file.ts";
import { findDirectory, readAt, uint16 } from "./zip-directory.ts";
import { readRecords, type ZipRecord } from "./zip-entries.ts";
import { decodeNames } from "./zip-names.ts";

const LOCAL_HEADER = 0x04034b50;
const LOCAL_HEADER_BYTES = 30;
const STORED = 0;
const DEFLATED = 8;
const OTHER_METHODS = new Map<number, string>([
  [9, "Deflate64"],
  [12, "bzip2"],
  [14, "LZMA"],
  [93, "zstd"],
  [95, "xz"],
  [98, "PPMd"],
]);

/** The files of a zip. One entry that is a link, has a password or leaves the folder refuses the whole archive. */
export function listZip(zip: Path, maxFiles: number): SourceFile[] {
  const records = reading(nameOf(zip), () => {
    const channel = FileChannel.open(zip, StandardOpenOption.READ);
    try {
      return readRecords(channel, findDirectory(channel, nameOf(zip)), maxFiles);
    } finally {
      channel.close();
    }
  });
  const names = decodeNames(records.map(({ name }) => name));
  return records.flatMap((record, index): SourceFile[] => {
    const path = entryPath(names[index]);
    if (record.kind === "link") throw new Fault("fault.link", { file: shown(path) });
    if (record.kind === "folder" || path === "" || /[/\\]$/.test(names[index])) return [];
    requireReadable(record, path);
    return [{ path, size: record.size, checksum: record.checksum, open: () => openEntry(zip, record) }];
  });
}

function requireReadable({ isEncrypted, method }: ZipRecord, path: string): void {
  if (isEncrypted) throw new Fault("fault.zip-password");
  if (method === STORED || method === DEFLATED) return;
  throw new Fault("fault.zip-method", { file: shown(path), method: OTHER_METHODS.get(method) ?? `${method}` });
}

function openEntry(zip: Path, { position, method }: ZipRecord): InputStream {
  const channel = FileChannel.open(zip, StandardOpenOption.READ);
  try {
    const header = readAt(channel, position, LOCAL_HEADER_BYTES);
    if (header.getInt(0) !== LOCAL_HEADER) throw new Fault("fault.zip-corrupt");
    channel.position(position + LOCAL_HEADER_BYTES + uint16(header, 26) + uint16(header, 28));
  } catch (error) {
    channel.close();
    throw error;
  }
  const input = Channels.newInputStream(channel);
  return method === STORED ? new BufferedInputStream(input, BUFFER_BYTES) : new RawInflation(input);
}

class RawInflation extends InflaterInputStream {
  constructor(input: InputStream) {
    super(input, new Inflater(true), BUFFER_BYTES);
  }

  /** The JDK frees only an inflater that it made itself. */
  override close(): void {
    this.inf.end();
    super.close();
  }
}
