import { type Message, plainText } from "../../plugin-src/core/messages/message.ts";
import type { Ports } from "../../plugin-src/core/ports.ts";
import type { Realm } from "../../plugin-src/core/realm/realm.ts";
import { Realms } from "../../plugin-src/core/realms.ts";

/** The core's ports in memory. Every slow step is listed in `steps`, and can be made to fail or to wait. */
export class FakeServer {
  records: Realm[] = [];
  readonly creations = new Set<string>();
  readonly folders = new Set<string>();
  readonly worlds = new Map<string, { terrain: string; seed: bigint }>();
  /** The online players, each with the realm that they are in. */
  readonly online = new Map<string, string | undefined>([
    ["alice", undefined],
    ["bob", undefined],
  ]);
  readonly denied = new Set<string>();
  readonly steps: string[] = [];
  readonly chat: string[] = [];
  readonly console: string[] = [];
  readonly before: Record<string, (() => unknown) | undefined> = {};
  templates = ["island"];
  cancelsCreation = false;
  refusesUnload = false;
  realms!: Realms;
  private ids = 0;

  start() {
    this.realms = new Realms(this.ports());
    return this;
  }

  /** Types `/realm <line>`, and gives what the player was told meanwhile. */
  async type(player: string, line: string) {
    const from = this.chat.length;
    await this.realms.command.run(this.sender(player), line.split(" ").filter(Boolean));
    return this.chat.slice(from).join("\n");
  }

  sender(name: string) {
    return {
      name,
      playerId: name === "console" ? undefined : name,
      hasPermission: (permission: string) => !this.denied.has(permission),
      tell: (message: Message) => void this.chat.push(plainText(message)),
    };
  }

  /** Makes a step fail with a full disk. */
  fail(step: string) {
    this.before[step] = () => Promise.reject(new Error("No space left on device"));
  }

  get leftovers() {
    return [...this.records, ...this.creations, ...this.folders, ...this.worlds.keys()];
  }

  private async step<T>(name: string, work: () => T) {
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

  private ports(): Ports {
    return {
      newId: () => `realm-${++this.ids}`,
      store: {
        open: () => this.step("open", () => {}),
        find: async (id) => this.records.find((realm) => realm.id === id),
        ownedBy: async (player) => this.records.filter((realm) => realm.ownerId === player),
        beginCreation: (id) => this.step("note", () => void this.creations.add(id)),
        finishCreation: (realm) =>
          this.step("save", () => {
            this.records.push(realm);
            this.creations.delete(realm.id);
          }),
        forgetCreation: async (id) => void this.creations.delete(id),
        unfinishedCreations: async () => [...this.creations],
      },
      files: {
        templateNames: async () => this.templates,
        copyTemplate: (_name, id) => {
          this.folders.add(id);
          return this.step("copy", () => {});
        },
        checkRealm: () => this.step("check", () => {}),
        deleteRealm: (id) => this.step("delete", () => void this.folders.delete(id)),
      },
      worlds: {
        load: (id, terrain, seed = BigInt(this.steps.length) << 55n) => {
          this.folders.add(id);
          return this.step("load", () => {
            this.worlds.set(id, { terrain, seed });
            return seed;
          });
        },
        isLoaded: (id) => this.worlds.has(id),
        loadedRealmIds: () => [...this.worlds.keys()],
        unload: (id) => !this.worlds.has(id) || (!this.refusesUnload && this.worlds.delete(id)),
      },
      players: {
        tell: (player, message) => void (this.online.has(player) && this.chat.push(plainText(message))),
        isAllowed: (_player, permission) => !this.denied.has(permission),
        currentRealmId: (player) => this.online.get(player),
        sendToRealm: (player, id) => this.worlds.has(id) && this.move(player, id),
        sendToMainWorld: (player) => this.move(player, undefined),
      },
      events: {
        mayCreate: () => {
          this.steps.push("RealmCreateEvent");
          return !this.cancelsCreation;
        },
        created: () => void this.steps.push("RealmFinishCreateEvent"),
      },
      log: {
        info: () => {},
        warn: (text) => void this.console.push(text),
        error: (text, cause) => void this.console.push(`${text}: ${cause}`),
      },
    };
  }
}
