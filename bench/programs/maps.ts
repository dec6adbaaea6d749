// Counts, groups, caches and removes with maps and sets, under string and number keys.
import { Random, randomWord } from "./random.ts";

class RecentCache {
  private readonly entries = new Map<number, string>();

  constructor(private readonly capacity: number) {}

  get(key: number): string | undefined {
    const value = this.entries.get(key);
    if (value !== undefined) {
      this.entries.delete(key);
      this.entries.set(key, value);
    }
    return value;
  }

  put(key: number, value: string): void {
    this.entries.set(key, value);
    if (this.entries.size > this.capacity) this.entries.delete(this.entries.keys().next().value!);
  }
}

export function run(size: number): string {
  const random = new Random(3);
  const vocabulary = Array.from({ length: 3000 }, () => randomWord(random));
  let [weight, largest, distinct, hits] = [0, 0, 0, 0];
  for (let round = 0; round < size; round++) {
    const counts = new Map<string, number>();
    for (let i = 0; i < 10000; i++) {
      const word = vocabulary[random.below(vocabulary.length)];
      counts.set(word, (counts.get(word) ?? 0) + 1);
    }
    const byCount = new Map<number, string[]>();
    for (const [word, count] of counts) {
      weight += word.length * count;
      if (!byCount.has(count)) byCount.set(count, []);
      byCount.get(count)!.push(word);
    }
    for (const group of byCount.values()) largest = Math.max(largest, group.length);

    const seen = new Set<number>();
    for (let i = 0; i < 10000; i++) {
      const id = random.below(8000);
      if (seen.has(id)) seen.delete(id);
      else seen.add(id);
    }
    distinct += seen.size;

    const cache = new RecentCache(500);
    for (let i = 0; i < 5000; i++) {
      const key = random.below(1000);
      if (cache.get(key) === undefined) cache.put(key, vocabulary[key]);
      else hits++;
    }
  }
  return `${weight} ${largest} ${distinct} ${hits}`;
}
