import { beforeEach, describe, expect, test } from "vitest";
import { isAdmin, permissionOf } from "../../plugin-src/core/commands/command.ts";
import { COMMANDS } from "../../plugin-src/core/commands/tree/index.ts";
import { FakeServer, REALM_2 } from "./fake-server.ts";

let server: FakeServer;

/** Alice and Bob each own a realm. In hers, Bob is an operator, Carol a member and Dave banned. Erin is a stranger. */
beforeEach(async () => {
  server = new FakeServer();
  server.templates = ["island", "My World"];
  server.start();
  for (const name of ["carol", "dave", "erin"]) await server.join(name);
  const script =
    "alice create,bob create,alice invite bob,bob accept,alice promote bob,alice invite carol,carol accept,alice ban dave";
  for (const [name, ...words] of script.split(",").map((line) => line.split(" ")))
    await server.type(name, words.join(" "));
});

test.each([
  ["alice", "vist", "There is no /realm vist. Did you mean /realm visit? Type /realm help for the list."],
  ["alice", "hoem", "Did you mean /realm home?"],
  ["alice", "trans bob", "Did you mean /realm transfer?"],
  ["alice", "xyzzy", "There is no /realm xyzzy. Type"],
  ["alice", "admni", "There is no /realm admni. Type"],
  ["alice", "admin reload", "You do not have permission to use /realm admin reload."],
  ["console", "reload", "Did you mean /realm admin reload?"],
  ["console", "admin relaod", "There is no /realm admin relaod. Did you mean /realm admin reload?"],
  ["console", "admin", "/realm admin needs one of these after it: reload, why"],
  ["alice", "leave now", "Usage: /realm leave"],
  ["alice", "invite", "Usage: /realm invite <player> [from <owner>]"],
  ["alice", "invite from bob", "Usage: /realm invite <player>"],
  ["alice", "invite erin from", "Usage: /realm invite <player>"],
  ["alice", "visit", "Usage: /realm visit <player or realm>"],
  ["alice", "allow membr build", 'not "membr". Did you mean member?\nUsage: /realm allow <role> <right>'],
  ["alice", "list 0", "Expected a whole number from 1"],
  ["alice", "ＢＡＮ\u3000ｅｒｉｎ", "erin is now banned"],
  ["alice", "ban alice", "You cannot do that to yourself."],
  ["alice", "create isladn", "already have a realm"],
  ["erin", "create isladn", "Did you mean island?"],
  ["erin", "public", "You have no realm yet."],
  ["alice", "quit", "An owner cannot quit."],
  ["erin", "quit", "not a member of anyone else's realm"],
  ["alice", "help invite", "Asks a player to become a member\nUsage: /realm invite <player> [from <owner>]"],
  ["console", "help admin", "/realm admin why [player] Explains"],
  ["console", "create", "Only a player can use this command."],
  ["console", "public", "end the command with from <owner>"],
  ["console", "info", "must name a player.\nUsage: /realm info [realm]"],
  ["console", "invite erin from alice", "You have invited erin"],
])("%s: /realm %s", async (sender, line, reply) => {
  expect(await server.type(sender, line)).toContain(reply);
});

test("no words at all make a command fail", async () => {
  const words = ["alice", "erin", "from", "member", "build", "-1", "<red>{x}§k'", REALM_2];
  const lines = ["", ...words, ...words.flatMap((first) => words.map((second) => `${first} ${second}`))];
  for (const sender of ["bob", "console"]) {
    for (const line of COMMANDS.flatMap(({ name }) => lines.map((line) => `${name} ${line}`))) {
      expect(await server.type(sender, line), line).not.toContain("Something went wrong");
      server.complete(sender, `${line} `);
    }
  }
});

describe("the realm that a command acts on", () => {
  test.each([
    ["is the sender's own", "bob", "home", "ban erin", "bob's realm"],
    ["is the one that they stand in and manage", "bob", "visit alice", "ban erin", "alice's realm"],
    ["is never their own for a right that they lack as operator", "bob", "visit alice", "public", "may not change"],
    ["is named by from", "bob", "home", "ban erin FROM alice", "alice's realm"],
    ["is named by its id", "bob", "visit alice", `public from ${REALM_2}`, "bob's realm"],
    ["gives no rights by being named", "alice", "home", "ban erin from bob", "may not kick, ban"],
    ["is the one that a member with none stands in", "carol", "home", "invite erin", "may not invite"],
  ])("%s", async (_, sender, move, line, reply) => {
    await server.type(sender, move);
    expect(await server.type(sender, line)).toContain(reply);
  });

  test("is their own while they visit another", async () => {
    await server.type("bob", "public");
    await server.type("alice", "visit bob");
    expect(await server.type("alice", "ban erin")).toContain("alice's realm");
  });

  test("is none for a sender who is neither a player nor staff", async () => {
    server.staff.clear();
    expect(await server.type("console", "public from alice")).toContain("permission");
  });
});

