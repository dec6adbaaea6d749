const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, n) => {
  for (let k = 8; k--;) n = n & 1 ? 0xedb88320 ^ (n >>> 1) : n >>> 1;
  return n;
});
const crc32 = (bytes: Uint8Array) => ~bytes.reduce((crc, b) => CRC_TABLE[(crc ^ b) & 0xff] ^ (crc >>> 8), -1) >>> 0;
const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
function base64(bytes: Uint8Array): string {
  let out = "";
  for (let i = 0; i < bytes.length; i += 3) {
    const n = (bytes[i] << 16) | (bytes[i + 1] << 8) | bytes[i + 2];
    for (let j = 0; j < 4; j++) out += i + j <= bytes.length ? ALPHABET[(n >> (18 - 6 * j)) & 63] : "=";
  }
  return out;
}
enum Tag {
  Nil,
  False,
  True,
  Int,
  Float,
  Big,
  Text,
  List,
  Dict,
}
type Packable = null | boolean | number | bigint | string | Packable[] | { [key: string]: Packable };
class Writer {
  private bytes = new Uint8Array(4);
  private length = 0;
  private reserve(n: number): DataView {
    if (this.length + n > this.bytes.length) {
      const bigger = new Uint8Array(2 * (this.length + n));
      bigger.set(this.bytes);
      this.bytes = bigger;
    }
    return new DataView(this.bytes.buffer, (this.length += n) - n, n);
  }
  byte(b: number) {
    this.reserve(1).setUint8(0, b);
    return this;
  }
  varint(n: number) {
    for (; n > 0x7f; n >>>= 7) this.byte((n & 0x7f) | 0x80);
    return this.byte(n);
  }
  write(v: Packable): void {
    if (v === null) this.byte(Tag.Nil);
    else if (typeof v === "boolean") this.byte(v ? Tag.True : Tag.False);
    else if (typeof v === "bigint") this.byte(Tag.Big).reserve(8).setBigInt64(0, v);
    else if (typeof v === "number") {
      if ((v | 0) === v) this.byte(Tag.Int).varint(((v << 1) ^ (v >> 31)) >>> 0);
      else this.byte(Tag.Float).reserve(8).setFloat64(0, v, true);
    } else if (typeof v === "string") {
      const points = [...v].map((c) => c.codePointAt(0)!);
      points.reduce((w, p) => w.varint(p), this.byte(Tag.Text).varint(points.length));
    } else {
      const items = v instanceof Array ? v : Object.entries(v).flat();
      this.byte(v instanceof Array ? Tag.List : Tag.Dict).varint(items.length);
      items.forEach((item) => this.write(item));
    }
  }
  finish() {
    return this.bytes.subarray(0, this.length);
  }
}
function read(bytes: Uint8Array): Packable {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let at = 0;
  const varint = () => {
    let n = 0,
      shift = 0,
      b: number;
    do {
      b = bytes[at++];
      n |= (b & 0x7f) << shift;
      shift += 7;
    } while (b & 0x80);
    return n >>> 0;
  };
  const many = <T>(item: () => T) => Array.from({ length: varint() }, item);
  const readers: Record<Tag, () => Packable> = {
    [Tag.Nil]: () => null,
    [Tag.False]: () => false,
    [Tag.True]: () => true,
    [Tag.Int]: () => {
      const n = varint();
      return (n >>> 1) ^ -(n & 1);
    },
    [Tag.Float]: () => view.getFloat64((at += 8) - 8, true),
    [Tag.Big]: () => view.getBigInt64((at += 8) - 8),
    [Tag.Text]: () => String.fromCodePoint(...many(varint)),
    [Tag.List]: () => many(value),
    [Tag.Dict]: () => Object.fromEntries(many(value).flatMap((k, i, all) => (i % 2 ? [] : [[k, all[i + 1]]]))),
  };
  function value(): Packable {
    return readers[bytes[at++] as Tag]();
  }
  return value();
}
const writer = new Writer();
writer.write({
  id: -(2n ** 60n),
  name: "naïve 🎈",
  scores: [0, -1, 300, -2147483648, 2.5],
  extra: { ok: true, none: null },
});
const packed = writer.finish();
console.log(packed.length, crc32(packed).toString(16), base64(packed), base64(packed.slice(0, 4)));
console.log(Array.from(packed.slice(0, 12), (b) => b.toString(16).padStart(2, "0")).join(" "));
console.log(read(packed));
