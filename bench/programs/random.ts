/** A xorshift generator, so that every engine sees the same numbers. */
export class Random {
  constructor(private state: number) {}

  /** A fraction from 0 up to 1. */
  next(): number {
    let x = this.state;
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.state = x;
    return (x >>> 0) / 4294967296;
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }
}

export function randomWord(random: Random): string {
  const length = 2 + random.below(7);
  let word = "";
  for (let i = 0; i < length; i++) word += String.fromCharCode(97 + random.below(26));
  return word;
}