describe("completion", () => {
  const CONSOLE_ADMIN = COMMANDS.filter(({ name }) => name.startsWith("admin ") && name !== "admin bypass")
    .map(({ name }) => name.slice("admin ".length))
    .join(" ");

  test.each([
    ["alice", "invite ", "erin"],
    ["alice", "promote ", "carol"],
    ["alice", "demote ", "bob carol"],
    ["alice", "ban ", "erin bob carol"],
    ["alice", "unban ", "dave"],
    ["alice", "transfer ", "bob carol"],
    ["alice", "kick ", ""],
    ["carol", "ban ", ""],
    ["alice", "ban erin ", ""],
    ["bob", "ban erin ", "from"],
    ["bob", "ban erin from ", "alice"],
    ["bob", "public ", ""],
    ["console", "public from ", "alice bob"],
    ["console", "unban ", "dave"],
    ["alice", "allow ", "operator member visitor"],
    ["alice", "ALLOW  Operator ", "pvp control"],
    ["alice", "deny visitor ", "interact"],
    ["bob", "visit ", "alice bob"],
    ["erin", "visit ", ""],
    ["bob", "quit ", "alice"],
    ["erin", "create ", "forest desert jungle taiga grove plains flat void My island"],
    ["erin", "create my ", "World"],
    ["alice", "admin ", ""],
    ["console", "admin ", CONSOLE_ADMIN],
    ["console", "help admin ", CONSOLE_ADMIN],
    ["alice", "leave ", ""],
  ])("for %s of '%s' offers '%s', with no database", (sender, line, offers) => {
    const { ports } = server.realms.services;
    Object.assign(ports, { store: undefined, people: undefined });
    expect(server.complete(sender, line).join(" ")).toBe(offers);
  });

  test("offers invitations to their guest, and neither unseen players nor forbidden presets", async () => {
    server.vanished.add("erin");
    server.denied.add("charmingrealm.preset.island");
    expect(server.complete("alice", "invite ")).toEqual([]);
    expect(server.complete("erin", "create ").slice(-2)).toEqual(["void", "My"]);
    await server.type("bob", "invite erin");
    expect(server.complete("erin", "accept ")).toEqual(["bob"]);
  });
});

test("each permission governs use, help and completion", async () => {
  await server.configure("commands: { lines-per-page: 100 }");
  server.staff.add("alice");
  for (const command of COMMANDS.filter(({ name }) => name !== "help")) {
    const words = command.name.split(" ");
    const isShown = async () => [
      (await server.type("alice", "help")).includes(`/realm ${command.name} `),
      server.complete("alice", [...words.slice(0, -1), ""].join(" ")).includes(words.at(-1)!),
    ];
    expect(await isShown()).toEqual([true, true]);
    server.denied.add(permissionOf(command));
    expect(await isShown()).toEqual([false, false]);
    expect(await server.type("alice", command.name)).toBe(`You do not have permission to use /realm ${command.name}.`);
    server.denied.clear();
  }
});

test("help's pages lead by clicks through every command", async () => {
  let text = await server.type("alice", "help");
  const pages = Number(/Page 1 of (\d+)/.exec(text)![1]);
  for (let page = 2; page <= pages; page++) {
    text += await server.click("alice", "Next");
    expect(text).toContain(`Page ${page} of ${pages}`);
  }
  expect(COMMANDS.filter(({ name }) => !text.includes(`\n/realm ${name} `))).toEqual(COMMANDS.filter(isAdmin));
});

test("info shows bans and other roles' rights only to those who can change them", async () => {
  expect(await server.type("alice", "info")).toMatch(/Banned: dave\nOperator rights: .*\nVisitor rights: interact$/s);
  expect(await server.type("carol", "info")).toMatch(
    /^alice's realm \(private\).*Members: carol\nMember rights: [^\n]*$/s,
  );
});

describe("why", () => {
  test.each([
    [
      "carol",
      ["invite erin from alice"],
      /invite\n.*alice's realm.*Member\.\n.*right invite.*config.yml.*allow member invite/,
    ],
    ["dave", ["visit alice"], /visit\n.*Banned\.\nThey were told: You are banned/],
    ["erin", ["visit alice", "admin why"], /admin why\nThey lack the permission charmingrealm.admin.why\./],
    ["erin", [], /has not refused erin anything/],
  ])("explains what %s met in %j", async (player, lines, explanation) => {
    for (const line of lines) await server.type(player, line);
    expect(await server.type("console", `admin why ${player}`)).toMatch(explanation);
  });

  test("tells a realm's own choice from the server's, also for a player who has gone", async () => {
    await server.type("alice", "deny operator invite");
    await server.type("bob", "invite erin from alice");
    server.quit("bob");
    expect(await server.type("console", "admin why bob")).toContain("that realm has taken from the role");
  });
});
