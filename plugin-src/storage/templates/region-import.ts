import { ByteBuffer } from "java:java.nio";
import { Path } from "java:java.nio.file";
import type { JavaArray } from "java:realmc";
import { sizeText } from "../../core/templates/byte-size.ts";
import type { Fault } from "../../core/templates/fault.ts";
import { folderOf } from "../../core/templates/paths.ts";
import type { ChunkReach } from "../../core/templates/reach.ts";
import { scanChunk } from "../anvil/chunk-scan.ts";
import { compressionName, isReadBy, unpack } from "../anvil/compression.ts";
import {
  CHUNK_LIMIT,
  chunkFault,
  externalName,
  readChunk,
  readSlots,
  type Region,
  RegionWriter,
  type Slot,
} from "../anvil/region-file.ts";
import { writeFile, writeFully } from "../folders.ts";
import { readSource, type SourceFile, type SourceReader } from "../sources/source-file.ts";

/** Checks every chunk of a world's region files, and writes those within reach to the target. */
export class RegionImport {
  /** Of terrain alone. */
  chunks = 0;
  misplaced = 0;
  readonly kept: Slot[] = [];

  constructor(
    private readonly files: ReadonlyMap<string, SourceFile>,
    private readonly target: Path,
    private readonly reach: ChunkReach,
    private readonly serverDataVersion: number,
  ) {}

  /** `path` is the file's in the target. */
  add(path: string, file: SourceFile, region: Region): void {
    readSource(file, (reader) => {
      const slots = readSlots(reader, region);
      const kept = slots.filter(({ x, z }) => this.reach.includes(x, z));
      if (isTerrain(path)) {
        this.chunks += slots.length;
        this.kept.push(...kept);
      }
      if (kept.length === 0) {
        for (const slot of slots) this.importChunk(path, reader, slot, undefined);
        return;
      }
      writeFile(this.target.resolve(path), (channel) => {
        const writer = new RegionWriter(channel);
        for (const slot of slots) {
          this.importChunk(path, reader, slot, this.reach.includes(slot.x, slot.z) ? writer : undefined);
        }
        writer.finish();
      });
    });
  }

  private importChunk(path: string, reader: SourceReader, slot: Slot, writer: RegionWriter | undefined): void {
    const chunk = readChunk(reader, slot);
    const externalPath = folderOf(path) + externalName(slot);
    const bytes = chunk.bytes ?? this.readExternal(externalPath, slot);
    const holder = chunk.bytes === undefined ? externalPath : reader.file.path;
    this.check(holder, slot, chunk.compression, bytes, isTerrain(path));
    if (writer === undefined || writer.add(slot, chunk.compression, bytes)) return;
    writeFile(this.target.resolve(externalPath), (channel) => writeFully(channel, ByteBuffer.wrap(bytes)));
  }

  private readExternal(path: string, slot: Slot): JavaArray<number> {
    const file = this.files.get(path);
    if (file === undefined) throw chunkFault("fault.chunk-file-missing", path, slot);
    if (file.size > CHUNK_LIMIT) throw tooLarge(path, slot);
    return readSource(file, (reader) => reader.take(file.size).array());
  }

  private check(path: string, slot: Slot, compression: number, bytes: JavaArray<number>, isLand: boolean): void {
    const unpacked = unpack(compression, bytes, CHUNK_LIMIT);
    if (unpacked.kind === "unknown") throw unknownCompression(path, slot, compression);
    if (unpacked.kind === "too-large") throw tooLarge(path, slot);
    // Some tools state a length that is one short. The game stops at the last tag, and never misses the stream's end.
    const facts = unpacked.kind === "whole" || unpacked.kind === "unfinished" ? scanChunk(unpacked.bytes) : undefined;
    if (facts === undefined) {
      throw chunkFault(unpacked.kind === "unfinished" ? "fault.chunk-unfinished" : "fault.chunk-corrupt", path, slot);
    }
    // Paper ends the whole server when it meets one.
    if (facts.dataVersion > this.serverDataVersion) {
      const versions = { found: `${facts.dataVersion}`, supported: `${this.serverDataVersion}` };
      throw chunkFault("fault.chunk-newer", path, slot, versions);
    }
    if (!isReadBy(compression, this.serverDataVersion)) throw unknownCompression(path, slot, compression);
    if (isLand && ((facts.x ?? slot.x) !== slot.x || (facts.z ?? slot.z) !== slot.z)) this.misplaced++;
  }
}

function isTerrain(path: string): boolean {
  return folderOf(path).endsWith("region/");
}

function tooLarge(path: string, slot: Slot): Fault {
  return chunkFault("fault.chunk-too-large", path, slot, { limit: sizeText(CHUNK_LIMIT) });
}

function unknownCompression(path: string, slot: Slot, compression: number): Fault {
  return chunkFault("fault.chunk-compression", path, slot, { kind: compressionName(compression) });
}
