import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { FakeServer, REALM_1, REALM_2 } from "./fake-server.ts";

let server: FakeServer;

/** Alice owns a realm and stands in it. */
beforeEach(async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  server = new FakeServer().start();
  for (const name of ["carol", "dave"]) await server.join(name);
  await server.type("alice", "create");
});
afterEach(() => {
  vi.useRealTimers();
  expect(server.console.filter((line) => !line.includes("No space left"))).toEqual([]);
});

async function enlist(player: string, role = "member") {
  await server.type("alice", `invite ${player}`);
  await server.type(player, "accept alice");
  if (role === "operator") await server.type("alice", `promote ${player}`);
  await server.type(player, "visit alice");
  expect([server.roleOf(player), server.online.get(player)]).toEqual([role, REALM_1]);
}

describe("an invitation", () => {
  test("gives nothing until its guest clicks Accept", async () => {
    expect(await server.type("alice", "invite bob")).toBe(
      "You have invited bob to alice's realm. They have 24 hours to accept.",
    );
    expect(await server.type("bob", "visit alice")).toBe("That realm is private.");
    expect(await server.click("bob", "Accept")).toContain("You are now a member of alice's realm.");
    expect(server.told.alice.at(-1)).toBe("bob has joined alice's realm.");
    expect(await server.click("bob", "Go there")).toBe("Welcome to alice's realm.");
  });

  test("is for its guest alone", async () => {
    await server.type("alice", "invite bob");
    expect(await server.type("carol", `accept ${REALM_1}`)).toContain("no such invitation");
    expect(server.roleOf("carol")).toBe("visitor");
  });

  test.each([
    ["declined", () => server.click("bob", "Decline")],
    ["withdrawn", () => server.type("alice", "remove bob")],
    [
      "overtaken by a ban that is lifted",
      () => server.type("alice", "ban bob").then(() => server.type("alice", "unban bob")),
    ],
    ["expired", () => vi.advanceTimersByTime(24 * 3600_000)],
  ])("once %s cannot be accepted, even after a restart, and can be sent anew", async (_, end) => {
    await server.type("alice", "invite bob");
    await end();
    expect(await server.click("bob", "Accept")).toContain("no such invitation");
    await server.restart();
    expect(await server.type("bob", "accept")).toContain("no such invitation");
    expect(server.people.invitations).toEqual([]);
    await enlist("bob");
  });

  test("to an offline player outlasts a restart, and is shown at their login with the time left", async () => {
    server.quit("bob");
    await server.type("alice", "invite bob");
    server.quit("alice");
    vi.advanceTimersByTime(20 * 3600_000);
    await (await server.restart()).join("bob");
    await server.realms.greet("bob");
    expect(server.told.bob).toEqual([
      expect.stringMatching(/^alice invites you to join their realm.*\(4 hours left\)$/),
    ]);
    await server.click("bob", "Accept");
    expect(server.roleOf("bob")).toBe("member");
  });

  test("among several must be named, by its realm's owner or its sender", async () => {
    await enlist("dave", "operator");
    await server.type("carol", "create");
    await server.type("dave", "invite bob");
    await server.type("carol", "invite bob");
    expect(await server.type("bob", "accept")).toMatch(
      /several invitations.*\ndave invites .*alice's.*\ncarol invites/,
    );
    await server.type("bob", "decline from carol");
    await server.type("bob", "accept DAVE");
    expect([server.roleOf("bob"), server.roleOf("bob", REALM_2)]).toEqual(["member", "visitor"]);
  });

  test("lapses when its sender loses the right to invite", async () => {
    await enlist("dave", "operator");
    await server.type("dave", "invite bob");
    await server.type("alice", "demote dave");
    expect(await server.type("bob", "accept")).toContain("has lapsed");
    expect(server.roleOf("bob")).toBe("visitor");
  });

  test("is refused for a member, a banned player, a second time and past the limit", async () => {
    await server.configure("invitations: { limit: 1 }");
    await server.join("erin");
    await enlist("dave");
    await server.type("alice", "ban carol");
    await server.type("alice", "invite bob");
    expect(await server.type("alice", "invite dave")).toContain("already belongs");
    expect(await server.type("alice", "invite carol")).toContain("is banned");
    expect(await server.type("alice", "invite bob")).toContain("already invited");
    expect(await server.type("alice", "invite erin")).toContain("only 1 open");
    expect(server.people.invitations).toHaveLength(1);
  });

  test("accepted by two at once does not overfill the realm", async () => {
    await server.configure("members: { limit: 1 }");
    await server.type("alice", "invite bob");
    await server.type("alice", "invite carol");
    const replies = await Promise.all([server.type("bob", "accept"), server.type("carol", "accept")]);
    expect(replies).toEqual([expect.stringContaining("now a member"), expect.stringContaining("the limit is 1")]);
  });

  test("accepted in the moment of a ban does not undo the ban", async () => {
    await server.type("alice", "invite bob");
    await Promise.all([server.type("alice", "ban bob"), server.type("bob", "accept")]);
    expect(server.roleOf("bob")).toBe("banned");
    expect(server.people.roles).toMatchObject([{ playerId: "bob", role: "banned" }]);
  });
});

