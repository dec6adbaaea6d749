const primes = (count: number) => {
  const found: number[] = [];
  for (let n = 2; found.length < count; n++) if (found.every((p) => n % p)) found.push(n);
  return found;
};
const fraction = (x: number) => ((x - Math.floor(x)) * 0x100000000) | 0;
const K = new Int32Array(primes(64).map(Math.cbrt).map(fraction));
const INITIAL = primes(8).map((p) => fraction(Math.sqrt(p)));
const rotate = (x: number, n: number) => (x >>> n) | (x << (32 - n));
function sha256(message: string): string {
  const bytes = new TextEncoder().encode(message);
  const padded = new ArrayBuffer(((bytes.length + 72) >> 6) << 6);
  new Uint8Array(padded).set([...bytes, 0x80]);
  const view = new DataView(padded);
  view.setUint32(padded.byteLength - 4, bytes.length * 8, false);
  let state = INITIAL;
  const w = new Array<number>(64);
  for (let offset = 0; offset < view.byteLength; offset += 64) {
    let [a, b, c, d, e, f, g, h] = state;
    for (let t = 0; t < 64; t++) {
      if (t < 16) w[t] = view.getInt32(offset + 4 * t);
      else {
        const x = w[t - 15],
          y = w[t - 2];
        w[t] =
          (w[t - 16] +
            (rotate(x, 7) ^ rotate(x, 18) ^ (x >>> 3)) +
            w[t - 7] +
            (rotate(y, 17) ^ rotate(y, 19) ^ (y >>> 10))) |
          0;
      }
      const t1 = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + K[t] + w[t];
      const t2 = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      [h, g, f, e, d, c, b, a] = [g, f, e, (d + t1) | 0, c, b, a, (t1 + t2) | 0];
    }
    state = [a, b, c, d, e, f, g, h].map((v, i) => (v + state[i]) >>> 0);
  }
  return state.map((v) => v.toString(16).padStart(8, "0")).join("");
}
type Proof = Array<{ left: string; right?: undefined } | { right: string; left?: undefined }>;
class MerkleTree {
  private readonly levels: string[][];
  constructor(leaves: readonly unknown[]) {
    this.levels = [leaves.map((leaf) => sha256(JSON.stringify(leaf)))];
    for (let [level] = this.levels; level.length > 1; this.levels.push(level)) {
      level = level.flatMap((hash, i, all) => (i & 1 ? [] : sha256(hash + (all[i + 1] ?? hash))));
    }
  }
  get root() {
    return this.levels.at(-1)![0];
  }
  prove(index: number): Proof {
    return this.levels.slice(0, -1).map((level, depth) => {
      const i = index >> depth,
        sibling = level[i ^ 1] ?? level[i];
      return i & 1 ? { left: sibling } : { right: sibling };
    });
  }
  static verify(leaf: unknown, proof: Proof, root: string) {
    return (
      root ===
      proof.reduce((hash, { left = "", right = "" }) => sha256(left + hash + right), sha256(JSON.stringify(leaf)))
    );
  }
}
console.log(sha256("abc"), sha256("ü".repeat(40)));
const payments = [5, 12.5, 7, 1e21, 3].map((amount, id) => ({ id, amount }));
const tree = new MerkleTree(payments);
console.log(
  tree.prove(4),
  payments.map((p) => MerkleTree.verify(p, tree.prove(2), tree.root)),
);
let nonce = 0;
while (BigInt("0x" + sha256(tree.root + nonce)) >> 248n) nonce++;
console.log({ nonce });
