const SIZE = 9;
const ALL = (1 << SIZE) - 1;
function popCount(n: number): number {
  n -= (n >>> 1) & 0x55555555;
  n = (n & 0x33333333) + ((n >>> 2) & 0x33333333);
  return (((n + (n >>> 4)) & 0x0f0f0f0f) * 0x01010101) >>> 24;
}
function solveSudoku(board: string[][]): number {
  const rows = new Uint16Array(SIZE),
    cols = new Uint16Array(SIZE),
    boxes = new Uint16Array(SIZE);
  var steps = 0;
  function toggle(r: number, c: number, bit: number) {
    rows[r] ^= bit;
    cols[c] ^= bit;
    boxes[r - (r % 3) + Math.floor(c / 3)] ^= bit;
  }
  for (var r = 0; r < SIZE; r++)
    for (var c = 0; c < SIZE; c++) if (board[r][c] != ".") toggle(r, c, 1 << (+board[r][c] - 1));
  const search = (): boolean => {
    steps++;
    let best: [row: number, col: number, mask: number] | null = null;
    scan: for (let r = 0; r < SIZE; ++r) {
      for (let c = 0; c < SIZE; ++c) {
        if (board[r][c] !== ".") continue;
        const mask = ALL & ~(rows[r] | cols[c] | boxes[r - (r % 3) + ((c / 3) | 0)]);
        if (best === null || popCount(mask) < popCount(best[2])) best = [r, c, mask];
        if (popCount(mask) <= 1) break scan;
      }
    }
    if (!best) return true;
    for (let [r, c, mask] = best; mask; mask &= mask - 1) {
      const bit = mask & -mask;
      board[r][c] = `${32 - Math.clz32(bit)}`;
      toggle(r, c, bit);
      if (search()) return true;
      toggle(r, c, bit);
      board[r][c] = ".";
    }
    return false;
  };
  return search() ? steps : -1;
}
function queens(n: number): string[][] {
  const res: string[][] = [];
  const grid = Array(n)
    .fill(0)
    .map(() => Array(n).fill("."));
  const place = (row: number, c: number, d1: number, d2: number): void => {
    if (row == n) {
      res.push(grid.map((r) => r.join("")));
      return;
    }
    for (let i = 0; i < n; i++) {
      if ((c | d1 | d2) & (1 << i)) continue;
      grid[row][i] = "Q";
      place(row + 1, c | (1 << i), (d1 | (1 << i)) << 1, (d2 | (1 << i)) >> 1);
      grid[row][i] = ".";
    }
  };
  place(0, 0, 0, 0);
  return res;
}
const board = "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79"
  .match(/.{9}/g)!
  .map((row) => Array.from(row));
console.log("steps: %d", solveSudoku(board));
console.log(board.map((row) => row.join(" ")).join("\n"));
console.log(queens(4), queens(7).length);
