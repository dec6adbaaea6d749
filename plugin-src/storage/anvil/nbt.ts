import { ByteArrayInputStream, DataInput, DataInputStream, IOException } from "java:java.io";
import { RuntimeException } from "java:java.lang";
import { BinaryTagIO, CompoundBinaryTag } from "java:net.kyori.adventure.nbt";
import type { JavaArray } from "java:realmc";

/** No tag makes the library expect more than this many times its own bytes. */
const MOST_GROWTH = 8;

/** `undefined` unless the bytes are whole NBT. A corrupt length cannot claim much more memory than they take. */
export function parseNbt(bytes: JavaArray<number>): CompoundBinaryTag | undefined {
  const input: DataInput = new DataInputStream(new ByteArrayInputStream(bytes));
  try {
    return BinaryTagIO.reader((bytes.length + 1024) * (MOST_GROWTH + 1)).read(input);
  } catch (error) {
    // The library answers an unknown tag or a negative length with an unchecked exception.
    if (error instanceof IOException || error instanceof RuntimeException) return undefined;
    throw error;
  }
}
