import { World } from "./ecs/world.ts";
import * as systems from "./ecs/systems.ts";
import Random, { Health, Position, Velocity } from "./ecs/index.ts";

const random = new Random(2024);
const world = new World();
for (let i = 0; i < 6; i++) {
  const entity = world.spawn(new Position(random.between(0, 10), random.between(0, 10)), new Health());
  if (i % 3) entity.add(new Velocity(random.between(-2, 2), random.between(-2, 2)));
}
for (let tick = 0; tick < 8; tick++)
  [systems.movement, systems.hazard, systems.reaper].forEach((system) => system(world, 0.5));
for (const e of world.query(Position)) console.log(e.id, `${e.get(Position)}`, e.get(Health), e.has(Velocity));
// file: ecs/index.ts
export * from "./components.ts";
export { default } from "./random.ts";
// file: ecs/random.ts
export default class Random {
  constructor(private seed: number) {}
  next() {
    let t = (this.seed += 0x6d2b79f5);
    t = Math.imul(t ^ (t >>> 15), t | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 4294967296;
  }
  between = (low: number, high: number) => low + this.next() * (high - low);
}
// file: ecs/components.ts
export abstract class Component {}
class Vector extends Component {
  constructor(
    public x = 0,
    public y = 0,
  ) {
    super();
  }
  override toString() {
    return `${this.constructor.name}(${this.x.toFixed(2)}, ${this.y.toFixed(2)})`;
  }
}
export class Position extends Vector {}
export class Velocity extends Vector {}
export class Health extends Component {
  #points = 10;
  hits = 0;
  get points() {
    return this.#points;
  }
  set points(value) {
    this.hits++;
    this.#points = Math.max(0, value);
  }
}
// file: ecs/world.ts
import type { Component } from "./components.ts";
type ComponentClass<T extends Component = Component> = new (...args: never[]) => T;
export class Entity {
  private components = new Map<Function, Component>();
  constructor(readonly id: number) {}
  add(component: Component) {
    this.components.set(component.constructor, component);
  }
  has(type: ComponentClass) {
    return this.components.has(type);
  }
  get<T extends Component>(type: ComponentClass<T>): T {
    return this.components.get(type) as T;
  }
}
let nextId = 0;
export class World {
  entities = new Set<Entity>();
  spawn(...components: Component[]) {
    const entity = new Entity(++nextId);
    components.forEach(entity.add, entity);
    this.entities.add(entity);
    return entity;
  }
  *query(...types: ComponentClass[]) {
    for (const e of this.entities) if (types.every((t) => e.has(t))) yield e;
  }
}
// file: ecs/systems.ts
import { Health, Position, Velocity } from "./index.ts";
import { type World } from "./world.ts";
export type System = (world: World, dt: number) => void;
export const movement: System = (world, dt) => {
  for (const e of world.query(Position, Velocity))
    for (const axis of ["x", "y"] as const) e.get(Position)[axis] += e.get(Velocity)[axis] * dt;
};
export const hazard: System = (world) => {
  for (const e of world.query(Position, Health))
    if (Math.hypot(e.get(Position).x - 5, e.get(Position).y - 5) > 5) e.get(Health).points -= 2;
};
export function reaper(world: World) {
  for (const e of world.query(Health))
    if (!e.get(Health).points && world.entities.delete(e)) console.log(`entity ${e.id} died`);
}
