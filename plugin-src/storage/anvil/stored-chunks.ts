import { Files, Path } from "java:java.nio.file";
import { CompoundBinaryTag } from "java:net.kyori.adventure.nbt";
import { Fault } from "../../core/templates/fault.ts";
import { children, nameOf } from "../folders.ts";
import { fileAt } from "../sources/folder-source.ts";
import { readSource, type SourceReader } from "../sources/source-file.ts";
import { unpack } from "./compression.ts";
import { parseNbt } from "./nbt.ts";
import { CHUNK_LIMIT, externalName, readChunk, readSlots, regionOf, type Slot } from "./region-file.ts";

/**
 * Visits the wanted chunks of a folder such as `region` or `entities`, which may be missing. It passes over damaged
 * chunks and files, and returns how many those were.
 */
export function forEachStoredChunk(
  folder: Path,
  isWanted: (x: number, z: number) => boolean,
  visit: (chunk: CompoundBinaryTag, x: number, z: number) => void,
): number {
  let damaged = 0;
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      damaged++;
    }
  };
  const visitSlot = (reader: SourceReader, slot: Slot): void => {
    const chunk = chunkAt(folder, reader, slot);
    if (chunk === undefined) damaged++;
    else visit(chunk, slot.x, slot.z);
  };
  for (const file of Files.isDirectory(folder) ? children(folder) : []) {
    const region = regionOf(nameOf(file));
    if (region === undefined) continue;
    attempt(() =>
      readSource(fileAt(file), (reader) => {
        for (const slot of readSlots(reader, region))
          if (isWanted(slot.x, slot.z)) attempt(() => visitSlot(reader, slot));
      }),
    );
  }
  return damaged;
}

function chunkAt(folder: Path, reader: SourceReader, slot: Slot): CompoundBinaryTag | undefined {
  const { compression, bytes } = readChunk(reader, slot);
  const packed =
    bytes ??
    readSource(fileAt(folder.resolve(externalName(slot))), (external) =>
      external.take(Math.min(external.remaining, CHUNK_LIMIT)).array(),
    );
  const unpacked = unpack(compression, packed, CHUNK_LIMIT);
  return unpacked.kind === "whole" || unpacked.kind === "unfinished" ? parseNbt(unpacked.bytes) : undefined;
}
