type Player = 1 | -1;
interface Game<State, Move> {
  readonly start: State;
  moves(state: State): Iterable<Move>;
  play(state: State, move: Move): State;
  outcome(state: State): number | undefined;
  key?(state: State): string | number;
}
class Solver<State, Move> {
  nodes = 0;
  #table = new Map<unknown, { value: number; move?: Move }>();
  constructor(private readonly game: Game<State, Move>) {}
  best(state: State = this.game.start): { value: number; move?: Move } {
    const key = this.game.key ? this.game.key(state) : JSON.stringify(state);
    let entry = this.#table.get(key);
    if (entry) return entry;
    ++this.nodes;
    const outcome = this.game.outcome(state);
    entry = { value: outcome ?? -Infinity };
    if (outcome === undefined)
      for (const move of this.game.moves(state)) {
        const value = -this.best(this.game.play(state, move)).value;
        if (value > entry.value) entry = { move, value };
        if (value > 0) break;
      }
    this.#table.set(key, entry);
    return entry;
  }
  *line() {
    for (
      let state = this.game.start, move: Move | undefined;
      (move = this.best(state).move) !== undefined;
      state = this.game.play(state, move)
    )
      yield move;
  }
}
class TicTacToe implements Game<{ mine: number; theirs: number }, number> {
  private static readonly LINES = [0o7, 0o70, 0o700, 0o111, 0o222, 0o444, 0o421, 0o124];
  readonly start = { mine: 0, theirs: 0 };
  *moves({ mine, theirs }: this["start"]) {
    for (let i = 0; i < 9; i++) if (!(((mine | theirs) >> i) & 1)) yield i;
  }
  play({ mine, theirs }: this["start"], cell: number) {
    return { theirs: mine | (1 << cell), mine: theirs };
  }
  outcome({ mine, theirs }: this["start"]) {
    if (TicTacToe.LINES.some((l) => (theirs & l) === l)) return -1;
    if ((mine | theirs) === 0b111_111_111) return 0;
  }
  key(s: this["start"]) {
    return (s.mine << 9) | s.theirs;
  }
}
const nim = (...heaps: number[]): Game<readonly number[], [heap: number, take: number]> => ({
  start: heaps,
  moves: (hs) => hs.flatMap((n, heap) => Array.from({ length: n }, (_, i): [number, number] => [heap, n - i])),
  play: (hs, [heap, take]) => hs.map((n, i) => n - (i === heap ? take : 0)),
  outcome: (hs) => (hs.some(Boolean) ? undefined : -1),
});
const ghost = (words: string[]): Game<string, string> => ({
  start: "",
  moves: (prefix) => new Set(words.filter((w) => w.startsWith(prefix)).map((w) => w[prefix.length])),
  play: (prefix, letter) => prefix + letter,
  outcome: (prefix) => (words.includes(prefix) ? 1 : undefined),
  key: String,
});
function report<S, M>(title: string, game: Game<S, M>) {
  const solver = new Solver(game);
  const line = [...solver.line()];
  const mover: Player = line.length % 2 ? 1 : -1;
  console.log(title, solver.best(), line, { nodes: solver.nodes, mover });
}
report("noughts", new TicTacToe());
report("nim", nim(3, 4, 5));
report("lost nim", nim(1, 2, 3));
report("ghost", ghost(["cat", "calf", "dog", "bear"]));
