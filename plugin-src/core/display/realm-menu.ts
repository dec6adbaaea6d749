import { type Message, message } from "../messages/message.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { MenuButton } from "./ports.ts";

const WITHOUT_REALM: readonly MenuButton[] = [
  { slot: 3, icon: "GRASS_BLOCK", label: message("menu.create"), command: "create", closesMenu: true },
  { slot: 5, icon: "BOOK", label: message("menu.help"), command: "help", closesMenu: true },
];

const WITH_REALM: readonly MenuButton[] = [
  { slot: 1, icon: "RED_BED", label: message("menu.home"), command: "home", closesMenu: true },
  { slot: 3, icon: "OAK_DOOR", label: message("menu.public"), command: "public", closesMenu: false },
  { slot: 5, icon: "IRON_DOOR", label: message("menu.private"), command: "private", closesMenu: false },
  { slot: 7, icon: "BOOK", label: message("menu.help"), command: "help", closesMenu: true },
];

export function menuButtons(realm: RealmState | undefined): readonly MenuButton[] {
  return realm === undefined ? WITHOUT_REALM : WITH_REALM;
}

export function menuTitle(realm: RealmState | undefined): Message {
  if (realm === undefined) return message("menu.title-none");
  return message(realm.roster.isPublic ? "menu.title-public" : "menu.title-private", { owner: realm.ownerName });
}
