import nbt from "prismarine-nbt";
import { expect, test } from "vitest";
import { decodeLz4Blocks } from "../../plugin-src/storage/anvil/lz4.ts";
import { LZ4_CHUNKS } from "./lz4-samples.ts";
import { patched } from "./worlds.ts";

const STREAM = LZ4_CHUNKS[3837];
const WHOLE = nbt.writeUncompressed(
  nbt.comp({ Text: nbt.string("stone,dirt;".repeat(93)), DataVersion: nbt.int(3837) }, ""),
);

test("what lz4-java wrote is decoded", () => {
  expect(decodeLz4Blocks(STREAM, WHOLE.length)).toEqual(new Uint8Array(WHOLE));
  expect(decodeLz4Blocks(STREAM, WHOLE.length - 1)).toBe("too-large");
});

test("no flipped bit gives other bytes", () => {
  for (let bit = 0; bit < STREAM.length * 8; bit++) {
    const result = decodeLz4Blocks(
      patched(STREAM, (bytes) => (bytes[bit >> 3] ^= 1 << (bit & 7))),
      4096,
    );
    // A size that became 0 ends the stream early, which the reader of NBT then notices.
    if (typeof result !== "string") expect(Buffer.from(result)).toEqual(WHOLE.subarray(0, result.length));
  }
});
