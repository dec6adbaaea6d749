const MAGIC = "LZ4Block";
const HEADER_BYTES = 21;
const RAW = 0x10;
const PACKED = 0x20;
const CHECKSUM_SEED = 0x9747b28c;
const CHECKSUM_BITS = 0x0fffffff;
const SHORTEST_MATCH = 4;
const PRIMES: readonly number[] = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f, 0x165667b1];

/** The stream of lz4-java's `LZ4BlockOutputStream`. That library brings native code, and only newer servers have it. */
export function decodeLz4Blocks(stream: Uint8Array, limit: number): Uint8Array | "corrupt" | "too-large" {
  const blocks: Uint8Array[] = [];
  let total = 0;
  for (let at = 0; at < stream.length;) {
    const start = at + HEADER_BYTES;
    if (start > stream.length || [...MAGIC].some((letter, index) => stream[at + index] !== letter.charCodeAt(0))) {
      return "corrupt";
    }
    const method = stream[at + 8] & 0xf0;
    const end = start + (int32(stream, at + 9) >>> 0);
    const size = int32(stream, at + 13) >>> 0;
    if (size === 0) break;
    if (end > stream.length) return "corrupt";
    if (total + size > limit) return "too-large";
    const body = stream.slice(start, end);
    const block = method === RAW ? body : method === PACKED ? decodeBlock(body, size) : undefined;
    if (block === undefined || block.length !== size) return "corrupt";
    if ((xxHash32(block, CHECKSUM_SEED) & CHECKSUM_BITS) !== int32(stream, at + 17)) return "corrupt";
    blocks.push(block);
    total += size;
    at = end;
  }
  const whole = new Uint8Array(total);
  let filled = 0;
  for (const block of blocks) {
    whole.set(block, filled);
    filled += block.length;
  }
  return whole;
}

function decodeBlock(input: Uint8Array, size: number): Uint8Array | undefined {
  const output = new Uint8Array(size);
  let from = 0;
  let to = 0;
  const lengthOf = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15; more && from < input.length; more = input[from++] === 255) length += input[from];
    return length;
  };
  while (from < input.length) {
    const token = input[from++];
    const literals = lengthOf(token >> 4);
    if (from + literals > input.length || to + literals > size) return undefined;
    for (let left = literals; left > 0; left--) output[to++] = input[from++];
    if (from === input.length) break;

    const distance = input[from] | (input[from + 1] << 8);
    from += 2;
    const length = lengthOf(token & 15) + SHORTEST_MATCH;
    if (distance === 0 || distance > to || to + length > size) return undefined;
    for (let left = length; left > 0; left--, to++) output[to] = output[to - distance];
  }
  return to === size ? output : undefined;
}

function xxHash32(bytes: Uint8Array, seed: number): number {
  const [p1, p2, p3, p4, p5] = PRIMES;
  const mix = (sum: number, by: number, prime: number): number => Math.imul(rotate(sum | 0, by), prime);
  let at = 0;
  let hash = seed + p5;
  if (bytes.length >= 16) {
    const lanes = [seed + p1 + p2, seed + p2, seed, seed - p1];
    while (at + 16 <= bytes.length) {
      for (let lane = 0; lane < 4; lane++, at += 4)
        lanes[lane] = mix(lanes[lane] + Math.imul(int32(bytes, at), p2), 13, p1);
    }
    hash = rotate(lanes[0], 1) + rotate(lanes[1], 7) + rotate(lanes[2], 12) + rotate(lanes[3], 18);
  }
  hash += bytes.length;
  for (; at + 4 <= bytes.length; at += 4) hash = mix(hash + Math.imul(int32(bytes, at), p3), 17, p4);
  for (; at < bytes.length; at++) hash = mix(hash + Math.imul(bytes[at], p5), 11, p1);
  hash = Math.imul(hash ^ (hash >>> 15), p2);
  hash = Math.imul(hash ^ (hash >>> 13), p3);
  return hash ^ (hash >>> 16);
}

function rotate(value: number, by: number): number {
  return (value << by) | (value >>> (32 - by));
}

function int32(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}
