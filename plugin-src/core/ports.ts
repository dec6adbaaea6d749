import type { BorderPorts } from "./border/ports.ts";
import type { Sender } from "./commands/command.ts";
import type { DatabasePorts } from "./database/ports.ts";
import type { DisplayPorts } from "./display/ports.ts";
import type { RealmEvents } from "./events.ts";
import type { GiftsPorts } from "./gifts/ports.ts";
import type { HealthPorts } from "./health/ports.ts";
import type { HistoryStore } from "./history/ports.ts";
import type { ImportPorts } from "./import/ports.ts";
import type { MenusPorts } from "./menus/ports.ts";
import type { Message, Value } from "./messages/message.ts";
import type { NetworkPorts } from "./network/ports.ts";
import type { OwnershipPorts } from "./ownership/ports.ts";
import type { PaymentsPorts } from "./payments/ports.ts";
import type { KnownPlayer, PeopleStore } from "./people/people-store.ts";
import type { PresetsPorts } from "./presets/ports.ts";
import type { RealmStore } from "./realm/realm-store.ts";
import type { Environment, Terrain } from "./realm/realm.ts";
import type { RulesPorts } from "./rules/ports.ts";
import type { SocialPorts } from "./social/ports.ts";
import type { TemplatesPorts } from "./templates/ports.ts";
import type { Landing, LastPlace } from "./travel/landing.ts";
import type { UpkeepPorts } from "./upkeep/ports.ts";

/** All that the core needs from outside. Players and worlds are named by id, so that nothing here keeps one alive. */
export interface Ports {
  readonly database: DatabasePorts;
  readonly network: NetworkPorts;
  readonly store: RealmStore;
  readonly people: PeopleStore;
  readonly files: WorldFiles;
  readonly worlds: Worlds;
  readonly players: Players;
  readonly bars: Bars;
  readonly events: RealmEvents;
  readonly ticks: Ticks;
  readonly display: DisplayPorts;
  readonly templates: TemplatesPorts;
  readonly presets: PresetsPorts;
  readonly payments: PaymentsPorts;
  readonly border: BorderPorts;
  readonly rules: RulesPorts;
  readonly ownership: OwnershipPorts;
  readonly upkeep: UpkeepPorts;
  readonly social: SocialPorts;
  readonly gifts: GiftsPorts;
  readonly imports: ImportPorts;
  readonly history: HistoryStore;
  readonly health: HealthPorts;
  readonly menus: MenusPorts;
  readonly log: Log;
  readonly newId: () => string;
}

/** A fault in a realm's folder is a `Problem`. */
export interface WorldFiles {
  /** Checks that the server can load the realm's folder. */
  checkRealm(realmId: string): Promise<void>;
  /** The same for any folder, by its path from the world container. */
  checkFolder(folder: string): Promise<void>;
  deleteRealm(realmId: string): Promise<void>;
}

export interface Worlds {
  /** Loads the realm's folder, or makes it. Await `Budget.worldTurn` first. */
  load(realmId: string, terrain: Terrain, seed: bigint, environment: Environment): Promise<void>;
  /** Blocks until the chunk is read or generated. */
  loadChunk(realmId: string, chunkX: number, chunkZ: number): void;
  isLoaded(realmId: string): boolean;
  loadedRealmIds(): string[];
  /** Returns before the disk has it all. */
  save(realmId: string): void;
  /** Moves its players out first. Returns whether the world is now unloaded. */
  unload(realmId: string, save: boolean): boolean;
}

/** A player may go offline at any `await`. Nothing is then told to them, and nothing moves them. */
export interface Players {
  tell(playerId: string, message: Message): void;
  isOnline(playerId: string): boolean;
  online(): KnownPlayer[];
  senderOf(playerId: string): Sender | undefined;
  hasPermission(playerId: string, permission: string): boolean;
  /** For a permission that is on until the server's owner turns it off. */
  isAllowed(playerId: string, permission: string): boolean;
  inRealm(realmId: string): string[];
  currentRealmId(playerId: string): string | undefined;
  /** Both return whether the player was moved. */
  sendToRealm(playerId: string, realmId: string, landing: Landing, lastPlace?: LastPlace): boolean;
  sendToExit(playerId: string): boolean;
  /** Takes the player to the exit whether or not they can be teleported, if need be by disconnecting them. */
  expel(playerId: string): void;
  /** The same for a realm that is closing, where not even the dead can stay. */
  evacuate(playerId: string): void;
}

/** One boss bar for each player. */
export interface Bars {
  /** `share` is from 0 to 1. */
  show(playerId: string, title: Message, share: number): void;
  hide(playerId: string): void;
}

/** Both resume in a task of the scheduler, and reject once the plugin is being disabled. */
export interface Ticks {
  next(): Promise<void>;
  /** At once if this tick's budget has time left, or else in a later tick. */
  turn(): Promise<void>;
}

export interface Log {
  info(text: Value): void;
  warn(text: Value): void;
  /** An `Outage` is not logged, since its start and its end are. */
  error(text: string, cause: unknown): void;
}
