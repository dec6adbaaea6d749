import { expect, test } from "vitest";
import { abovePlatform, findFooting, type Ground } from "../../plugin-src/core/travel/footing.ts";

/** Each column is drawn from the bottom up: `#` is solid and `~` is lava. */
function ground(column: (x: number, z: number) => string): Ground {
  return {
    kindAt: (x, y, z) => (({ "#": "solid", "~": "harmful" }) as const)[column(x, z)[y]] ?? "open",
    highestY: (x, z) => column(x, z).length - 1,
    lowestFloor: 0,
    highestFloor: 9,
    isRoofed: false,
  };
}

const spawn = { x: 0, y: 2, z: 0 };

test.each([
  ["indoors", "##  #", 2],
  ["in the air", "#", 1],
  ["in rock", "######", 6],
  ["under a low roof", "## #", 4],
  ["in a lava pocket", "##~ #", 5],
])("a spawn %s", (_, column, y) => {
  expect(
    findFooting(
      ground(() => column),
      spawn,
    ),
  ).toEqual({ x: 0, y, z: 0 });
});

test("a spawn over lava moves to the nearest shore", () => {
  const lake = ground((x, z) => (z === 0 && (x === 2 || x === -3) ? "###" : "#~"));
  expect(findFooting(lake, spawn)).toEqual({ x: 2, y: 3, z: 0 });
});

test.each([
  ["void", "", 2],
  ["lava", "#~~~", 5],
])("a spawn in endless %s gets a platform in free air", (_, column, y) => {
  const endless = ground(() => column);
  expect(findFooting(endless, spawn)).toBeUndefined();
  expect(abovePlatform(endless, spawn)).toEqual({ x: 0, y, z: 0 });
});
