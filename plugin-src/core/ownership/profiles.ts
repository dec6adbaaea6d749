import { MATERIAL } from "../config/value-types.ts";
import { type Message, message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Actor } from "../people/actor.ts";
import { nameKey } from "../realm/name-key.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Profile } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import { closest, didYouMean } from "../spelling.ts";
import { typedText } from "./typed-text.ts";

/** Too short to pass for an id. */
export const LONGEST_NAME = 32;
export const LONGEST_DESCRIPTION = 200;

/** Changes how a realm presents itself. Call it inside `RealmCache.use`. Each act returns the reply to its actor. */
export class Profiles {
  constructor(private readonly services: Services) {}

  async rename(actor: Actor, realm: RealmState, typed: string): Promise<Message> {
    actor.require(realm, "control");
    const name = typedText(typed, LONGEST_NAME);
    if (name !== undefined) await this.requireFree(realm, name);
    await this.save(realm, { ...realm.profile, name });
    return message(name === undefined ? "profile.name-cleared" : "profile.renamed", { realm: realm.title });
  }

  async describe(actor: Actor, realm: RealmState, typed: string): Promise<Message> {
    actor.require(realm, "control");
    const description = typedText(typed, LONGEST_DESCRIPTION);
    await this.save(realm, { ...realm.profile, description });
    if (description === undefined) return message("profile.description-cleared", { realm: realm.title });
    return message("profile.described", { realm: realm.title, description });
  }

  /** Without `typed`, it takes the kind of the item in the actor's hand. */
  async setIcon(actor: Actor, realm: RealmState, typed: string | undefined): Promise<Message> {
    actor.require(realm, "control");
    const icon = typed === undefined ? this.heldItem(actor) : this.itemNamed(typed);
    await this.save(realm, { ...realm.profile, icon });
    if (icon === undefined) return message("profile.icon-cleared", { realm: realm.title });
    return message("profile.icon-set", { realm: realm.title, icon: icon.toLowerCase() });
  }

  /** To where the actor stands. */
  async setArrival(actor: Actor, realm: RealmState): Promise<Message> {
    const { border, ports } = this.services;
    const { playerId } = actor;
    actor.require(realm, "control");
    if (playerId === undefined) throw new Refusal(message("command.players-only"));
    if (ports.players.currentRealmId(playerId) !== realm.id) {
      throw new Refusal(message("profile.not-there", { realm: realm.title }));
    }
    const arrival = ports.ownership.players.standingPlace(playerId);
    if (arrival === undefined) throw new Refusal(message("profile.unsafe"));
    if (!border.boundsOf(realm).contains(arrival.x, arrival.z)) throw new Refusal(message("profile.outside"));
    await this.save(realm, { ...realm.profile, arrival });
    return message("profile.arrival-set", { realm: realm.title });
  }

  private async requireFree(realm: RealmState, name: string): Promise<void> {
    const key = nameKey(name);
    if (/^\d+$/.test(key)) throw new Refusal(message("profile.number"));
    const owned = await this.services.ports.store.ownedBy(realm.roster.ownerId);
    if (owned.some(({ id, profile }) => id !== realm.id && nameKey(profile.name ?? "") === key)) {
      throw new Refusal(message("profile.taken", { owner: realm.ownerName, name }));
    }
  }

  private heldItem({ playerId }: Actor): string {
    const item = playerId === undefined ? undefined : this.services.ports.ownership.players.heldItem(playerId);
    if (item === undefined) throw new Refusal(message("profile.empty-hand"));
    return item;
  }

  private itemNamed(typed: string): string | undefined {
    const text = typedText(typed, LONGEST_DESCRIPTION);
    if (text === undefined) return undefined;
    const names = this.services.ports.ownership.items.names();
    const name = MATERIAL.parse(text) ?? text;
    if (names.includes(name)) return name;
    const hint = didYouMean(closest(name, names)?.toLowerCase());
    throw new Refusal(message("profile.unknown-item", { name: text, hint }));
  }

  private async save(realm: RealmState, profile: Profile): Promise<void> {
    await this.services.ports.store.setProfile(realm.id, profile);
    realm.profile = profile;
  }
}
