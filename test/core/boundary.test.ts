import { beforeEach, expect, test } from "vitest";
import { outlineOf } from "../../plugin-src/core/presets/boundary/outline.ts";
import { FakeServer, REALM_1 } from "./fake-server.ts";

let server: FakeServer;
beforeEach(() => void (server = new FakeServer().start()));

const fake = () => server.features.presets;
const boundary = () => server.realms.services.presets.boundary;
const blockAt = (x, y, z) => fake().blocks.at(REALM_1, x, y, z);
const placesOf = (block: string) =>
  [...fake().changes].filter(([, name]) => name === block).map(([key]) => key.split(" ").slice(1).map(Number));
/** From the centre to the farthest block, eastwards. */
const reachOf = (block: string) => Math.max(...placesOf(block).map(([x]) => x - 8));

async function configure(keys: string) {
  expect(await server.configure(`boundary: { enabled: true, ${keys} }`)).not.toContain("line");
  await boundary().settled(REALM_1);
}

async function create(keys: string, preset = "flat") {
  await configure(keys);
  await server.type("alice", `create ${preset}`);
  await boundary().settled(REALM_1);
}

async function setLevel(level: number) {
  await server.type("console", `admin setlevel alice ${level}`);
  await boundary().settled(REALM_1);
  return server.realms.services.border.sizeAt(level);
}

function build(x, y, z, block: string) {
  fake().blocks.set(REALM_1, x, y, z, block);
  boundary().disown(REALM_1, x, y, z);
}

test.each([2, 16, 64, 250])("both outlines of size %i are closed, with no column twice", (size) => {
  for (const shape of ["square", "circle"] as const) {
    const columns = [...outlineOf(shape, { minX: -7, minZ: 100, size } as never)];
    const keys = new Set(columns.map(({ x, z }) => `${x} ${z}`));
    expect(keys.size).toBe(columns.length);
    const isInside = (x, z) => x >= -7 && x < size - 7 && z >= 100 && z < size + 100;
    expect(columns.every(({ x, z }) => isInside(x, z) === (shape === "circle"))).toBe(true);
    const neighbours = ({ x, z }) =>
      [-1, 0, 1].flatMap((dx) => [-1, 0, 1].filter((dz) => keys.has(`${x + dx} ${z + dz}`)));
    expect(columns.every((column) => neighbours(column).length >= 3)).toBe(true);
    if (shape === "square") expect(columns).toHaveLength(4 * size + 4);
    else
      expect(columns.every(({ x, z }) => Math.hypot(x + 7.5 - size / 2, z - 99.5 - size / 2) > size / 2 - 1)).toBe(
        true,
      );
  }
});

test("as shipped there is none, and nothing is written", async () => {
  await server.type("alice", "create flat");
  await server.restart();
  expect([fake().changes.size, fake().records.size]).toEqual([0, 0]);
});

test("it stands on the ground just outside the border, and follows the settings", async () => {
  await create("height: 2");
  expect(placesOf("stone_bricks")).toHaveLength(2 * 260);
  expect([63, 64, 65, 66].map((y) => blockAt(40, y, 8))).toEqual([
    "grass_block",
    "stone_bricks",
    "stone_bricks",
    "air",
  ]);
  expect(blockAt(-25, 64, -25)).toBe("stone_bricks");

  await configure("shape: circle, material: glass");
  expect([placesOf("stone_bricks").length, reachOf("glass")]).toEqual([0, 31]);
  await server.configure("boundary: { enabled: false }");
  await boundary().settled(REALM_1);
  expect(fake().changes.size).toBe(0);
});

test("in a forest it passes under the leaves and over the water, and replaces only air and weeds", async () => {
  await create("shape: circle, material: glass", "forest");
  const places = placesOf("glass");
  expect(places.length).toBeGreaterThan(165);
  fake().changes.clear();
  for (const [x, y, z] of places) {
    expect(blockAt(x, y, z)).toMatch(/^(air|\w+_grass|fern)$/);
    expect(blockAt(x, y - 1, z)).not.toMatch(/^air|_leaves/);
  }
});

test("over the void it floats level with the spawn's ground", async () => {
  await create("", "void");
  expect(new Set(placesOf("stone_bricks").map(([, y]) => y))).toEqual(new Set([63]));
});

test("an upgrade moves it out, and leaves every block of the players, even of its own material", async () => {
  await create("shape: circle");
  const [replaced, rebuilt] = placesOf("stone_bricks");
  fake().blocks.set(REALM_1, ...(replaced as [number, number, number]), "glass");
  build(...(rebuilt as [number, number, number]), "stone_bricks");
  build(39, 65, 8, "stone_bricks");

  const size = await setLevel(2);
  expect(reachOf("stone_bricks")).toBe(size / 2 - 1);
  const inner = placesOf("stone_bricks").filter(([x, , z]) => Math.hypot(x - 7.5, z - 7.5) < 33);
  expect(inner.sort()).toEqual([rebuilt, [39, 65, 8]].sort());
  expect(placesOf("glass")).toEqual([replaced]);
});

test("when a realm shrinks it goes over the players' blocks, and keeps off their chests", async () => {
  await create("");
  await setLevel(2);
  build(40, 64, 8, "glass");
  build(40, 64, 9, "chest");
  build(40, 64, 10, "torch");
  await setLevel(1);
  expect([8, 9, 10].map((z) => `${blockAt(40, 64, z)} ${blockAt(40, 65, z)}`)).toEqual([
    "glass stone_bricks",
    "chest air",
    "torch stone_bricks",
  ]);
});

test("a gap that players broke stays open after a restart", async () => {
  await create("shape: circle");
  fake().blocks.set(REALM_1, 39, 64, 8, "air");
  await (await server.restart()).type("alice", "home");
  await boundary().settled(REALM_1);
  expect([blockAt(39, 64, 8), blockAt(39, 64, 7)]).toEqual(["air", "stone_bricks"]);
});

test("after a crash that lost some of a move, the next load finishes it", async () => {
  await create("");
  const before = new Map(fake().changes);
  const size = await setLevel(2);
  const after = new Map(fake().changes);
  const record = fake().records.get(REALM_1)!;
  await server.restart();
  fake().records.set(REALM_1, record);
  fake().changes = new Map([...before, ...after].filter((_, index) => index % 3 > 0));

  await server.type("alice", "home");
  await boundary().settled(REALM_1);
  expect(fake().changes).toEqual(after);
  expect(reachOf("stone_bricks")).toBe(size / 2);
});

test("if its record cannot be written, no block is placed", async () => {
  server.fail("write boundary");
  await create("");
  expect(fake().changes.size).toBe(0);
  expect(server.console.join()).toContain("Could not move the boundary");
});

test("a material that is no solid block is a mistake with its line", async () => {
  const reply = await server.configure("boundary:\n  enabled: true\n  material: water");
  expect(reply).toContain("config.yml, line 3: boundary.material must be a solid block");
});
