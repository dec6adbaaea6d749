import { message } from "../../messages/message.ts";
import { SECOND } from "../../messages/time-span.ts";
import type { Teller } from "../../protection/teller.ts";
import type { RealmState } from "../../realm/realm-state.ts";
import type { Services } from "../../services.ts";
import type { Thing } from "../ports.ts";
import type { SpawnOrigin } from "../spawn-reasons.ts";
import { kindOfBlock } from "./block-ledger.ts";
import { Census } from "./census.ts";
import { limitsOfEntity } from "./entity-ledger.ts";
import { limitAt, type LimitSettings, type LimitTable } from "./settings.ts";

/** A large realm is entered before it has been counted. */
const LONGEST_WAIT = SECOND;

export interface LimitUse {
  /** A kind of block or entity, or a group of entities. */
  readonly name: string;
  /** `undefined` while the realm is not loaded. */
  readonly count: number | undefined;
  /** At the realm's level, and at the next. Either may be `Infinity`. */
  readonly limit: number;
  readonly nextLimit: number;
}

/** Refuses what would take a realm past a limit. Nothing that is already there is ever removed. */
export class Limits {
  private readonly censuses = new Map<string, Census>();

  constructor(
    private readonly services: Services,
    private readonly teller: Teller,
  ) {
    services.schedule.every(
      () => SECOND,
      "count what realms hold",
      async () => this.censuses.forEach((census) => census.update()),
    );
  }

  private get settings(): LimitSettings {
    return this.services.configuration.settings.rules.limits;
  }

  async loaded(realm: RealmState): Promise<void> {
    const census = new Census(realm, this.services);
    this.censuses.set(realm.id, census);
    census.update();
    await new Promise<void>((resolve) => {
      const timer = setTimeout(() => resolve(), LONGEST_WAIT);
      void census.finished.then(() => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  /** Waits, so that the folder is not moved while its files are open. */
  async unloaded({ id }: RealmState): Promise<void> {
    const census = this.censuses.get(id);
    this.censuses.delete(id);
    await census?.finished;
  }

  /** For the events of chunks. */
  censusOf(realmId: string | undefined): Census | undefined {
    return realmId === undefined ? undefined : this.censuses.get(realmId);
  }

  useIn(realm: RealmState): LimitUse[] {
    const bounds = this.services.border.boundsOf(realm);
    const known = this.censuses.get(realm.id);
    const census = known?.isReady === true ? known : undefined;
    census?.entities.refresh(bounds, 0);
    const uses = (table: LimitTable, count: (name: string) => number | undefined): LimitUse[] =>
      [...table.keys()].map((name) => ({
        name,
        count: count(name),
        limit: limitAt(table, name, realm.level),
        nextLimit: limitAt(table, name, realm.level + 1),
      }));
    return [
      ...uses(this.settings.blocks, (name) => census?.blocks.count(name, bounds)),
      ...uses(this.settings.entities, (name) => census?.entities.count(name)),
    ];
  }

  /** A block that is allowed counts from now on. */
  refusesBlock(realmId: string, playerId: string, block: Thing): boolean {
    const census = this.censuses.get(realmId);
    const kind = kindOfBlock(block.type);
    if (census === undefined || !this.settings.blocks.has(kind)) return false;
    const limit = limitAt(this.settings.blocks, kind, census.realm.level);
    const isBound = limit !== Infinity && !this.services.authority.bypass.isOn(playerId);
    if (
      isBound &&
      (!census.isReady || census.blocks.isFull(block, limit, this.services.border.boundsOf(census.realm)))
    ) {
      this.tell(playerId, census, kind, limit);
      return true;
    }
    census.blocks.add(block);
    return false;
  }

  /** For a block that a piston moves or that falls: it is no new one, but has to be found again. */
  blockArrives(realmId: string, block: Thing): void {
    if (this.settings.blocks.has(kindOfBlock(block.type))) this.censuses.get(realmId)?.blocks.add(block);
  }

  /** Asked before the item is used up. The spawn that follows is what counts. */
  refusesPlacing(realmId: string, playerId: string | undefined, type: string): boolean {
    return this.refusesEntity(realmId, type, 0, () => (playerId === undefined ? [] : [playerId]));
  }

  /** `witnesses` are the players nearby, who may have caused it. */
  refusesSpawn(realmId: string, type: string, origin: SpawnOrigin, witnesses: () => readonly string[]): boolean {
    // At a limit the game tries again many times a second.
    const isRefused =
      origin === "deliberate"
        ? this.refusesEntity(realmId, type, 0, witnesses)
        : origin !== "exempt" && this.refusesEntity(realmId, type, SECOND, () => []);
    if (!isRefused) this.censuses.get(realmId)?.entities.spawned(type);
    return isRefused;
  }

  private refusesEntity(realmId: string, type: string, maxAge: number, witnesses: () => readonly string[]): boolean {
    const census = this.censuses.get(realmId);
    if (census === undefined) return false;
    for (const name of limitsOfEntity(type)) {
      const limit = limitAt(this.settings.entities, name, census.realm.level);
      if (limit === Infinity) continue;
      census.entities.refresh(this.services.border.boundsOf(census.realm), maxAge);
      if (census.isReady && census.entities.count(name) < limit) continue;
      for (const playerId of witnesses()) this.tell(playerId, census, name, limit);
      return true;
    }
    return false;
  }

  private tell(playerId: string, { isReady }: Census, name: string, limit: number): void {
    const text = isReady ? message("limit.reached", { name, limit: `${limit}` }) : message("limit.counting");
    this.teller.tell(playerId, text, "deliberate", `${text.key} ${name}`);
  }
}
