import type { MessageKey } from "../messages/keys.ts";
import type { Markup } from "../messages/markup.ts";
import { message, type Message, type Value } from "../messages/message.ts";
import type { Requirement } from "../people/requirement.ts";
import type { ClickKind } from "./ports.ts";

export const COLUMNS = 9;

/** A key of the locale files, or else text by language tag, where the empty tag serves every language. */
export type MenuText = MessageKey | ReadonlyMap<string, Markup>;

export interface Action {
  readonly verb: string;
  /** What follows the verb, with its `{words}` not yet filled in. */
  readonly argument: string;
}

/** How a button looks and what it does, in one state. */
export interface Look {
  /** Without one, an entry of a list brings its own. */
  readonly item: string | undefined;
  readonly amount: number | undefined;
  readonly modelData: number | undefined;
  readonly glows: boolean;
  readonly head: "viewer" | "owner" | undefined;
  readonly name: MenuText | undefined;
  readonly lore: MenuText | undefined;
  /** Empty for silence. */
  readonly sound: string;
  readonly permission: string | undefined;
  readonly requires: Requirement | undefined;
  /** What it says while locked, in place of what the plugin would. */
  readonly unlock: MenuText | undefined;
  /** By `ClickKind`, or `click` for any of them but `drop`. */
  readonly actions: ReadonlyMap<string, readonly Action[]>;
}

export interface Variant {
  readonly condition: string;
  readonly isNegated: boolean;
  /** Another look, or the character whose button stands in. */
  readonly instead: Look | string;
}

export interface ButtonDefinition {
  readonly type: string;
  readonly look: Look;
  /** The first whose condition holds counts. */
  readonly variants: readonly Variant[];
}

export interface MenuDefinition {
  readonly title: MenuText;
  /** What a locked button shows in place of its own item. */
  readonly lockedItem: string | undefined;
  /** A character for each slot. */
  readonly layout: readonly string[];
  readonly buttons: ReadonlyMap<string, ButtonDefinition>;
}

/** The names that a menu file may use. */
export interface MenuVocabulary {
  readonly items: ReadonlySet<string>;
  readonly sounds: ReadonlySet<string>;
  readonly types: readonly string[];
  readonly menus: readonly string[];
  /** The names of `/realm`'s sub-commands. */
  readonly commands: readonly string[];
  /** Those that only that menu has. */
  actionsOf(menu: string): readonly string[];
}

export const CONDITIONS: readonly string[] = [
  ...["has-realm", "public", "owner", "member", "visitor", "inside", "in-realm", "visiting", "creating"],
  ...["first-page", "last-page", "empty", "locked", "selected", "on", "invited", "searching", "has-note", "highest"],
  ...["is-owner", "is-operator", "is-member", "is-visitor", "is-banned", "is-inside", "reached", "next"],
];

/** What an action may have in braces. None of them is text that a player typed. */
export const WORDS: readonly string[] = [
  ...["viewer", "viewer-id", "owner", "realm-id", "player", "player-id"],
  ...["preset", "setting", "next", "previous", "role", "right", "id"],
];

export function isBlank(character: string): boolean {
  return character === "." || character === " ";
}

export function textMessage(text: MenuText, values: Readonly<Record<string, Value>>): Message {
  return typeof text === "string" ? message(text, values) : { kind: "written", texts: text, values };
}

export function actionsFor({ actions }: Look, click: ClickKind): readonly Action[] {
  const general = click === "drop" ? undefined : actions.get("click");
  return actions.get(click) ?? actions.get(click.replace("shift-", "")) ?? general ?? [];
}
