import { beforeEach, describe, expect, test } from "vitest";
import { Authority } from "../../plugin-src/core/roles/authority.ts";
import { StaffBypass } from "../../plugin-src/core/roles/bypass.ts";
import { type Right, RIGHTS, SHIPPED_RIGHTS } from "../../plugin-src/core/roles/right.ts";
import { ADJUSTABLE_ROLES, ROLES } from "../../plugin-src/core/roles/role.ts";
import { Roster } from "../../plugin-src/core/roles/roster.ts";

// Each player is named after their role. The columns are owner, operator, member, visitor and banned.
const TABLE: Record<Right, string> = {
  interact: "y y y y -",
  build: "y y y - -",
  containers: "y y y - -",
  redstone: "y y y - -",
  animals: "y y y - -",
  monsters: "y y y - -",
  vehicles: "y y y - -",
  pickup: "y y y - -",
  drop: "y y y - -",
  teleport: "y y y - -",
  pvp: "y - - - -",
  invite: "y y - - -",
  ban: "y y - - -",
  promote: "y y - - -",
  control: "y - - - -",
};

let staff: Set<string>;
let authority: Authority;
let roster: Roster;

function fullRoster(realmId: string) {
  const full = new Roster(realmId, "owner");
  for (const role of ["operator", "member", "banned"] as const) full.setRole(role, role);
  return full;
}

const row = (allows: (player: string) => boolean) => ROLES.map((player) => (allows(player) ? "y" : "-")).join(" ");
const tableOf = (realm: Roster) =>
  Object.fromEntries(RIGHTS.map((right) => [right, row((player) => authority.may(player, realm, right))]));

beforeEach(() => {
  staff = new Set(["staff"]);
  authority = new Authority(new StaffBypass((player) => staff.has(player)));
  roster = fullRoster("a");
});

describe("rights", () => {
  test.each(RIGHTS)("every role against %s", (right) => {
    expect(row((player) => authority.may(player, roster, right))).toBe(TABLE[right]);
    expect(row((player) => authority.check(player, roster, right, "act") === undefined)).toBe(TABLE[right]);
  });

  test.each(ADJUSTABLE_ROLES)("each right of %s can be changed, at once, alone and in that realm only", (role) => {
    for (const right of RIGHTS) {
      const cells = TABLE[right].split(" ");
      const had = cells[ROLES.indexOf(role)] === "y";
      cells[ROLES.indexOf(role)] = had ? "-" : "y";
      roster.overrides.set(role, right, !had);
      expect(tableOf(roster)).toEqual({ ...TABLE, [right]: cells.join(" ") });
      expect(tableOf(fullRoster("b"))).toEqual(TABLE);
      expect(roster.overrides.choices()).toEqual([{ role, right, allowed: !had }]);
      roster.overrides.set(role, right, undefined);
    }
    expect(tableOf(roster)).toEqual(TABLE);
  });

  test("new defaults reach what the owner has not chosen", () => {
    roster.overrides.set("visitor", "drop", false);
    authority.setDefaults({ ...SHIPPED_RIGHTS, visitor: ["drop", "pickup"] });
    expect(RIGHTS.filter((right) => authority.may("visitor", roster, right))).toEqual(["pickup"]);
  });

  test("a fight takes the right on both sides", () => {
    const reason = (player: string, victim: string) => authority.checkFight(player, roster, victim, "hit")?.reason;
    expect([reason("owner", "member"), reason("member", "owner")]).toEqual(["victimProtected", "lacksRight"]);
    roster.overrides.set("member", "pvp", true);
    expect([reason("owner", "member"), reason("member", "visitor")]).toEqual([undefined, "victimProtected"]);
  });
});

describe("rank", () => {
  test("only a realm's own people enter while it is private, and the banned never do", () => {
    expect(row((player) => authority.mayEnter(player, roster))).toBe("y y y - -");
    roster.isPublic = true;
    expect(row((player) => authority.mayEnter(player, roster))).toBe("y y y y -");
  });

  test.each([
    ["owner", "- - - - -"],
    ["operator", "y - - - -"],
    ["member", "y y - - -"],
    ["visitor", "y y y - -"],
  ] as const)("nobody acts on an equal or higher role: %s", (target, expected) => {
    for (const role of ADJUSTABLE_ROLES) roster.overrides.set(role, "ban", true);
    expect(row((player) => authority.checkOver(player, roster, "ban", [target], "ban") === undefined)).toBe(expected);
  });

  test("an operator promotes as far as member", () => {
    expect(authority.checkOver("operator", roster, "promote", ["visitor", "member"], "promote")).toBeUndefined();
    expect(authority.checkOver("operator", roster, "promote", ["member", "operator"], "promote")?.reason).toBe(
      "outranked",
    );
  });

  test("shared control reaches neither its holder's own role, nor rights that they lack, nor ownership", () => {
    roster.overrides.set("operator", "control", true);
    expect(authority.checkRightChange("operator", roster, "visitor", "build", "allow")).toBeUndefined();
    expect(authority.checkRightChange("operator", roster, "operator", "build", "allow")?.reason).toBe("outranked");
    expect(authority.checkRightChange("operator", roster, "member", "pvp", "allow")?.reason).toBe("lacksRight");
    expect(authority.checkOwner("operator", roster, "transfer")?.reason).toBe("ownerOnly");
  });

  test("a realm has exactly one owner, and the last one stays as an operator", () => {
    expect(() => roster.setRole("owner", "banned")).toThrow("until a transfer");
    roster.transferTo("member");
    expect([roster.ownerId, roster.playersWith("owner")]).toEqual(["member", ["member"]]);
    expect(roster.playersWith("operator")).toEqual(["owner", "operator"]);
  });
});

describe("staff", () => {
  const powers = () => [
    authority.may("staff", roster, "control"),
    authority.mayEnter("staff", roster),
    authority.mayActOn("staff", roster, "operator"),
    authority.checkOwner("staff", roster, "transfer") === undefined,
    authority.checkUnknown("staff", "b", "enter") === undefined,
  ];

  test("have a bypass only while it is switched on and permitted, even when banned", () => {
    roster.setRole("staff", "banned");
    expect(powers()).not.toContain(true);
    authority.bypass.set("staff", true);
    expect(powers()).not.toContain(false);
    expect(authority.mayActOn("staff", roster, "owner")).toBe(false);
    staff.clear();
    expect(powers()).not.toContain(true);
  });

  test("can read a player's last refusal, which neither a question nor an allowed act replaces", () => {
    roster.overrides.set("member", "drop", false);
    authority.check("member", roster, "ban", "first");
    authority.check("member", roster, "drop", "second");
    authority.check("member", roster, "build", "allowed");
    authority.may("member", roster, "control");
    const last = { realmId: "a", act: "second", reason: "rightWithdrawn", role: "member", right: "drop" };
    expect(authority.denials.lastOf("member")).toEqual({ ...last, at: expect.any(Number) });
    expect(authority.checkEntry("visitor", roster, "visit")?.reason).toBe("private");
    expect(authority.checkEntry("banned", roster, "visit")?.reason).toBe("banned");
  });

  test("refusals are kept for the last thousand players", () => {
    for (let n = 0; n <= 1000; n++) {
      authority.checkEntry(`player${n}`, roster, "visit");
      authority.checkEntry("player0", roster, "visit");
    }
    expect([0, 1, 2].map((n) => authority.denials.lastOf(`player${n}`) !== undefined)).toEqual([true, false, true]);
  });
});
