import { vi } from "vitest";
import { Configuration } from "../../plugin-src/core/config/configuration.ts";
import type { Message, Value } from "../../plugin-src/core/messages/message.ts";
import type { Ports } from "../../plugin-src/core/ports.ts";
import type { Realm } from "../../plugin-src/core/realm/realm.ts";
import { Realms } from "../../plugin-src/core/realms.ts";
import { FakePeopleStore } from "./fake-people-store.ts";
import { FakeRealmStore } from "./fake-realm-store.ts";
import { FakeBorder } from "./fakes/border.ts";
import { FakeDisplay } from "./fakes/display.ts";
import { FakeGifts } from "./fakes/gifts.ts";
import { FakeHealth } from "./fakes/health.ts";
import { FakeHistory } from "./fakes/history.ts";
import { NOTHING_TO_IMPORT } from "./fakes/imports.ts";
import { FakeMenus } from "./fakes/menus.ts";
import { FakeDatabase, FakeNetwork } from "./fakes/network.ts";
import { FakeOwnership } from "./fakes/ownership.ts";
import { FakePayments } from "./fakes/payments.ts";
import { FakePresets } from "./fakes/presets.ts";
import { FakeRules } from "./fakes/rules.ts";
import { FakeSocial } from "./fakes/social.ts";
import { FakeTemplates } from "./fakes/templates.ts";
import { FakeUpkeep } from "./fakes/upkeep.ts";
import { FakeSettingsFiles, readable } from "./settings-files.ts";

const MATERIALS =
  `BELL OAK_DOOR COBBLESTONE COAL IRON_INGOT GOLD_INGOT DIAMOND STONE_BRICKS GRASS_BLOCK GLASS OAK_SAPLING
  CACTUS JUNGLE_SAPLING SPRUCE_SAPLING SNOW_BLOCK OXEYE_DAISY`.split(/\s+/);

const realmId = (count: number) => `00000000-0000-4000-8000-${`${count}`.padStart(12, "0")}`;
export const [REALM_1, REALM_2] = [realmId(1), realmId(2)];

/** The core's ports in memory. Every slow step is listed in `steps`, and can be made to fail or to wait. */
export class FakeServer {
  records: Realm[] = [];
  readonly creations = new Set<string>();
  readonly folders = new Set<string>();
  readonly worlds = new Map<string, { terrain: string; seed: bigint; environment: string }>();
  /** The chunks that were asked for, and the worlds that were saved ahead of an unload. */
  readonly chunks: string[] = [];
  readonly saves: string[] = [];
  readonly bars = new Map<string, { title: string; share: number }>();
  /** The online players, each with the realm that they are in. */
  readonly online = new Map<string, string | undefined>([
    ["alice", undefined],
    ["bob", undefined],
  ]);
  /** A player's name is their id unless it is given here. */
  readonly names = new Map<string, string>();
  readonly locales = new Map<string, string>();
  readonly vanished = new Set<string>();
  readonly staff = new Set(["console"]);
  readonly denied = new Set<string>();
  readonly store = new FakeRealmStore(this);
  readonly people = new FakePeopleStore(this);
  readonly settingsFiles = new FakeSettingsFiles();
  readonly steps: string[] = [];
  /** All that anyone was told, and what each was told. */
  readonly chat: string[] = [];
  readonly told: Record<string, string[]> = {};
  readonly console: string[] = [];
  readonly before: Record<string, (() => unknown) | undefined> = {};
  readonly features = {
    database: new FakeDatabase(),
    network: new FakeNetwork(),
    history: new FakeHistory(),
    imports: NOTHING_TO_IMPORT,
    health: new FakeHealth(this),
    display: new FakeDisplay(),
    templates: new FakeTemplates(this),
    presets: new FakePresets(this),
    payments: new FakePayments(this),
    border: new FakeBorder(this),
    rules: new FakeRules(this),
    ownership: new FakeOwnership(this),
    upkeep: new FakeUpkeep(this),
    social: new FakeSocial(this),
    gifts: new FakeGifts(this),
    menus: new FakeMenus(this),
  };
  templates = ["island"];
  cancelsCreation = false;
  /** The kind of any other act that a plugin cancels. */
  cancels: string | undefined;
  refusesUnload = false;
  realms!: Realms;
  private ids = 0;

  start() {
    this.realms = new Realms(this.ports(), new Configuration(this.settingsFiles, MATERIALS));
    for (const id of this.online.keys()) void this.realms.joined({ id, name: this.nameOf(id) });
    return this;
  }

  async restart() {
    await this.realms.stop();
    for (const id of this.online.keys()) this.online.set(id, undefined);
    return this.start();
  }

  async join(id: string, name = id) {
    this.online.set(id, undefined);
    this.names.set(id, name);
    await this.realms.joined({ id, name });
  }

  quit(id: string) {
    this.online.delete(id);
    this.realms.left(id);
  }

  /** Moves `Date` on and stops it there until `vi.useRealTimers()`, then runs the jobs that are due. */
  async pass(millis: number) {
    vi.setSystemTime(Date.now() + millis);
    await this.realms.services.schedule.runDue();
  }

