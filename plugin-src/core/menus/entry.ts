import type { Gift } from "../gifts/ports.ts";
import { message, type Message, type Value } from "../messages/message.ts";
import type { KnownPlayer } from "../people/people-store.ts";
import { USUAL_ICON } from "../presets/preset.ts";
import { type RealmState, titleOf } from "../realm/realm-state.ts";
import { belongs } from "../roles/role.ts";
import type { Services } from "../services.ts";
import { listingOf, standingValues } from "../social/directory.ts";
import type { Listing } from "../social/ports.ts";

/** What a button is about: the menu's own subject, or one thing of a list. */
export interface Entry {
  /** For the placeholders of texts. */
  readonly values?: Readonly<Record<string, Value>>;
  /** For the placeholders of actions. Never text that a player typed. */
  readonly words?: Readonly<Record<string, string>>;
  readonly conditions?: Readonly<Record<string, boolean>>;
  readonly item?: string;
  readonly amount?: number;
  readonly headOf?: string;
  readonly stack?: string;
  /** What would unlock it. */
  readonly lock?: Message;
  readonly realmId?: string;
  /** Without it, rights are only checked at a click. */
  readonly realm?: RealmState;
  readonly player?: KnownPlayer;
  readonly gift?: Gift;
}

/** `entry`, with what it does not say taken from `base`. */
export function within(base: Entry, entry: Entry): Entry {
  return {
    values: { ...base.values, ...entry.values },
    words: { ...base.words, ...entry.words },
    conditions: { ...base.conditions, ...entry.conditions },
    item: entry.item,
    amount: entry.amount,
    headOf: entry.headOf,
    stack: entry.stack,
    lock: entry.lock,
    realmId: entry.realmId ?? base.realmId,
    realm: entry.realmId === undefined ? base.realm : entry.realm,
    player: entry.player ?? base.player,
    gift: entry.gift,
  };
}

export function listingEntry({ border }: Services, { realm, ownerName, standing }: Listing): Entry {
  const { id, level, profile, isPublic } = realm;
  return {
    realmId: id,
    item: profile.icon ?? USUAL_ICON,
    words: { "realm-id": id, owner: ownerName },
    conditions: { "has-realm": true, public: isPublic },
    values: {
      ...standingValues(standing),
      realm: titleOf(realm, ownerName),
      owner: ownerName,
      description: profile.description ?? message("words.no-description"),
      access: message(isPublic ? "access.public" : "access.private"),
      level: `${level}`,
      size: `${border.sizeOf(realm)}`,
    },
  };
}

export function realmEntry(services: Services, viewerId: string, realm: RealmState): Entry {
  const listed = listingEntry(services, listingOf(realm));
  const role = realm.roster.roleOf(viewerId);
  return within(listed, {
    realm,
    realmId: realm.id,
    item: listed.item,
    values: { "your-role": message(`role.${role}`), members: `${realm.memberIds.length + 1}` },
    conditions: {
      owner: role === "owner",
      member: belongs(role),
      visitor: !belongs(role) && !services.authority.bypass.isOn(viewerId),
      inside: services.ports.players.currentRealmId(viewerId) === realm.id,
      invited: realm.invitationOf(viewerId) !== undefined,
    },
  });
}

export function playerEntry({ ports }: Services, realm: RealmState, player: KnownPlayer): Entry {
  const role = realm.roster.roleOf(player.id);
  const invited = realm.invitationOf(player.id) !== undefined;
  return {
    player,
    item: "PLAYER_HEAD",
    headOf: player.id,
    words: { player: player.name, "player-id": player.id },
    values: { player: player.name, role: message(invited ? "role.invited" : `role.${role}`) },
    conditions: { [`is-${role}`]: true, invited, "is-inside": ports.players.currentRealmId(player.id) === realm.id },
  };
}
