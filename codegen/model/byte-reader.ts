/** A cursor over big-endian data. Reading past the end throws a `RangeError`. */
export class ByteReader {
  private readonly data: Buffer;
  private position = 0;

  constructor(bytes: Uint8Array) {
    this.data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  get offset(): number {
    return this.position;
  }

  get isAtEnd(): boolean {
    return this.position === this.data.length;
  }

  u1(): number {
    return this.data.readUInt8(this.advance(1));
  }

  u2(): number {
    return this.data.readUInt16BE(this.advance(2));
  }

  u4(): number {
    return this.data.readUInt32BE(this.advance(4));
  }

  bytes(length: number): Buffer {
    return this.data.subarray(this.advance(length), this.position);
  }

  /** Reads a count, two bytes wide unless it is given, and then that many items. */
  list<T>(read: (index: number) => T, count = this.u2()): T[] {
    const items: T[] = [];
    for (let index = 0; index < count; index++) items.push(read(index));
    return items;
  }

  private advance(length: number): number {
    if (this.position + length > this.data.length) throw new RangeError("the data ends too early");
    this.position += length;
    return this.position - length;
  }
}
