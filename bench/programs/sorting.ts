// Sorts numbers with a quicksort of its own and with the library, and records by two keys.
import { Random, randomWord } from "./random.ts";

interface Player {
  name: string;
  score: number;
}

function quicksort(values: number[], low: number, high: number): void {
  if (low >= high) return;
  const pivot = values[(low + high) >> 1];
  let i = low;
  let j = high;
  while (i <= j) {
    while (values[i] < pivot) i++;
    while (values[j] > pivot) j--;
    if (i <= j) {
      [values[i], values[j]] = [values[j], values[i]];
      i++;
      j--;
    }
  }
  quicksort(values, low, j);
  quicksort(values, i, high);
}

function binarySearch(values: number[], wanted: number): number {
  let low = 0;
  let high = values.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (values[middle] === wanted) return middle;
    if (values[middle] < wanted) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

export function run(size: number): string {
  const random = new Random(9);
  let checksum = 0;
  let leader = "";
  for (let round = 0; round < size; round++) {
    const values: number[] = [];
    for (let i = 0; i < 10000; i++) values.push(random.below(1000000));
    const copy = values.slice();
    quicksort(values, 0, values.length - 1);
    copy.sort((a, b) => a - b);
    for (let i = 0; i < copy.length; i += 3) checksum = (checksum + binarySearch(values, copy[i])) % 1000003;

    const players: Player[] = [];
    for (let i = 0; i < 4000; i++) players.push({ name: randomWord(random), score: random.below(500) });
    players.sort((a, b) => b.score - a.score || (a.name < b.name ? -1 : a.name > b.name ? 1 : 0));
    leader = players[0].name;
  }
  return `${checksum} ${leader}`;
}
