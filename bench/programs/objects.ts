// Builds and walks graphs of objects: a balanced search tree, a hierarchy of shapes and a network of towns.
import { Random } from "./random.ts";

class TreeNode {
  left: TreeNode | null = null;
  right: TreeNode | null = null;
  height = 1;

  constructor(readonly key: number) {}
}

const heightOf = (node: TreeNode | null): number => node?.height ?? 0;

function measured(node: TreeNode): TreeNode {
  node.height = 1 + Math.max(heightOf(node.left), heightOf(node.right));
  return node;
}

function rotateRight(node: TreeNode): TreeNode {
  const top = node.left!;
  node.left = top.right;
  top.right = measured(node);
  return measured(top);
}

function rotateLeft(node: TreeNode): TreeNode {
  const top = node.right!;
  node.right = top.left;
  top.left = measured(node);
  return measured(top);
}

function insert(node: TreeNode | null, key: number): TreeNode {
  if (node === null) return new TreeNode(key);
  if (key < node.key) node.left = insert(node.left, key);
  else if (key > node.key) node.right = insert(node.right, key);
  const balance = heightOf(node.left) - heightOf(node.right);
  if (balance > 1) {
    if (key > node.left!.key) node.left = rotateLeft(node.left!);
    return rotateRight(node);
  }
  if (balance < -1) {
    if (key < node.right!.key) node.right = rotateRight(node.right!);
    return rotateLeft(node);
  }
  return measured(node);
}

interface Shape {
  area(): number;
}

class Circle implements Shape {
  constructor(private readonly radius: number) {}

  area(): number {
    return Math.PI * this.radius * this.radius;
  }
}

class Rectangle implements Shape {
  constructor(
    private readonly width: number,
    private readonly depth: number,
  ) {}

  area(): number {
    return this.width * this.depth;
  }
}

class Group implements Shape {
  readonly children: Shape[] = [];

  area(): number {
    let total = 0;
    for (const child of this.children) total += child.area();
    return total;
  }
}

function buildShape(random: Random, levels: number): Shape {
  if (levels === 0) return random.next() < 0.5 ? new Circle(random.next()) : new Rectangle(random.next(), 2);
  const group = new Group();
  for (let count = 2 + random.below(4); count > 0; count--) group.children.push(buildShape(random, levels - 1));
  return group;
}

interface Town {
  roads: Town[];
  hops: number;
}

function totalHops(towns: Town[], start: Town): number {
  for (const town of towns) town.hops = -1;
  start.hops = 0;
  const queue = [start];
  let total = 0;
  while (queue.length > 0) {
    const town = queue.shift()!;
    total += town.hops;
    for (const next of town.roads) {
      if (next.hops >= 0) continue;
      next.hops = town.hops + 1;
      queue.push(next);
    }
  }
  return total;
}

export function run(size: number): string {
  const random = new Random(7);
  let [heights, area, hops] = [0, 0, 0];
  for (let round = 0; round < size; round++) {
    let root: TreeNode | null = null;
    for (let i = 0; i < 4000; i++) root = insert(root, random.below(100000));
    heights += heightOf(root);

    const scene = buildShape(random, 7);
    for (let i = 0; i < 5; i++) area += scene.area();

    const towns: Town[] = [];
    for (let i = 0; i < 2000; i++) towns.push({ roads: [], hops: -1 });
    for (const town of towns) for (let i = 0; i < 4; i++) town.roads.push(towns[random.below(towns.length)]);
    for (let i = 0; i < 8; i++) hops += totalHops(towns, towns[i]);
  }
  return `${heights} ${Math.floor(area)} ${hops}`;
}