  /** Writes config.yml and reloads it. */
  configure(text: string) {
    this.settingsFiles.texts["config.yml"] = text;
    return this.type("console", "admin reload");
  }

  complete(player: string, line: string) {
    return this.realms.command.complete(this.sender(player), line.split(" "));
  }

  /** Types what the player's newest button of that label runs. */
  click(player: string, label: string) {
    const buttons = this.told[player].join("\n").split(`[${label}]{run /realm `);
    return this.type(player, buttons.at(-1)!.split("}")[0]);
  }

  roleOf(player: string, id = REALM_1) {
    return this.realms.services.cache.peek(id)!.roster.roleOf(player);
  }

  /** Types `/realm <line>`, and gives what the player was told meanwhile. */
  async type(player: string, line: string) {
    const from = (this.told[player] ??= []).length;
    await this.realms.command.run(this.sender(player), line.split(" ").filter(Boolean));
    return this.told[player].slice(from).join("\n");
  }

  sender(id: string) {
    return {
      name: this.nameOf(id),
      playerId: id === "console" ? undefined : id,
      hasPermission: (permission: string) => this.hasPermission(id, permission),
      visiblePlayers: () =>
        [...this.online.keys()]
          .filter((other) => !this.vanished.has(other))
          .map((id) => ({ id, name: this.nameOf(id) })),
      tell: (message: Message) => this.tell(id, message),
    };
  }

  /** Makes a step fail with a full disk. */
  fail(step: string) {
    this.before[step] = () => Promise.reject(new Error("No space left on device"));
  }

  get leftovers() {
    return [...this.records, ...this.creations, ...this.folders, ...this.worlds.keys()];
  }

  nameOf(id: string) {
    return this.names.get(id) ?? id;
  }

  private hasPermission(id: string, permission: string) {
    return !this.denied.has(permission) && (!permission.includes(".admin.") || this.staff.has(id));
  }

  read(text: Value, locale?: string) {
    return typeof text === "string" ? text : readable(this.realms.services.configuration.languages.word(text, locale));
  }

  private tell(id: string, message: Message) {
    const text = this.read(message, this.locales.get(id));
    this.chat.push(text);
    (this.told[id] ??= []).push(text);
  }

  async step<T>(name: string, work: () => T) {
    this.steps.push(name);
    await new Promise(setImmediate);
    await this.before[name]?.();
    return work();
  }

  private move(player: string, realmId: string | undefined) {
    if (!this.online.has(player)) return false;
    this.steps.push("teleport");
    this.online.set(player, realmId);
    return true;
  }

  protected ports(): Ports {
    return {
      ...this.features,
      newId: () => realmId(++this.ids),
      store: this.store,
      people: this.people,
      files: {
        checkRealm: () => this.step("check", () => {}),
        checkFolder: async () => {},
        deleteRealm: (id) => this.step("delete", () => void this.folders.delete(id)),
      },
      worlds: {
        load: (id, terrain, seed, environment) => {
          this.folders.add(id);
          return this.step("load", () => void this.worlds.set(id, { terrain, seed, environment }));
        },
        loadChunk: (id, x, z) => void this.chunks.push(`${id} ${x} ${z}`),
        save: (id) => void this.saves.push(id),
        isLoaded: (id) => this.worlds.has(id),
        loadedRealmIds: () => [...this.worlds.keys()],
        unload: (id) => !this.worlds.has(id) || (!this.refusesUnload && this.worlds.delete(id)),
      },
      players: {
        tell: (player, message) => void (this.online.has(player) && this.tell(player, message)),
        online: () => [...this.online.keys()].map((id) => ({ id, name: this.nameOf(id) })),
        senderOf: (player) => (this.online.has(player) ? this.sender(player) : undefined),
        isOnline: (player) => this.online.has(player),
        hasPermission: (player, permission) => this.online.has(player) && this.hasPermission(player, permission),
        inRealm: (id) => [...this.online.keys()].filter((player) => this.online.get(player) === id),
        expel: (player) => void this.move(player, undefined),
        isAllowed: (_player, permission) => !this.denied.has(permission),
        currentRealmId: (player) => this.online.get(player),
        sendToRealm: (player, id) => this.worlds.has(id) && this.move(player, id),
        evacuate: (player) => void this.move(player, undefined),
        sendToExit: (player) => this.move(player, undefined),
      },
      bars: {
        show: (player, title, share) => void this.bars.set(player, { title: this.read(title), share }),
        hide: (player) => void this.bars.delete(player),
      },
      ticks: { next: () => new Promise(setImmediate), turn: async () => {} },
      events: {
        allows: (_realmId, { kind }) => {
          if (kind === "create") this.steps.push("RealmCreateEvent");
          return kind === "create" ? !this.cancelsCreation : kind !== this.cancels;
        },
        loaded: () => {},
        unloaded: () => {},
        created: () => void this.steps.push("RealmFinishCreateEvent"),
      },
      log: {
        info: () => {},
        warn: (text) => void this.console.push(this.read(text)),
        error: (text, cause) => void this.console.push(`${text}: ${cause}`),
      },
    };
  }
}
