type Vec = readonly [x: number, y: number];
const sub = ([ax, ay]: Vec, [bx, by]: Vec): Vec => [ax - bx, ay - by];
const cross = (a: Vec, b: Vec) => a[0] * b[1] - a[1] * b[0];
const distance = (a: Vec, b: Vec) => Math.hypot(...sub(a, b));
function convexHull(input: readonly Vec[]): Vec[] {
  const points = input.slice().sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (ps: Vec[]) => {
    const h: Vec[] = [];
    for (const p of ps) {
      while (h.length >= 2 && cross(sub(h.at(-1)!, h.at(-2)!), sub(p, h.at(-2)!)) <= 0) h.length--;
      h[h.length] = p;
    }
    return h.slice(0, -1);
  };
  return half(points).concat(half(points.toReversed()));
}
function* edges<T>(ring: T[]) {
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) yield { from: ring[j], to: ring[i] };
}
interface Box {
  x: number;
  y: number;
  size: number;
}
class QuadTree<T extends { at: Vec }> {
  private content: T[] | { nw: QuadTree<T>; ne: QuadTree<T>; sw: QuadTree<T>; se: QuadTree<T> } = [];
  constructor(
    private readonly box: Box,
    private readonly capacity = 3,
  ) {}
  insert(item: T): void {
    const { x, y, size } = this.box,
      half = size / 2;
    if (!Array.isArray(this.content))
      return this.content[`${item.at[1] < y + half ? "n" : "s"}${item.at[0] < x + half ? "w" : "e"}`].insert(item);
    if (this.content.push(item) <= this.capacity) return;
    const items = this.content;
    const child = (dx: number, dy: number) =>
      new QuadTree<T>({ x: x + dx * half, y: y + dy * half, size: half }, this.capacity);
    this.content = { nw: child(0, 0), ne: child(1, 0), sw: child(0, 1), se: child(1, 1) };
    items.forEach(this.insert, this);
  }
  get depth(): number {
    return Array.isArray(this.content) ? 1 : 1 + Math.max(...Object.values(this.content).map((c) => c.depth));
  }
  nearest(to: Vec, best: { item?: T; distance: number } = { distance: Number.POSITIVE_INFINITY }) {
    const { x, y, size } = this.box;
    const clamp = (v: number, low: number) => Math.min(Math.max(v, low), low + size);
    if (distance(to, [clamp(to[0], x), clamp(to[1], y)]) >= best.distance) return best;
    if (this.content instanceof Array) {
      for (const item of this.content)
        if (distance(item.at, to) < best.distance) Object.assign(best, { item, distance: distance(item.at, to) });
    } else {
      let key: keyof typeof this.content;
      for (key in this.content) this.content[key].nearest(to, best);
    }
    return best;
  }
}
function* lcg(seed: number): Generator<number, never> {
  while (true) yield ((seed = (seed * 48271) % 0x7fffffff) % 1000) / 10;
}
const random = lcg(7);
const sites = Array.from({ length: 40 }, (_, i) => ({
  label: `site ${i}`,
  at: [random.next().value, random.next().value] as Vec,
}));
const hull = convexHull(sites.map((s) => s.at));
let area = 0,
  perimeter = 0;
for (const { from, to } of edges(hull)) {
  area += cross(from, to) / 2;
  perimeter += distance(from, to);
}
console.log(hull, area.toFixed(3), perimeter.toExponential(4));
const tree = new QuadTree<(typeof sites)[0]>({ x: 0, y: 0, size: 100 });
sites.forEach((s) => tree.insert(s));
console.log(tree.depth, tree.nearest([50, 50]), tree.nearest([-5, 120]).item?.label);
console.log(((Math.atan2(...sub(hull[1], hull[0])) * 180) / Math.PI).toFixed(4));
