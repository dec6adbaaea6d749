import { ByteArrayOutputStream, OutputStream } from "java:java.io";
import { ByteBuffer, ByteOrder } from "java:java.nio";
import { Files, Path } from "java:java.nio.file";
import { BinaryTag, BinaryTagIO, CompoundBinaryTag, TagStringIO } from "java:net.kyori.adventure.nbt";
import type { JavaArray } from "java:realmc";
import { Fault, shown } from "../core/templates/fault.ts";
import type { LevelInfo } from "../core/templates/ports.ts";
import { GZIP, unpack } from "./anvil/compression.ts";
import { parseNbt } from "./anvil/nbt.ts";
import { writeFile, writeFully } from "./folders.ts";
import { fileAt } from "./sources/folder-source.ts";
import { readSource, type SourceFile } from "./sources/source-file.ts";

/** Far above any modded world's, and it keeps a corrupt length from filling the server's memory. */
const SIZE_LIMIT = 32 * 1024 * 1024;
const BEDROCK_HEADER_BYTES = 8;
const COMPOUND = 10;

/** The name of the file that the game would read, if the folder has one. */
export function findLevelFile(world: Path): string | undefined {
  return ["level.dat", "level.dat_old"].find((name) => Files.exists(world.resolve(name)));
}

/** 0 for a world from before Minecraft 1.9. */
export function readDataVersion(levelFile: Path): number {
  return new LevelDat(fileAt(levelFile)).info.dataVersion;
}

/** A world's level.dat. Whatever is wrong with it is a `Fault`. */
export class LevelDat {
  private readonly root: CompoundBinaryTag;
  private readonly data: CompoundBinaryTag;

  constructor(file: SourceFile) {
    const name = { file: shown(file.path) };
    if (file.size > SIZE_LIMIT) throw new Fault("fault.corrupt", name);
    const packed = readSource(file, (reader) => reader.take(file.size).array());
    if (isBedrock(packed)) throw new Fault("fault.bedrock");
    const unpacked = unpack(GZIP, packed, SIZE_LIMIT);
    if (unpacked.kind === "unfinished") throw new Fault("fault.cut-off", name);
    if (unpacked.kind !== "whole") {
      throw new Fault(packed[0] === COMPOUND ? "fault.not-gzip" : "fault.corrupt", name);
    }
    const root = parseNbt(unpacked.bytes);
    if (root === undefined) throw new Fault("fault.corrupt", name);
    this.root = root;
    this.data = root.getCompound("Data");
    if (this.data.keySet().isEmpty()) throw new Fault("fault.no-world-data", name);
  }

  get info(): LevelInfo {
    const { data } = this;
    return {
      dataVersion: data.getInt("DataVersion"),
      versionName: data.getCompound("Version").getString("Name"),
      spawn: { x: data.getInt("SpawnX"), y: data.getInt("SpawnY"), z: data.getInt("SpawnZ") },
      seed: longOf(data.getCompound("WorldGenSettings").get("seed") ?? data.get("RandomSeed")),
    };
  }

  /** Without the player of a single-player world, with one life no longer the last, and with no search for a spawn. */
  writeForRealm(target: Path): void {
    const data = this.data.remove("Player").putBoolean("hardcore", false).putBoolean("initialized", true);
    const bytes = new ByteArrayOutputStream();
    const output: OutputStream = bytes;
    BinaryTagIO.writer().write(this.root.put("Data", data), output, BinaryTagIO.Compression.GZIP);
    writeFile(target, (channel) => writeFully(channel, ByteBuffer.wrap(bytes.toByteArray())));
  }
}

/** Bedrock's is not compressed, and begins with a version and the length of the rest, little-endian. */
function isBedrock(bytes: JavaArray<number>): boolean {
  if (bytes.length <= BEDROCK_HEADER_BYTES || bytes[BEDROCK_HEADER_BYTES] !== COMPOUND) return false;
  return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(4) === bytes.length - BEDROCK_HEADER_BYTES;
}

/** By way of its text, since a `number` cannot hold all 64 bits. */
function longOf(tag: BinaryTag | null): bigint {
  if (tag === null) return 0n;
  const text = TagStringIO.get().asString(CompoundBinaryTag.empty().put("value", tag));
  return BigInt(/^\{value:(-?\d+)/.exec(text)?.[1] ?? "0");
}
