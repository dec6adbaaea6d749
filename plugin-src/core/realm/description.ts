import { lines, listOf, type Message, message } from "../messages/message.ts";
import { timeSpan } from "../messages/time-span.ts";
import type { Actor } from "../people/actor.ts";
import { RIGHTS } from "../roles/right.ts";
import { ADJUSTABLE_ROLES, type Role } from "../roles/role.ts";
import type { Services } from "../services.ts";
import type { RealmState } from "./realm-state.ts";

/** What the reader may know of a realm. Bans, invitations and other roles' rights are for those who can change them. */
export function describeRealm({ authority, border }: Services, reader: Actor, realm: RealmState): Message {
  reader.requireEntry(realm);
  const { roster, origin, profile } = realm;
  const namesOf = (ids: readonly string[]): Message => listOf(ids.map((id) => realm.nameOf(id)).sort());
  const rightsOf = (role: Role): Message => {
    const rights = listOf(RIGHTS.filter((right) => authority.roleHas(roster, role, right)));
    return message("info.rights", { role: message(`role.${role}`), rights });
  };

  const access = message(roster.isPublic ? "access.public" : "access.private");
  const parts: Message[] = [
    message("info.title", { realm: realm.title, access, id: realm.id }),
    ...(profile.description === undefined ? [] : [message("info.description", { description: profile.description })]),
    ...(profile.icon === undefined ? [] : [message("info.icon", { icon: profile.icon.toLowerCase() })]),
    message("info.level", { level: `${realm.level}`, size: `${border.sizeOf(realm)}` }),
    message("info.created", { preset: origin.preset, time: timeSpan(Date.now() - realm.createdAt) }),
    message("info.operators", { players: namesOf(roster.playersWith("operator")) }),
    message("info.members", { players: namesOf(roster.playersWith("member")) }),
  ];
  const invited = realm.invitedIds;
  const banned = roster.playersWith("banned");
  if (invited.length > 0 && reader.may(realm, "invite"))
    parts.push(message("info.invited", { players: namesOf(invited) }));
  if (banned.length > 0 && reader.may(realm, "ban")) parts.push(message("info.banned", { players: namesOf(banned) }));
  if (reader.playerId === undefined || reader.may(realm, "control")) parts.push(...ADJUSTABLE_ROLES.map(rightsOf));
  else parts.push(rightsOf(roster.roleOf(reader.playerId)));
  return lines(parts);
}
