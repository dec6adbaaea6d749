import type { Requirement } from "../people/requirement.ts";
import { ADJUSTABLE_ROLES } from "../roles/role.ts";
import { ORDERS } from "../social/ports.ts";
import { TOP_ORDERS } from "../social/top-lists.ts";
import type { Canvas } from "./Canvas.ts";
import { CharmGUIBase, type MenuAddress } from "./CharmGUIBase.ts";
import { RealmGUIBorder } from "./screens/RealmGUIBorder.ts";
import { RealmGUIBrowser } from "./screens/RealmGUIBrowser.ts";
import { RealmGUIConfirm } from "./screens/RealmGUIConfirm.ts";
import { RealmGUIContentBanned } from "./screens/RealmGUIContentBanned.ts";
import { RealmGUIContentMember } from "./screens/RealmGUIContentMember.ts";
import { RealmGUIGift } from "./screens/RealmGUIGift.ts";
import { RealmGUIInbox } from "./screens/RealmGUIInbox.ts";
import { RealmGUIMain } from "./screens/RealmGUIMain.ts";
import { RealmGUIMyRealms } from "./screens/RealmGUIMyRealms.ts";
import { RealmGUIRights } from "./screens/RealmGUIRights.ts";
import { RealmGUIRoleAssign } from "./screens/RealmGUIRoleAssign.ts";
import { RealmGUISettings } from "./screens/RealmGUISettings.ts";
import { RealmGUIStatistics } from "./screens/RealmGUIStatistics.ts";
import { RealmGUIStrangers } from "./screens/RealmGUIStrangers.ts";
import { RealmGUITop } from "./screens/RealmGUITop.ts";

/** What the code knows of a menu before it is opened. */
export interface MenuKind {
  /** `anything` takes a realm if the button that opens it has one. */
  readonly about: "nothing" | "realm" | "player" | "anything";
  readonly make: (canvas: Canvas, address: MenuAddress) => CharmGUIBase;
  readonly requires?: Requirement;
  readonly permission?: string;
  /** Its own actions, and what `select` takes in it. */
  readonly actions?: readonly string[];
  readonly choices?: readonly string[];
}

const plainMenu = (canvas: Canvas, address: MenuAddress): CharmGUIBase => new CharmGUIBase(canvas, address);
const nodeOf = (command: string): string => `charmingrealm.command.${command}`;

/** Any further file in the folder. */
export const OWNERS_MENU: MenuKind = { about: "anything", make: plainMenu };

export const MENU_KINDS: ReadonlyMap<string, MenuKind> = new Map<string, MenuKind>([
  ["main", { about: "nothing", permission: nodeOf("menu"), make: (canvas, at) => new RealmGUIMain(canvas, at) }],
  ["create", { about: "nothing", permission: nodeOf("create"), make: plainMenu }],
  ["realms", { about: "nothing", permission: nodeOf("list"), make: (canvas, at) => new RealmGUIMyRealms(canvas, at) }],
  ["realm", { about: "realm", make: plainMenu }],
  ["reset", { about: "realm", requires: "owner", permission: nodeOf("reset"), make: plainMenu }],
  [
    "settings",
    { about: "realm", permission: nodeOf("settings"), make: (canvas, at) => new RealmGUISettings(canvas, at) },
  ],
  [
    "rights",
    {
      about: "realm",
      requires: "control",
      choices: ADJUSTABLE_ROLES,
      make: (canvas, at) => new RealmGUIRights(canvas, at),
    },
  ],
  ["border", { about: "realm", requires: "member", make: (canvas, at) => new RealmGUIBorder(canvas, at) }],
  ["members", { about: "realm", make: (canvas, at) => new RealmGUIContentMember(canvas, at) }],
  ["role", { about: "player", requires: "member", make: (canvas, at) => new RealmGUIRoleAssign(canvas, at) }],
  ["invite", { about: "realm", requires: "invite", make: (canvas, at) => new RealmGUIStrangers(canvas, at) }],
  ["banned", { about: "realm", requires: "ban", make: (canvas, at) => new RealmGUIContentBanned(canvas, at) }],
  ["ban", { about: "realm", requires: "ban", make: (canvas, at) => new RealmGUIStrangers(canvas, at) }],
  [
    "browser",
    {
      about: "nothing",
      permission: nodeOf("browse"),
      actions: ["search", "clear-search"],
      choices: ORDERS,
      make: (canvas, at) => new RealmGUIBrowser(canvas, at),
    },
  ],
  [
    "top",
    {
      about: "nothing",
      permission: nodeOf("top"),
      choices: TOP_ORDERS,
      make: (canvas, at) => new RealmGUITop(canvas, at),
    },
  ],
  [
    "stats",
    {
      about: "realm",
      requires: "member",
      permission: nodeOf("stats"),
      make: (canvas, at) => new RealmGUIStatistics(canvas, at),
    },
  ],
  [
    "inbox",
    {
      about: "realm",
      requires: "keeper",
      permission: nodeOf("inbox"),
      actions: ["claim"],
      make: (canvas, at) => new RealmGUIInbox(canvas, at),
    },
  ],
  [
    "gift",
    {
      about: "realm",
      permission: nodeOf("gift"),
      actions: ["note", "send"],
      make: (canvas, at) => new RealmGUIGift(canvas, at),
    },
  ],
  ["confirm", { about: "nothing", make: (canvas, at) => new RealmGUIConfirm(canvas, at) }],
]);
