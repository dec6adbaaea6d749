const SHAPES = { I: ["####"], O: ["##", "##"], T: ["###", ".#."], L: ["#.", "#.", "##"], S: [".##", "##."] };
type ShapeName = keyof typeof SHAPES;
type Cell = ShapeName | null;
type Board = ReadonlyArray<ReadonlyArray<Cell>>;
interface Piece {
  name: ShapeName;
  cells: { x: number; y: number }[];
}
const WIDTH = 6,
  HEIGHT = 9;
const emptyRow = () => Array<Cell>(WIDTH).fill(null);
function makePiece(name: ShapeName): Piece {
  return { name, cells: SHAPES[name].flatMap((row, y) => [...row].flatMap((c, x) => (c === "#" ? { x, y } : []))) };
}
const moved = (piece: Piece, dx: number, dy: number): Piece => ({
  ...piece,
  cells: piece.cells.map(({ x, y }) => ({ x: x + dx, y: y + dy })),
});
function rotated(piece: Piece): Piece {
  const cells = piece.cells.map(({ x, y }) => ({ y: x, x: -y }));
  return moved({ ...piece, cells }, -Math.min(...cells.map((c) => c.x)), 0);
}
const fits = (board: Board, { cells }: Piece) => cells.every(({ x, y }) => board[y]?.[x] === null);
function drop(board: Board, piece: Piece) {
  if (!fits(board, piece)) return null;
  while (fits(board, moved(piece, 0, 1))) piece = moved(piece, 0, 1);
  const next = board.map((row) => row.slice());
  for (const { x, y } of piece.cells) next[y][x] = piece.name;
  const kept = next.filter((row) => row.includes(null));
  const cleared = HEIGHT - kept.length;
  return { board: [...Array.from({ length: cleared }, emptyRow), ...kept] as Board, cleared };
}
const WEIGHTS = { height: -0.51, holes: -3.6, bumps: -0.18 };
function features(board: Board): typeof WEIGHTS {
  const heights = board[0].map((_, x) => HEIGHT - (board.findIndex((row) => row[x]) + 1 || HEIGHT + 1) + 1);
  const height = heights.reduce((a, b) => a + b);
  return {
    bumps: heights.slice(1).reduce((sum, h, i) => sum + Math.abs(h - heights[i]), 0),
    height,
    holes: height - board.flat().filter(Boolean).length,
  };
}
function rate(board: Board) {
  const f = features(board);
  let score = 0,
    key: keyof typeof f;
  for (key in f) score += f[key] * WEIGHTS[key];
  return score;
}
function* cycle<T>(items: T[], stride: number) {
  for (let i = 0; ; i += stride) yield items[i % items.length];
}
let state = { board: Array.from({ length: HEIGHT }, emptyRow) as Board, score: 0, pieces: 0 };
for (const name of cycle(Object.keys(SHAPES) as ShapeName[], 3)) {
  const options = [];
  for (let turns = 0, piece = makePiece(name); turns < 4; turns++, piece = rotated(piece)) {
    for (let x = 0; x < WIDTH; x++) {
      const result = drop(state.board, moved(piece, x, 0));
      if (result) options.push({ ...result, rating: rate(result.board) });
    }
  }
  const [best] = options.sort((a, b) => b.rating - a.rating);
  if (!best || state.pieces === 23) break;
  state = { pieces: state.pieces + 1, board: best.board, score: state.score + [0, 40, 100, 300, 1200][best.cleared] };
}
const { board, ...totals } = state;
console.log(board.map((row) => `|${row.map((c) => c ?? " ").join("")}|`).join("\n"));
console.log(totals, features(board), rotated(makePiece("I")));
