import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { modelOfVersion } from "../../codegen/model/index.ts";
import type { Manner } from "../../plugin-src/core/protection/actor.ts";
import { rightToTouchBlock, rightToUseBlock } from "../../plugin-src/core/protection/blocks.ts";
import { commandWords, isListedCommand } from "../../plugin-src/core/protection/commands.ts";
import { areKindEffects } from "../../plugin-src/core/protection/effects.ts";
import { isStore } from "../../plugin-src/core/protection/inventories.ts";
import { rightToUseItem } from "../../plugin-src/core/protection/items.ts";
import { Protection } from "../../plugin-src/core/protection/protection.ts";
import { Authority } from "../../plugin-src/core/roles/authority.ts";
import { StaffBypass } from "../../plugin-src/core/roles/bypass.ts";
import type { Right } from "../../plugin-src/core/roles/right.ts";
import { Roster } from "../../plugin-src/core/roles/roster.ts";

describe("refusals", () => {
  const settings = { machinesMayAct: true, messageIntervalSeconds: 3, harmlessBlocks: [], buildCommands: [] };
  let told: string[];
  let authority: Authority;
  let protection: Protection;

  const tries = (id: string, right: Right, manner: Manner = "deliberate", realmId = "a") =>
    !protection.refuses({ actor: { id, isMachine: id === "machine" }, realmId, manner, describe: () => "act" }, right);

  function keepsTrying(seconds: number, right: Right, manner: Manner) {
    for (let tick = 0; tick < seconds * 20; tick++) {
      expect(tries("vic", right, manner)).toBe(false);
      vi.advanceTimersByTime(50);
    }
  }

  beforeEach(() => {
    vi.useFakeTimers();
    told = [];
    authority = new Authority(new StaffBypass(() => false));
    const roster = new Roster("a", "alice");
    protection = new Protection({
      authority,
      rosterOf: (realmId) => (realmId === "a" ? roster : undefined),
      settings: () => settings,
      refuse: (player, denial) => {
        if (player === "unreachable") throw new Error("no connection");
        told.push(`${player} ${denial.right ?? denial.reason}`);
      },
      report: (error) => void told.push(String(error)),
    });
  });
  afterEach(() => void vi.useRealTimers());

  test("an act is refused even if telling the player fails", () => {
    expect(tries("unreachable", "build")).toBe(false);
    expect(told).toEqual(["Error: no connection"]);
  });

  test("a held mouse button is answered once in each interval", () => {
    keepsTrying(10, "build", "deliberate");
    expect(told).toHaveLength(4);
  });

  test("standing on an item is answered once, and again only after a pause", () => {
    keepsTrying(10, "pickup", "passing");
    expect(told).toHaveLength(1);
    vi.advanceTimersByTime(3000);
    keepsTrying(1, "pickup", "passing");
    expect(told).toHaveLength(2);
  });

  test("one refusal does not hide another, nor another player's, nor last when the clock is set back", () => {
    for (const [id, right] of [
      ["vic", "build"],
      ["vic", "drop"],
      ["val", "build"],
      ["vic", "build"],
    ] as const)
      tries(id, right);
    vi.setSystemTime(Date.now() - 3_600_000);
    tries("vic", "build");
    expect(told).toEqual(["vic build", "vic drop", "val build", "vic build"]);
  });

  test("what a player did not ask for is neither told nor kept as their last refusal", () => {
    keepsTrying(1, "monsters", "unaware");
    expect([told, authority.denials.lastOf("vic")]).toEqual([[], undefined]);
  });

  test("nobody acts in a realm whose record is not known", () => {
    expect([tries("alice", "interact", "deliberate", "b"), tries("machine", "build", "deliberate", "b")]).toEqual([
      false,
      false,
    ]);
    expect(told).toEqual(["alice unknownRealm"]);
  });

  test("a machine has a member's rights, and is told nothing", () => {
    expect([tries("machine", "build"), tries("machine", "pvp"), told]).toEqual([true, false, []]);
  });
});

describe("names", () => {
  const constants = (name: string) =>
    modelOfVersion("spigot-1.20.1")
      .find(`org/bukkit/${name}`)!
      .fields.map((field) => field.name);
  const materials = constants("Material").filter((name) => !name.startsWith("LEGACY_"));
  const use = (block: string) => rightToUseBlock(block, undefined, []);

  test("what a mod or a later version adds is refused, whatever its name looks like", () => {
    const modded = ["SECURITYCRAFT_KEYPAD_DOOR", "CREATE_BRASS_BUTTON", "MOD_CRAFTING_TABLE", "CRAFTER", "constructor"];
    for (const name of modded) {
      expect([use(name), rightToTouchBlock(name), rightToUseItem(name, false)]).toEqual(["build", "build", "build"]);
      expect([isStore(name), areKindEffects(["HEAL", name])]).toEqual([true, false]);
    }
  });

  test.each([
    [/^(?!IRON_).*_(DOOR|TRAPDOOR|FENCE_GATE|BUTTON)$/, use, "interact"],
    [/_PRESSURE_PLATE$/, rightToTouchBlock, "interact"],
    [/SHULKER_BOX$|^(TRAPPED_)?CHEST$/, use, "containers"],
    [/_(BOAT|RAFT)$/, (item: string) => rightToUseItem(item, false), "vehicles"],
    [/_(HELMET|CHESTPLATE|LEGGINGS|BOOTS)$/, (item: string) => rightToUseItem(item, false), undefined],
  ])("every material of the game that matches %s is listed", (pattern, rightFor, right) => {
    const family = materials.filter((name) => pattern.test(name));
    expect(family.length).toBeGreaterThan(10);
    expect(family.filter((name) => rightFor(name) !== right)).toEqual([]);
  });

  test("visitors can use nothing else but work tables, ender chests and lecterns", () => {
    const others = materials.filter((name) => use(name) === "interact" && !/DOOR$|GATE$|BUTTON$|_TABLE$/.test(name));
    expect(others.sort()).toEqual(["ENDER_CHEST", "GRINDSTONE", "LECTERN", "LOOM", "STONECUTTER"]);
  });

  test.each([
    ["/SetHome here", true],
    ["/essentials:sethome", true],
    ["//set stone", true],
    ["/worldedit://set", false],
    ["/worldedit:/set stone", true],
    ["/set", false],
    ["/home  SET x", true],
    ["/home", false],
    ["/sethomes", false],
  ])("the command line %s is listed: %s", (line, isListed) => {
    expect(isListedCommand(commandWords(line), ["sethome", "//set", "/Home set"])).toBe(isListed);
  });
});