describe("who may act on whom", () => {
  const CAST = { owner: "alice", operator: "bob", member: "carol", visitor: "dave" };
  // What each actor's command makes of an operator, a member and a visitor. A dash is no change.
  test.each([
    ["owner", "promote", "- operator member"],
    ["owner", "demote", "member visitor -"],
    ["owner", "remove", "visitor visitor -"],
    ["owner", "ban", "banned banned banned"],
    ["owner", "kick", "out out out"],
    ["operator", "promote", "- - member"],
    ["operator", "demote", "- visitor -"],
    ["operator", "remove", "- visitor -"],
    ["operator", "ban", "- banned banned"],
    ["operator", "kick", "- out out"],
    ...["member", "visitor"].flatMap((role) =>
      ["promote", "demote", "remove", "ban", "kick"].map((act) => [role, act, "- - -"]),
    ),
  ])("%s: %s", async (actorRole, act, expected) => {
    await server.type("alice", "public");
    const targets = ["alice", "operator2", "member2", "visitor2"];
    for (const name of targets.slice(1)) await server.join(name);
    for (const [name, role] of [["bob", "operator"], ["operator2", "operator"], ["carol"], ["member2"]])
      await enlist(name, role);
    for (const name of ["dave", "visitor2"]) await server.type(name, "visit alice");

    const results = [];
    for (const target of targets) {
      const before = server.roleOf(target);
      await server.type(CAST[actorRole], `${act} ${target}`);
      const place = server.online.get(target) === REALM_1 ? "-" : "out";
      results.push(server.roleOf(target) === before ? place : server.roleOf(target));
    }
    expect(results.join(" ")).toBe(`- ${expected}`);
  });

  test("a stranger elsewhere cannot be promoted without their consent", async () => {
    expect(await server.type("alice", "promote bob")).toContain("/realm invite");
    expect(server.roleOf("bob")).toBe("visitor");
  });

  test("the console cannot act on the owner either", async () => {
    expect(await server.type("console", "ban alice from alice")).toContain("roles below your own");
  });

  test("an offline player is managed like any other, and it all outlasts a restart", async () => {
    await enlist("bob");
    server.quit("bob");
    server.quit("carol");
    await server.type("alice", "promote bob");
    await server.type("alice", "ban carol");
    await server.restart();
    expect(await server.type("alice", "info")).toMatch(/Operators: bob\nMembers: none\nBanned: carol\n/);
  });

  test("a change that the database refuses changes nothing", async () => {
    await enlist("bob");
    server.fail("write");
    expect(await server.type("alice", "ban bob")).toContain("Something went wrong");
    expect([server.roleOf("bob"), server.online.get("bob")]).toEqual(["member", REALM_1]);
    server.before.write = undefined;
    expect(await server.type("alice", "ban bob")).toContain("now banned");
  });
});

describe("being in a realm", () => {
  test.each([
    ["alice", "ban bob"],
    ["alice", "remove bob"],
    ["alice", "demote bob"],
    ["bob", "quit"],
  ])("ends for a member of a private one when %s types %s", async (sender, line) => {
    await enlist("bob");
    await server.type(sender, line);
    expect(server.online.get("bob")).toBeUndefined();
    expect(server.told.bob).toContain("You may no longer be in alice's realm, so you were moved out.");
    await server.type("bob", "visit alice");
    expect(server.online.get("bob")).toBeUndefined();
  });

  test("ends for visitors alone when it is made private", async () => {
    await enlist("bob");
    await server.type("alice", "public");
    await server.type("carol", "visit alice");
    expect(server.online.get("carol")).toBe(REALM_1);
    await server.type("alice", "private");
    expect(["alice", "bob", "carol"].map((id) => server.online.get(id))).toEqual([REALM_1, REALM_1, undefined]);
  });

  test("ends for a visitor who is banned while its world loads", async () => {
    await server.type("alice", "public");
    await server.restart();
    const ban = new Promise((resolve) => (server.before.load = () => resolve(server.type("alice", "ban bob"))));
    await Promise.all([server.type("bob", "visit alice"), ban]);
    expect(server.online.get("bob")).toBeUndefined();
  });

  test("is refused before its world is loaded", async () => {
    await server.restart();
    expect(await server.type("bob", "visit alice")).toBe("That realm is private.");
    expect(await server.type("bob", "info alice")).toBe("That realm is private.");
    expect(server.worlds.size).toBe(0);
  });

  test("is open to staff only while their bypass is on, and they cannot be kicked", async () => {
    server.staff.add("dave");
    expect(await server.type("dave", "visit alice")).toBe("That realm is private.");
    await server.type("dave", "admin bypass");
    await server.type("dave", "visit alice");
    expect(await server.type("alice", "kick dave")).toContain("is not in");
    expect(await server.type("dave", "ban bob")).toBe("bob is now banned from alice's realm.");
    await server.type("dave", "admin bypass off");
    expect(server.online.get("dave")).toBeUndefined();
  });

  test("ends for staff who lose the permission, whose bypass stays off when they get it back", async () => {
    const { staff } = server.realms.services;
    for (const name of ["carol", "dave"]) {
      server.staff.add(name);
      await server.type(name, "admin bypass");
      await server.type(name, "visit alice");
    }
    server.staff.delete("dave");
    staff.endLapsedBypasses();
    staff.endLapsedBypasses();
    expect(["carol", "dave"].map((name) => server.online.get(name))).toEqual([REALM_1, undefined]);
    expect(server.told.dave.slice(-2)).toEqual([expect.stringContaining("you were moved out"), "Bypass is off."]);
    server.staff.add("dave");
    expect(await server.type("dave", "visit alice")).toBe("That realm is private.");
  });

  test("home leads a member with no realm to the one that they belong to", async () => {
    await enlist("bob");
    await server.type("bob", "leave");
    expect(await server.type("bob", "home")).toBe("Welcome to alice's realm.");
    await server.type("bob", "create");
    expect(await server.type("bob", "home")).toBe("Welcome to your realm.");
    expect(await server.type("bob", "list")).toMatch(/bob's realm \(Owner\).*\nalice's realm \(Member\)/);
  });
});

