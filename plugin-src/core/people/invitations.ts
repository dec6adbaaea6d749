import type { Configuration } from "../config/configuration.ts";
import { button, type Message, message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { timeSpan } from "../messages/time-span.ts";
import type { Post } from "../network/post.ts";
import type { Ports } from "../ports.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Authority } from "../roles/authority.ts";
import type { Actor } from "./actor.ts";
import { about, type Membership } from "./membership.ts";
import type { Invitation, KnownPlayer } from "./people-store.ts";

/** Makes members, with their consent. Call it inside `RealmCache.use`. Each act returns the reply to its actor. */
export class Invitations {
  constructor(
    private readonly ports: Ports,
    private readonly configuration: Configuration,
    private readonly authority: Authority,
    private readonly membership: Membership,
    private readonly post: Post,
  ) {}

  async invite(actor: Actor, realm: RealmState, guest: KnownPlayer): Promise<Message> {
    const { people } = this.ports;
    const { expireAfter, limit } = this.configuration.settings.invitations;
    actor.require(realm, "invite");
    if (realm.includes(guest.id)) throw new Refusal(about("invite.already-member", realm, guest));
    if (guest.id === actor.playerId) throw new Refusal(message("people.yourself"));
    if (realm.roster.roleOf(guest.id) === "banned") throw new Refusal(about("people.is-banned", realm, guest));
    const earlier = realm.invitationOf(guest.id);
    if (earlier !== undefined && this.stands(realm, earlier)) throw new Refusal(about("invite.pending", realm, guest));
    if (realm.invitedIds.length >= limit) throw new Refusal(message("invite.too-many", { limit: `${limit}` }));
    this.membership.requireRoom(realm);

    // Staff and the console invite in the owner's name.
    const { playerId } = actor;
    const isOwnRight = playerId !== undefined && this.mayInvite(realm, playerId);
    const inviterId = isOwnRight ? playerId : realm.roster.ownerId;
    const invitation: Invitation = { playerId: guest.id, inviterId, expiresAt: Date.now() + expireAfter };
    await people.saveInvitation(realm.id, invitation);
    realm.invitations.set(guest.id, invitation);
    realm.learnName(guest);
    if (isOwnRight) realm.learnName({ id: inviterId, name: actor.name });
    this.post.tell(guest.id, invitationMessage(realm, invitation));
    return message("invite.sent", { player: guest.name, owner: realm.ownerName, time: timeSpan(expireAfter) });
  }

  async withdraw(actor: Actor, realm: RealmState, guest: KnownPlayer): Promise<Message> {
    actor.require(realm, "invite");
    await this.drop(realm, guest);
    return about("invite.withdrawn", realm, guest);
  }

  async accept(realm: RealmState, guest: KnownPlayer): Promise<Message> {
    const invitation = requireInvitation(realm, guest);
    if (!this.stands(realm, invitation)) {
      await this.drop(realm, guest);
      throw new Refusal(message("accept.lapsed"));
    }
    this.membership.requireRoom(realm);
    await this.membership.setRole({ playerId: guest.id, name: guest.name }, realm, guest, "member");
    for (const playerId of new Set([invitation.inviterId, realm.roster.ownerId])) {
      this.post.tell(playerId, about("accept.notice", realm, guest));
    }
    return message("accept.done", { owner: realm.ownerName, visit: button("button.visit", `visit ${realm.id}`) });
  }

  async decline(realm: RealmState, guest: KnownPlayer): Promise<Message> {
    const { inviterId } = requireInvitation(realm, guest);
    await this.drop(realm, guest);
    this.post.tell(inviterId, about("decline.notice", realm, guest));
    return about("decline.done", realm, guest);
  }

  /** Or an operator could invite an accomplice just before losing the role. */
  private stands(realm: RealmState, { inviterId }: Invitation): boolean {
    return this.mayInvite(realm, inviterId);
  }

  private mayInvite({ roster }: RealmState, playerId: string): boolean {
    return this.authority.roleHas(roster, roster.roleOf(playerId), "invite");
  }

  private async drop(realm: RealmState, guest: KnownPlayer): Promise<void> {
    await this.ports.people.dropInvitation(realm.id, guest.id);
    realm.invitations.delete(guest.id);
  }
}

/** Its buttons name the realm by id, which no renaming or transfer can point elsewhere. */
export function invitationMessage(realm: RealmState, { inviterId, expiresAt }: Invitation): Message {
  return message(inviterId === realm.roster.ownerId ? "invite.from-owner" : "invite.from-other", {
    inviter: realm.nameOf(inviterId),
    owner: realm.ownerName,
    time: timeSpan(expiresAt - Date.now()),
    accept: button("button.accept", `accept ${realm.id}`),
    decline: button("button.decline", `decline ${realm.id}`),
  });
}

export function invitationsTo(playerId: string, realms: readonly RealmState[]): Message[] {
  return realms.flatMap((realm) => {
    const invitation = realm.invitationOf(playerId);
    return invitation === undefined ? [] : [invitationMessage(realm, invitation)];
  });
}

function requireInvitation(realm: RealmState, guest: KnownPlayer): Invitation {
  const invitation = realm.invitationOf(guest.id);
  if (invitation === undefined) throw new Refusal(message("accept.none"));
  return invitation;
}
