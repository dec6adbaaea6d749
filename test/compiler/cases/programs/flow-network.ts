export interface Arc {
  to: number;
  capacity: number;
  flow: number;
  twin: Arc;
}
export class Network {
  private arcs: Arc[][];
  constructor(public readonly size: number) {
    this.arcs = Array(size)
      .fill(undefined)
      .map((): Arc[] => []);
  }
  addArc(from: number, to: number, capacity = Infinity) {
    const forward = { to, capacity, flow: 0 } as Arc;
    forward.twin = { to: from, capacity: 0, flow: 0, twin: forward };
    this.arcs[from].push(forward);
    this.arcs[to].push(forward.twin);
    return forward;
  }
  maxFlow(source: number, sink: number): number {
    const level = new Int32Array(this.size),
      cursor = new Int32Array(this.size);
    const layer = () => {
      level.fill(-1)[source] = 0;
      for (let queue = [source], head = 0; head < queue.length; head++) {
        for (const { to, capacity, flow } of this.arcs[queue[head]])
          if (level[to] < 0 && flow < capacity) level[(queue[queue.length] = to)] = level[queue[head]] + 1;
      }
      return level[sink] >= 0;
    };
    const push = (at: number, limit: number): number => {
      if (at === sink) return limit;
      for (let arc: Arc; (arc = this.arcs[at][cursor[at]]); cursor[at]++) {
        const sent =
          level[arc.to] === level[at] + 1 &&
          arc.capacity > arc.flow &&
          push(arc.to, Math.min(limit, arc.capacity - arc.flow));
        if (sent) {
          arc.twin.flow = -(arc.flow += sent);
          return sent;
        }
      }
      return 0;
    };
    let total = 0,
      sent;
    while (layer()) for (cursor.fill(0); (sent = push(source, Number.MAX_VALUE)) > 0;) total += sent;
    return total;
  }
}
export function floydWarshall(weights: (number | null)[][]) {
  const distance = weights.map((row, i) => row.map((w, j) => (i === j ? 0 : (w ?? Infinity))));
  const via = weights.map((row) => row.map((w, j) => (w === null ? undefined : j)));
  for (const k of weights.keys())
    for (const i of weights.keys())
      for (const j of weights.keys()) {
        if (distance[i][k] + distance[k][j] < distance[i][j])
          [distance[i][j], via[i][j]] = [distance[i][k] + distance[k][j], via[i][k]];
      }
  const path = (from: number | undefined, to: number): number[] =>
    from === undefined ? [] : from === to ? [to] : [from, ...path(via[from][to], to)];
  return { distance, path };
}
export function tour(distance: number[][]): number {
  const n = distance.length,
    memo: Record<string, number> = {};
  return (function go(at: number, seen: number): number {
    if (seen === (1 << n) - 1) return distance[at][0];
    return (memo[`${at}/${seen}`] ??= Math.min(
      ...distance[at].map((d, to) => (seen & (1 << to) ? Infinity : d + go(to, seen | (1 << to)))),
    ));
  })(0, 1);
}
const skills = { ann: ["cook", "drive"], bob: ["cook"], cy: ["drive", "paint", "sing"], di: ["cook"] };
const names = ["source", "sink", ...Object.keys(skills), ...new Set(Object.values(skills).flat())];
const id = names.indexOf.bind(names);
const network = new Network(names.length);
const offers = Object.entries(skills).flatMap(
  ([who, jobs]) => (
    network.addArc(0, id(who), 1),
    jobs.map((job) => ({ who, job, arc: network.addArc(id(who), id(job)) }))
  ),
);
names.slice(6).forEach((job) => network.addArc(id(job), 1, 1));
console.log(
  network.maxFlow(0, 1),
  offers.filter((o) => o.arc.flow).map((o) => `${o.who}:${o.job}`),
  offers[0].arc,
);
const _ = null;
const { distance, path } = floydWarshall([
  [_, 3, _, 7],
  [8, _, -2, _],
  [5, _, _, 1.5],
  [2, _, _, _],
]);
console.log(distance, path(1, 0), tour(distance));
