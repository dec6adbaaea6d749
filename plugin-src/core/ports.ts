import type { BorderPorts } from "./border/ports.ts";
import type { DisplayPorts } from "./display/ports.ts";
import type { OwnershipPorts } from "./ownership/ports.ts";
import type { PaymentsPorts } from "./payments/ports.ts";
import type { PresetsPorts } from "./presets/ports.ts";
import type { RulesPorts } from "./rules/ports.ts";
import type { TemplatesPorts } from "./templates/ports.ts";
import type { UpkeepPorts } from "./upkeep/ports.ts";
import type { Message, Value } from "./messages/message.ts";
import type { PeopleStore } from "./people/people-store.ts";
import type { Realm, Terrain } from "./realm/realm.ts";
import type { RealmStore } from "./realm/realm-store.ts";

/** All that the core needs from outside. Players and worlds are named by id, so that nothing here keeps one alive. */
export interface Ports {
  readonly store: RealmStore;
  readonly people: PeopleStore;
  readonly files: WorldFiles;
  readonly worlds: Worlds;
  readonly players: Players;
  readonly events: RealmEvents;
  readonly display: DisplayPorts;
  readonly templates: TemplatesPorts;
  readonly presets: PresetsPorts;
  readonly payments: PaymentsPorts;
  readonly border: BorderPorts;
  readonly rules: RulesPorts;
  readonly ownership: OwnershipPorts;
  readonly upkeep: UpkeepPorts;
  readonly log: Log;
  readonly newId: () => string;
}

/** A fault in a template or a realm's folder is a `Problem`. */
export interface WorldFiles {
  templateNames(): Promise<string[]>;
  /** Checks the whole template before it writes anything. */
  copyTemplate(name: string, realmId: string): Promise<void>;
  /** Checks that the server can load the realm's folder. */
  checkRealm(realmId: string): Promise<void>;
  deleteRealm(realmId: string): Promise<void>;
}

export interface Worlds {
  /** Loads the realm's folder, or makes it. Resolves to the world's seed. */
  load(realmId: string, terrain: Terrain, seed?: bigint): Promise<bigint>;
  isLoaded(realmId: string): boolean;
  loadedRealmIds(): string[];
  /** Moves its players out first. Returns whether the world is now unloaded. */
  unload(realmId: string, save: boolean): boolean;
}

/** A player may go offline at any `await`. Nothing is then told to them, and nothing moves them. */
export interface Players {
  tell(playerId: string, message: Message): void;
  isOnline(playerId: string): boolean;
  hasPermission(playerId: string, permission: string): boolean;
  /** For a permission that is on until the server's owner turns it off. */
  isAllowed(playerId: string, permission: string): boolean;
  inRealm(realmId: string): string[];
  currentRealmId(playerId: string): string | undefined;
  /** Both return whether the player was moved. */
  sendToRealm(playerId: string, realmId: string): boolean;
  sendToMainWorld(playerId: string): boolean;
  /** Takes the player to the main world whether or not they can be teleported, if need be by disconnecting them. */
  expel(playerId: string): void;
}

export interface RealmEvents {
  /** False if a plugin cancels it, or the player has gone. */
  mayCreate(playerId: string, realmId: string, preset: string): boolean;
  created(realm: Realm): void;
}

export interface Log {
  info(text: Value): void;
  warn(text: Value): void;
  error(text: string, cause: unknown): void;
}