describe("a role's rights", () => {
  const mayInteract = (id: string) => {
    const { authority, cache } = server.realms.services;
    return authority.may("dave", cache.peek(id)!.roster, "interact");
  };

  test("are changed at once, in that realm only, and outlast a restart", async () => {
    await server.type("bob", "create");
    await server.type("alice", "deny VISITOR Interact");
    expect([REALM_1, REALM_2].map(mayInteract)).toEqual([false, true]);
    await (await server.restart()).join("alice");
    await server.join("bob");
    expect([REALM_1, REALM_2].map(mayInteract)).toEqual([false, true]);
  });

  test("follow config.yml except where the owner has chosen", async () => {
    await server.type("bob", "create");
    await server.type("alice", "allow visitor interact");
    await server.configure("roles:\n  visitor:");
    expect([REALM_1, REALM_2].map(mayInteract)).toEqual([true, false]);
  });

  test("are not an operator's to change, and are fixed for the owner and the banned", async () => {
    await enlist("bob", "operator");
    for (const line of ["allow member ban", "public"])
      expect(await server.type("bob", line)).toContain("may not change");
    for (const line of ["deny owner build", "allow banned build"])
      expect(await server.type("alice", line)).toContain("always");
    expect(server.people.rights).toEqual([]);
  });
});

describe("a transfer", () => {
  beforeEach(async () => {
    await enlist("bob");
    expect(await server.type("alice", "transfer bob")).toContain("gives alice's realm to bob");
  });

  test("waits for its own sender to confirm, once, and outlasts a restart", async () => {
    expect(await server.type("bob", "confirm")).toContain("nothing to confirm");
    expect(server.roleOf("bob")).toBe("member");
    expect(await server.click("alice", "Confirm")).toBe("alice's realm now belongs to bob.");
    expect(await server.type("alice", "confirm")).toContain("nothing to confirm");
    expect([server.roleOf("bob"), server.roleOf("alice")]).toEqual(["owner", "operator"]);
    await server.restart();
    expect(await server.type("bob", "home")).toBe("Welcome to your realm.");
    expect(await server.type("alice", "create")).toContain("Your realm is ready");
  });

  test.each([
    ["too late", () => vi.advanceTimersByTime(30_000), "nothing to confirm"],
    ["after a logout", () => (server.quit("alice"), server.join("alice")), "nothing to confirm"],
    ["after the heir has quit", () => server.type("bob", "quit"), "only go to one of its members"],
    ["after the heir has made a realm", () => server.type("bob", "create"), "already owns"],
    ["without the permission", () => server.denied.add("charmingrealm.command.transfer"), "permission"],
  ])("confirmed %s does nothing", async (_, meanwhile, reply) => {
    await meanwhile();
    expect(await server.type("alice", "confirm")).toContain(reply);
    expect(server.roleOf("alice")).toBe("owner");
  });

  test("confirmed while the heir's own realm is being made does not leave them two", async () => {
    server.before.load = () => server.type("alice", "confirm");
    await server.type("bob", "create");
    expect(server.records.map(({ ownerId }) => ownerId)).toEqual(["alice", "bob"]);
  });

  test("is not an operator's to make, even with full control", async () => {
    await enlist("carol", "operator");
    await server.type("alice", "allow operator control");
    expect(await server.type("carol", "transfer bob")).toBe("Only the realm's owner can do that.");
  });
});
