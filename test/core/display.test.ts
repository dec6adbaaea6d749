import { describe, expect, test } from "vitest";
import { nmsRevisions } from "../../codegen/model/index.ts";
import { TitleHandler } from "../../plugin-src/core/display/TitleHandler.ts";
import { type Ability, AdapterChoice } from "../../plugin-src/core/display/adapter-choice.ts";
import { candidatesFor, netherScale, REVISIONS } from "../../plugin-src/core/display/servers.ts";
import { type Message, spaced } from "../../plugin-src/core/messages/message.ts";
import { FakeServer } from "./fake-server.ts";
import { FakeWindow } from "./fakes/menus.ts";

test("the revisions are those of the table of internals", () => {
  expect(REVISIONS).toEqual(nmsRevisions());
});

test.each([
  ["CraftBukkit", "1.16.5", false, "auto", "api v1_16_R3"],
  ["Paper", "1.19", true, "auto", "api v1_19_R1 protocollib"],
  ["Arclight", "1.20.1", true, "auto", "arclight api protocollib"],
  ["Arclight", "1.20.4", false, "auto", "api"],
  ["Paper", "26.1", false, "auto", "api"],
  ["Unheard", "", true, "auto", "api protocollib"],
  ["Paper", "1.20.1", true, "protocollib", "protocollib api v1_20_R1"],
  ["Paper", "1.20.1", true, "none", ""],
])("%s %s, ProtocolLib %s, asked for %s, tries: %s", (name, version, hasProtocolLib, preferred, order) => {
  expect(candidatesFor({ name, version, hasProtocolLib }, preferred).join(" ")).toBe(order);
});

test("clients scale a nether's border up to 1.21.8", () => {
  expect(["1.16.5", "1.21", "1.21.8", "1.21.9", "1.21.11", "26.1"].map(netherScale)).toEqual([8, 8, 8, 1, 1, 1]);
});

describe("choosing adapters", () => {
  class Misfit extends Error {}

  /** Each adapter is the abilities that it offers, or what its probe throws. */
  function onServer(adapters: Record<string, string | Error>) {
    const logged: string[] = [];
    const log = Object.fromEntries(
      ["info", "warn", "error"].map((level) => [level, (text) => logged.push(`${level} ${text}`)]),
    );
    const load = (name: string) => {
      const offered = adapters[name];
      if (offered === undefined) throw new Error("absent\nsecond line");
      const probe = (ability: Ability) => {
        if (offered instanceof Error) throw offered;
        return offered.includes(ability);
      };
      return { name, probe };
    };
    const identify = () => ({ name: "Paper", version: "1.19.2", hasProtocolLib: "protocollib" in adapters });
    const choice = new AdapterChoice({ identify, load, isMisfit: (error) => error instanceof Misfit }, log as never);
    return { choice, logged };
  }
  const ALL = "borders titles TPS";

  test("each ability takes the first adapter that offers it, and one line says so", () => {
    const { choice, logged } = onServer({ api: "borders", v1_19_R1: ALL, protocollib: "borders titles" });
    choice.choose("auto");
    choice.choose("auto");
    expect(logged).toEqual(["info Running on Paper 1.19.2. Borders: api; titles: v1_19_R1; TPS: v1_19_R1."]);
    expect(choice.use("titles", ({ name }) => name)).toBe("v1_19_R1");
    choice.choose("protocollib");
    expect(logged[1]).toBe("info Running on Paper 1.19.2. Borders: protocollib; titles: protocollib; TPS: v1_19_R1.");
  });

  test("R59: internals that lack a field are found out at the start, and the line names the cause", () => {
    const { choice, logged } = onServer({ api: "", v1_19_R1: new Misfit("world") });
    choice.choose("auto");
    expect(logged).toEqual([
      "info Running on Paper 1.19.2. Borders: none; titles: none; TPS: none. v1_19_R1 does not work here (Error: world).",
    ]);
    expect([choice.has("borders"), choice.use("borders", () => "shown")]).toEqual([false, undefined]);
  });

  test("a forced adapter that cannot work gives a warning, and the others serve", () => {
    const { choice, logged } = onServer({ api: ALL });
    choice.choose("v1_16_R3");
    expect(logged).toEqual([
      expect.stringMatching(
        /^warn .*Borders: api.*asks for v1_16_R3 in vain\. v1_16_R3 does not work here \(Error: absent\)\.$/,
      ),
    ]);
  });

  test("R28: an obfuscated name that fails in use hands that very call to the next adapter", () => {
    const { choice, logged } = onServer({ api: "", v1_19_R1: ALL, protocollib: "borders titles" });
    choice.choose("auto");
    const retitle = ({ name }) => {
      if (name === "v1_19_R1") throw new Misfit("bU");
      return name;
    };
    expect([choice.use("titles", retitle), choice.use("titles", retitle)]).toEqual(["protocollib", "protocollib"]);
    expect(logged.slice(1)).toEqual(["error The adapter v1_19_R1 failed at titles. Now using: protocollib"]);
    expect(choice.use("borders", ({ name }) => name)).toBe("v1_19_R1");
  });

  test("other errors cost an adapter its place only when three come in a row", () => {
    const { choice } = onServer({ api: ALL, v1_19_R1: "" });
    choice.choose("auto");
    const outcomes = [..."xx-xxx"].map((sign) => {
      choice.use("borders", () => {
        if (sign === "x") throw new Error("no connection");
      });
      return choice.has("borders");
    });
    expect(outcomes).toEqual([true, true, true, true, true, false]);
  });
});

describe("TitleHandler", () => {
  const title = (text: string) => spaced([text]);
  function opened() {
    const window = new FakeWindow((text: Message) => (text.kind === "series" ? String(text.parts[0]) : text.key));
    return { window, handler: new TitleHandler(window, title("first")) };
  }

  test("sends a title only when it differs", () => {
    const { window, handler } = opened();
    for (const text of ["first", "second", "second", "first"]) expect(handler.set(title(text))).toBe(true);
    expect(window.sent).toEqual(["retitle second", "retitle first"]);
  });

  test.each([true, false])(
    "R25: a title that comes after the menu has closed is dropped (adapter: %s)",
    (canRetitle) => {
      const { window, handler } = opened();
      Object.assign(window, { open: false, canRetitle });
      expect(handler.set(title("late"))).toBe(false);
      expect(window.sent).toEqual([]);
    },
  );

  test("without an adapter it reopens the menu, but not while an item is on the cursor", () => {
    const { window, handler } = opened();
    Object.assign(window, { canRetitle: false, hasItemOnCursor: true });
    expect([handler.set(title("second")), window.sent]).toEqual([false, []]);
    window.hasItemOnCursor = false;
    expect([handler.set(title("second")), window.sent]).toEqual([true, ["reopen second"]]);
  });
});

describe("/realm", () => {
  test("admin reload applies the setting that forces an adapter, and refuses an unknown one", async () => {
    const server = new FakeServer().start();
    await server.configure("display:\n  adapter: V1_19_r3\n");
    expect(server.features.display.preferred).toBe("v1_19_R3");
    expect(await server.configure("display:\n  adapter: protocolib\n")).toContain("protocollib");
    expect(server.features.display.preferred).toBe("v1_19_R3");
  });
});
