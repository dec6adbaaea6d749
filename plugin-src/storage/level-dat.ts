import { EOFException } from "java:java.io";
import { Files, Path } from "java:java.nio.file";
import { ZipException } from "java:java.util.zip";
import { BinaryTagIO, CompoundBinaryTag } from "java:net.kyori.adventure.nbt";

/** Far above any modded world's, and it keeps a corrupt length from filling the server's memory. */
const SIZE_LIMIT = 64 * 1024 * 1024;

/** The name of the file that the game would read, if the folder has one. */
export function findLevelFile(world: Path): string | undefined {
  return ["level.dat", "level.dat_old"].find((name) => Files.exists(world.resolve(name)));
}

/** 0 for a world from before Minecraft 1.9. */
export function readDataVersion(levelFile: Path): number {
  const data = readCompound(levelFile).getCompound("Data");
  if (data.keySet().isEmpty()) throw new Error("it holds no world data");
  return data.getInt("DataVersion");
}

function readCompound(file: Path): CompoundBinaryTag {
  try {
    return BinaryTagIO.reader(SIZE_LIMIT).read(file, BinaryTagIO.Compression.GZIP);
  } catch (error) {
    if (error instanceof EOFException) throw new Error("it is cut off", { cause: error });
    if (error instanceof ZipException) throw new Error("it is corrupt, or not from Java Edition", { cause: error });
    throw error;
  }
}
