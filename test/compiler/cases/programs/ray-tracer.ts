class Vec3 {
  static readonly ZERO: Readonly<Vec3> = new Vec3();
  constructor(
    public x = 0,
    public y = x,
    public z = y,
  ) {}
  static dot(a: Vec3, b: Vec3) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
  }
  plus({ x, y, z }: Vec3, k = 1) {
    return new Vec3(this.x + k * x, this.y + k * y, this.z + k * z);
  }
  times(k: number | Vec3) {
    return typeof k === "number"
      ? new Vec3(this.x * k, this.y * k, this.z * k)
      : new Vec3(this.x * k.x, this.y * k.y, this.z * k.z);
  }
  get unit() {
    return this.times(1 / Math.sqrt(Vec3.dot(this, this)));
  }
  *[Symbol.iterator]() {
    yield this.x;
    yield this.y;
    yield this.z;
  }
}
interface Ray {
  origin: Vec3;
  direction: Vec3;
}
interface Material {
  color: Vec3 | ((at: Vec3) => Vec3);
  mirror?: number;
}
interface Hit {
  distance: number;
  normal: Vec3;
  body: Body;
}
interface Body {
  material: Material;
  intersect(ray: Ray): Hit | null;
}
class Sphere implements Body {
  private radiusSquared: number;
  constructor(
    private center: Vec3,
    radius: number,
    public material: Material,
  ) {
    this.radiusSquared = radius * radius;
  }
  intersect({ origin, direction }: Ray) {
    const toCenter = this.center.plus(origin, -1),
      along = Vec3.dot(toCenter, direction);
    const distance = along - Math.sqrt(this.radiusSquared - Vec3.dot(toCenter, toCenter) + along * along);
    return distance > 1e-6
      ? { body: this, distance, normal: origin.plus(direction, distance).plus(this.center, -1).unit }
      : null;
  }
}
const floor: Body = {
  material: { color: ({ x, z }) => new Vec3((Math.floor(x) + Math.floor(z)) % 2 ? 0.9 : 0.2) },
  intersect(ray) {
    const distance = -(ray.origin.y + 1) / ray.direction.y;
    if (!(distance > 1e-6 && distance < 30)) return null;
    return { distance, normal: new Vec3(0, 1, 0), body: this };
  },
};
const scene = {
  bodies: [
    floor,
    new Sphere(new Vec3(-1, 0, 4), 1, { color: new Vec3(1, 0.4, 0.2) }),
    new Sphere(new Vec3(1.2, 0, 5), 1, { color: new Vec3(0.3), mirror: 0.7 }),
  ],
  sun: new Vec3(-1, 2, -1).unit,
};
function closest(ray: Ray): Hit | undefined {
  let best: Hit | undefined = undefined;
  for (var i in scene.bodies) {
    var hit = scene.bodies[i].intersect(ray);
    if (hit !== null && hit.distance < (best?.distance ?? Infinity)) best = hit;
  }
  return best;
}
function shade(ray: Ray, bounces = 2): Vec3 {
  const hit = closest(ray);
  if (!hit) return Vec3.ZERO;
  const {
    distance,
    normal,
    body: {
      material: { color, mirror = 0 },
    },
  } = hit;
  const origin = ray.origin.plus(ray.direction, distance);
  const light = closest({ direction: scene.sun, origin }) ? 0 : Math.max(0, Vec3.dot(normal, scene.sun));
  const own = (color instanceof Vec3 ? color : color(origin)).times(0.2 + light);
  return mirror && bounces
    ? own.plus(
        shade({ origin, direction: ray.direction.plus(normal, -2 * Vec3.dot(normal, ray.direction)) }, bounces - 1),
        mirror,
      )
    : own;
}
const [width, height] = [48, 16];
const pixels = new Uint8ClampedArray(width * height * 3);
for (let y = 0, offset = 0; y < height; y++)
  for (let x = 0; x < width; x++, offset += 3) {
    pixels.set(
      [
        ...shade({ origin: Vec3.ZERO, direction: new Vec3(x / width - 0.5, (0.5 - y / height) * 0.7, 0.8).unit }).times(
          255,
        ),
      ],
      offset,
    );
  }
for (let y = 0; y < height; y++) {
  const row = pixels.subarray(y * width * 3, (y + 1) * width * 3).filter((_, i) => i % 3 === 0);
  console.log(
    Array.from(row, (red) => " .:-=+*#"[red >> 5])
      .join("")
      .trimEnd(),
  );
}
console.log(
  pixels.reduce((a, b) => a + b, 0),
  pixels.slice(1200, 1206),
  closest({ origin: Vec3.ZERO, direction: new Vec3(0, -1, 0) })?.normal,
);
