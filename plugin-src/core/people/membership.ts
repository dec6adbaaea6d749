import type { Configuration } from "../config/configuration.ts";
import { propose } from "../events.ts";
import type { History } from "../history/index.ts";
import type { Doer } from "../history/ports.ts";
import type { MessageKey } from "../messages/keys.ts";
import { type Message, message, type Phrase } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { Post } from "../network/post.ts";
import type { Ports } from "../ports.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Authority } from "../roles/authority.ts";
import { belongs } from "../roles/role.ts";
import type { Travel } from "../travel/travel.ts";
import type { Actor } from "./actor.ts";
import type { GivenRole, KnownPlayer } from "./people-store.ts";

/** Changes who is who in a realm. Call it inside `RealmCache.use`. Each act returns the reply to its actor. */
export class Membership {
  constructor(
    private readonly ports: Ports,
    private readonly configuration: Configuration,
    private readonly authority: Authority,
    private readonly travel: Travel,
    private readonly post: Post,
    private readonly history: History,
  ) {}

  /** A visitor must be in the realm, so that nobody is made a member of a place that they never chose to see. */
  async promote(actor: Actor, realm: RealmState, target: KnownPlayer): Promise<Message> {
    const role = realm.roster.roleOf(target.id);
    actor.requireOver(realm, "promote", [role]);
    if (role === "banned") throw new Refusal(about("people.is-banned", realm, target));
    if (role === "operator") throw new Refusal(about("promote.highest", realm, target));
    const next = role === "visitor" ? "member" : "operator";
    actor.requireOver(realm, "promote", [next]);
    if (role === "visitor") {
      if (!this.isPresent(realm, target)) throw new Refusal(about("promote.invite-first", realm, target));
      this.requireRoom(realm);
    }
    return this.change(actor, realm, target, next, "people.role-set", "people.role-given");
  }

  async demote(actor: Actor, realm: RealmState, target: KnownPlayer): Promise<Message> {
    if (realm.roster.roleOf(target.id) !== "operator") return this.remove(actor, realm, target);
    actor.requireOver(realm, "promote", ["operator"]);
    return this.change(actor, realm, target, "member", "people.role-set", "people.role-given");
  }

  async remove(actor: Actor, realm: RealmState, target: KnownPlayer): Promise<Message> {
    actor.requireOver(realm, "promote", [realm.roster.roleOf(target.id)]);
    if (!realm.includes(target.id)) throw new Refusal(about("people.not-member", realm, target));
    return this.change(actor, realm, target, "visitor", "remove.done", "remove.notice");
  }

  kick(actor: Actor, realm: RealmState, target: KnownPlayer): Message {
    actor.requireOver(realm, "ban", [realm.roster.roleOf(target.id)]);
    if (!this.isPresent(realm, target)) throw new Refusal(about("kick.absent", realm, target));
    this.ports.players.tell(target.id, about("kick.notice", realm, target));
    this.ports.players.expel(target.id);
    return about("kick.done", realm, target);
  }

  async ban(actor: Actor, realm: RealmState, target: KnownPlayer): Promise<Message> {
    const role = realm.roster.roleOf(target.id);
    actor.requireOver(realm, "ban", [role]);
    if (role === "banned") throw new Refusal(about("ban.already", realm, target));
    // A stranger hears nothing, or banning would be a way to pester anyone on the server.
    const isConcerned = realm.includes(target.id) || this.isPresent(realm, target);
    return this.change(actor, realm, target, "banned", "ban.done", isConcerned ? "ban.notice" : undefined);
  }

  async unban(actor: Actor, realm: RealmState, target: KnownPlayer): Promise<Message> {
    actor.requireOver(realm, "ban", ["banned"]);
    if (realm.roster.roleOf(target.id) !== "banned") throw new Refusal(about("unban.not-banned", realm, target));
    return this.change(actor, realm, target, "visitor", "unban.done", undefined);
  }

  async quit(realm: RealmState, player: KnownPlayer): Promise<Message> {
    const { ownerId } = realm.roster;
    if (player.id === ownerId) throw new Refusal(message("quit.owner"));
    if (!realm.includes(player.id)) throw new Refusal(about("quit.not-member", realm, player));
    const reply = await this.change(
      { playerId: player.id, name: player.name },
      realm,
      player,
      "visitor",
      "quit.done",
      undefined,
    );
    this.post.tell(ownerId, about("quit.notice", realm, player));
    return reply;
  }

  /** For other plugins, which need no consent and no presence. */
  assign(actor: Actor, realm: RealmState, target: KnownPlayer, role: GivenRole): Promise<Message> {
    actor.requireOver(realm, "promote", [realm.roster.roleOf(target.id)]);
    if (belongs(role) && !realm.includes(target.id)) this.requireRoom(realm);
    return this.change(actor, realm, target, role, "people.role-set", undefined);
  }

  requireRoom(realm: RealmState): void {
    const { limit } = this.configuration.settings.members;
    if (realm.memberIds.length >= limit) throw new Refusal(message("people.full", { limit: `${limit}` }));
  }

  /** With no checks. It ends the player's invitation, if they have one. */
  async setRole(doer: Doer, realm: RealmState, player: KnownPlayer, role: GivenRole): Promise<void> {
    propose(this.ports, realm.id, {
      kind: "role",
      playerId: player.id,
      from: realm.roster.roleOf(player.id),
      to: role,
    });
    await this.ports.people.setRole(realm.id, player.id, role);
    this.history.record("role", doer, realm, player, role);
    realm.roster.setRole(player.id, role);
    realm.invitations.delete(player.id);
    realm.learnName(player);
  }

  private async change(
    doer: Doer,
    realm: RealmState,
    target: KnownPlayer,
    role: GivenRole,
    reply: MessageKey,
    notice: MessageKey | undefined,
  ): Promise<Message> {
    await this.setRole(doer, realm, target, role);
    if (notice !== undefined) this.post.tell(target.id, about(notice, realm, target));
    this.travel.moveOutIntruders(realm);
    return about(reply, realm, target);
  }

  /** Staff in bypass count as absent: they cannot be kicked, and may be unseen. */
  private isPresent(realm: RealmState, { id }: KnownPlayer): boolean {
    return this.ports.players.currentRealmId(id) === realm.id && !this.authority.bypass.isOn(id);
  }
}

/** A message about one player of one realm. */
export function about(key: MessageKey, realm: RealmState, player: KnownPlayer): Phrase {
  const role = message(`role.${realm.roster.roleOf(player.id)}`);
  return message(key, { player: player.name, owner: realm.ownerName, role });
}
