import { ByteBuffer } from "java:java.nio";
import { FileChannel } from "java:java.nio.channels";
import type { JavaArray } from "java:realmc";
import type { MessageKey } from "../../core/messages/keys.ts";
import { Fault, shown } from "../../core/templates/fault.ts";
import { REGION_HEADER_BYTES } from "../../core/templates/layout.ts";
import { writeFully } from "../folders.ts";
import type { SourceReader } from "../sources/source-file.ts";

/** The most that a chunk may take, packed or unpacked. It keeps a corrupt length from filling the server's memory. */
export const CHUNK_LIMIT = 64 * 1024 * 1024;

const REGION_SIDE = 32;
const SECTOR = 4096;
const HEADER_SECTORS = 2;
const MOST_SECTORS = 255;
/** A chunk's length and its kind of compression. */
const PREFIX_BYTES = 5;
const EXTERNAL_FLAG = 0x80;

export interface Region {
  readonly x: number;
  readonly z: number;
}

/** A chunk's entry in the header. `x` and `z` count chunks from the world's origin. */
export interface Slot {
  readonly index: number;
  readonly x: number;
  readonly z: number;
  readonly sector: number;
  readonly sectors: number;
  readonly savedAt: number;
}

export interface PackedChunk {
  readonly compression: number;
  /** `undefined` if they are in a file of their own. */
  readonly bytes: JavaArray<number> | undefined;
}

export function regionOf(fileName: string): Region | undefined {
  const parts = /^r\.(0|-?[1-9]\d{0,6})\.(0|-?[1-9]\d{0,6})\.mca$/.exec(fileName);
  return parts === null ? undefined : { x: Number(parts[1]), z: Number(parts[2]) };
}

/** Of the file, beside the region's, that holds a chunk of a megabyte or more. */
export function externalName({ x, z }: Slot): string {
  return `c.${x}.${z}.mcc`;
}

export function chunkFault(key: MessageKey, path: string, { x, z }: Slot, more: Record<string, string> = {}): Fault {
  return new Fault(key, { ...more, file: shown(path), x: `${x}`, z: `${z}` });
}

/** In the order of the file. The game leaves files of no bytes behind, and they hold no chunks. */
export function readSlots(reader: SourceReader, region: Region): Slot[] {
  if (reader.file.size === 0) return [];
  const header = reader.take(REGION_HEADER_BYTES);
  const slots: Slot[] = [];
  for (let index = 0; index < REGION_SIDE * REGION_SIDE; index++) {
    const place = header.getInt(index * 4);
    if (place === 0) continue;
    const x = region.x * REGION_SIDE + (index % REGION_SIDE);
    const z = region.z * REGION_SIDE + Math.floor(index / REGION_SIDE);
    slots.push({ index, x, z, sector: place >>> 8, sectors: place & 0xff, savedAt: header.getInt(SECTOR + index * 4) });
  }
  let free = HEADER_SECTORS;
  for (const slot of slots.sort((a, b) => a.sector - b.sector)) {
    if (slot.sector < free || slot.sectors === 0) throw chunkFault("fault.region-header", reader.file.path, slot);
    free = slot.sector + slot.sectors;
  }
  return slots;
}

/** The last sector need not be padded: the game pads it only when it closes the file. */
export function readChunk(reader: SourceReader, slot: Slot): PackedChunk {
  const { path, size } = reader.file;
  const start = slot.sector * SECTOR;
  if (start < reader.position) throw chunkFault("fault.region-header", path, slot);
  if (start + PREFIX_BYTES > size) throw chunkFault("fault.chunk-cut-off", path, slot);
  reader.skipTo(start);
  const prefix = reader.take(PREFIX_BYTES);
  const length = prefix.getInt(0) - 1;
  const kind = prefix.get(4) & 0xff;
  // To Spigot, 255 sectors means as many as the length needs.
  const room = slot.sectors === MOST_SECTORS ? CHUNK_LIMIT : slot.sectors * SECTOR - PREFIX_BYTES;
  if (length < 0 || length > room) throw chunkFault("fault.chunk-corrupt", path, slot);
  if (kind >= EXTERNAL_FLAG) return { compression: kind - EXTERNAL_FLAG, bytes: undefined };
  if (length > reader.remaining) throw chunkFault("fault.chunk-cut-off", path, slot);
  return { compression: kind, bytes: reader.take(length).array() };
}

/** Writes a new region file with no gaps, in the form that every server reads. */
export class RegionWriter {
  private readonly header = ByteBuffer.allocate(REGION_HEADER_BYTES);
  private nextSector = HEADER_SECTORS;

  constructor(private readonly channel: FileChannel) {
    channel.position(REGION_HEADER_BYTES);
  }

  /** False if the bytes do not fit. The chunk is then marked as external, and its caller must write that file. */
  add({ index, savedAt }: Slot, compression: number, bytes: JavaArray<number>): boolean {
    const fits = PREFIX_BYTES + bytes.length <= MOST_SECTORS * SECTOR;
    const length = fits ? bytes.length : 0;
    const sectors = Math.ceil((PREFIX_BYTES + length) / SECTOR);
    const padded = ByteBuffer.allocate(sectors * SECTOR);
    padded.putInt(length + 1);
    padded.put(fits ? compression : compression - EXTERNAL_FLAG);
    padded.put(bytes, 0, length);
    padded.rewind();
    writeFully(this.channel, padded);
    this.header.putInt(index * 4, (this.nextSector << 8) | sectors);
    this.header.putInt(SECTOR + index * 4, savedAt);
    this.nextSector += sectors;
    return fits;
  }

  finish(): void {
    this.channel.position(0);
    writeFully(this.channel, this.header);
  }
}
