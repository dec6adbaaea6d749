const input = `
S..#....
.#.#.##.
.#...#..
.####.#.
......#E`;
type Point = { r: number; c: number };
const grid = input
  .trim()
  .split("\n")
  .map((l) => l.split(""));
const [H, W] = [grid.length, grid[0].length];
const key = ({ r, c }: Point) => r + "," + c;
const find = (ch: string) =>
  grid.flatMap((row, r) => row.map((v, c) => ({ v, r, c }))).find((p) => p.v === ch) as Point;
const MOVES = { "^": [-1, 0], ">": [0, 1], v: [1, 0], "<": [0, -1] };
function bfs(start: Point, end: Point) {
  const seen = { [key(start)]: true };
  const queue: (Point & { path: string })[] = [{ ...start, path: "" }];
  while (queue.length > 0) {
    const { r, c, path } = queue.shift()!;
    if (r === end.r && c === end.c) return path;
    Object.entries(MOVES).forEach(([arrow, [dr, dc]]) => {
      const next = { r: r + dr, c: c + dc, path: path + arrow };
      if ((grid[next.r]?.[next.c] ?? "#") == "#" || seen[key(next)]) return;
      seen[key(next)] = true;
      queue.push(next);
    });
  }
}
console.log(H, W, bfs(find("S"), find("E")), bfs(find("S"), { r: 0, c: 3 }));

function life(cells: Set<string>): Set<string> {
  const counts = new Map<string, number>();
  for (const cell of cells) {
    const [r, c] = cell.split(",").map((n) => parseInt(n));
    for (const dr of [-1, 0, 1])
      for (const dc of [-1, 0, 1])
        if (dr | dc) {
          const k = [r + dr, c + dc].toString();
          counts.set(k, (counts.get(k) || 0) + 1);
        }
  }
  return new Set([...counts.keys()].filter((k) => counts.get(k) == 3 || (counts.get(k) == 2 && cells.has(k))));
}
let glider = new Set(["0,1", "1,2", "2,0", "2,1", "2,2"]);
Array(8)
  .fill(null)
  .forEach(() => (glider = life(glider)));
console.log([...glider].sort());

function spiral(n: number) {
  const m: number[][] = [...new Array(n)].map(() => []);
  let [r, c, dr, dc] = [0, 0, 0, 1];
  for (let i = 1; i <= n ** 2; i++) {
    m[r][c] = i;
    if (m[(r + dr + n) % n][(c + dc + n) % n]) [dr, dc] = [dc, -dr];
    r += dr;
    c += dc;
  }
  return { m, dr, dc };
}
console.log(spiral(4));

type Packet = number | Packet[];
function order(a: Packet, b: Packet): number {
  if (typeof a === "number" && typeof b === "number") return Math.sign(a - b);
  const [left, right] = [a, b].map((p) => (typeof p === "number" ? [p] : p));
  for (let i = 0; i < Math.min(left.length, right.length); i++) {
    const o = order(left[i], right[i]);
    if (o) return o;
  }
  return left.length - right.length;
}
const packets: Packet[] = "[1,[2,[3]]] [[1],4] [] [[[]]] [9] [[8,7,6]]".split(" ").map((s) => JSON.parse(s));
console.log(
  packets
    .sort(order)
    .map((p) => JSON.stringify(p))
    .join(" < "),
);

let fish = [3, 4, 3, 1, 2].reduce((ages, age) => (ages[age]++, ages), Array<number>(9).fill(0));
for (let day = 0; day < 256; day++) {
  fish.push(fish.shift()!);
  fish[6] += fish[8];
}
console.log(
  fish.reduce((a, b) => a + b),
  fish,
);
