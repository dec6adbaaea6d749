import { EOFException, InputStream, IOException } from "java:java.io";
import { ByteBuffer } from "java:java.nio";
import { Path } from "java:java.nio.file";
import { CRC32, ZipException } from "java:java.util.zip";
import { Fault, shown } from "../../core/templates/fault.ts";
import type { ListedFile } from "../../core/templates/layout.ts";
import { reasonOf, writeFile, writeFully } from "../folders.ts";

export const BUFFER_BYTES = 64 * 1024;

/** A file in a folder or in a zip. */
export interface SourceFile extends ListedFile {
  readonly open: () => InputStream;
  /** The CRC-32 that a zip has for it. */
  readonly checksum: number | undefined;
}

/** The disk or its permissions are to blame, not the file's contents. */
export class Unreadable extends Fault {
  constructor(path: string, error: unknown) {
    super("fault.unreadable", { file: shown(path), reason: reasonOf(error) });
  }
}

/** Reads forwards, and never past the size that was listed, so an archive cannot unpack to more than it says. */
export class SourceReader {
  position = 0;
  private readonly sum = new CRC32();

  constructor(
    readonly file: SourceFile,
    private readonly input: InputStream,
  ) {}

  get remaining(): number {
    return this.file.size - this.position;
  }

  take(count: number): ByteBuffer {
    if (count > this.remaining) throw new Fault("fault.cut-off", { file: shown(this.file.path) });
    const buffer = ByteBuffer.allocate(count);
    const bytes = buffer.array();
    reading(this.file.path, () => {
      for (let done = 0; done < count;) {
        const read = this.input.read(bytes, done, count - done);
        if (read < 0) throw new EOFException();
        done += read;
      }
    });
    this.sum.update(bytes, 0, count);
    this.position += count;
    return buffer;
  }

  skipTo(position: number): void {
    while (this.position < position) this.take(Math.min(BUFFER_BYTES, position - this.position));
  }

  /** Reads to the end, where a zip's checksum can be compared. */
  finish(): void {
    const { checksum, size, path } = this.file;
    if (checksum === undefined) return;
    this.skipTo(size);
    if (this.sum.getValue() !== checksum) throw new Fault("fault.checksum", { file: shown(path) });
  }
}

export function readSource<T>(file: SourceFile, read: (reader: SourceReader) => T): T {
  const input = reading(file.path, () => file.open());
  try {
    const reader = new SourceReader(file, input);
    const result = read(reader);
    reader.finish();
    return result;
  } finally {
    input.close();
  }
}

export function copySource(file: SourceFile, target: Path): void {
  readSource(file, (reader) =>
    writeFile(target, (channel) => {
      while (reader.remaining > 0) writeFully(channel, reader.take(Math.min(BUFFER_BYTES, reader.remaining)));
    }),
  );
}

/** Makes every failure to read a `Fault`, so that any other failure is known to be one of writing. */
export function reading<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof EOFException) throw new Fault("fault.cut-off", { file: shown(path) });
    if (error instanceof ZipException) throw new Fault("fault.corrupt", { file: shown(path) });
    throw error instanceof IOException ? new Unreadable(path, error) : error;
  }
}
