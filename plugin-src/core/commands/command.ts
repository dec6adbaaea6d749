import type { MessageKey } from "../messages/keys.ts";
import { clickable, type Message, message, type Phrase, spaced } from "../messages/message.ts";
import { MissingPermission } from "../messages/refusal.ts";
import type { KnownPlayer } from "../people/people-store.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Right } from "../roles/right.ts";
import type { Call } from "./call.ts";

/** Whoever typed a command. */
export interface Sender {
  readonly name: string;
  /** `undefined` for the console and command blocks. */
  readonly playerId: string | undefined;
  hasPermission(permission: string): boolean;
  /** The online players whom the sender can see. */
  visiblePlayers(): KnownPlayer[];
  tell(message: Message): void;
}

/** One argument of a command. */
export interface Parameter<T> {
  /** What the usage line calls it. */
  readonly label: MessageKey;
  /**
   * In the last place, all but `word` take the words that are left. `text` keeps a closing `from …` that names no realm,
   * and `realm` may itself be written after `from`.
   */
  readonly form: "word" | "rest" | "text" | "realm";
  /** Throws a `Refusal` for text that is no such value. */
  read(typed: string, call: Call): Promise<T>;
  /** Completions, from memory alone. `realms` are those that the command may act on. */
  offer(call: Call, realms: readonly RealmState[]): readonly string[];
}

/** What the sender is told once the command has succeeded. */
export type Reply = Promise<Message>;

interface Shape {
  /** The words after `/realm`. Commands that share a first word form a group, as `admin` does. */
  readonly name: string;
  readonly help: MessageKey;
  /** These take the place of `help` and of the usual node. An empty permission is everyone's. */
  readonly addOn?: { readonly description: string; readonly permission: string };
  readonly required?: readonly Parameter<unknown>[];
  readonly optional?: readonly Parameter<unknown>[];
  readonly worksWithoutDatabase?: boolean;
  /** Where it needs another server, its player is taken there and it runs there. No other command ever does. */
  readonly isForwardable?: boolean;
}

interface AnyoneCommand extends Shape {
  readonly scope: "anyone";
  readonly run: (call: Call) => Reply;
}

interface PlayerCommand extends Shape {
  readonly scope: "player";
  readonly run: (call: Call, playerId: string) => Reply;
}

/** It takes `from <owner>`, and has the realm to itself while it runs. */
export interface ManagingCommand extends Shape {
  readonly scope: "realm";
  /** Whoever has this right manages the realm that they stand in, as far as this command goes. */
  readonly right: Right;
  readonly run: (call: Call, realm: RealmState) => Reply;
}

/** A leaf of `/realm`. Parsing, help, completion and permissions all follow from it. */
export type Command = AnyoneCommand | PlayerCommand | ManagingCommand;

export const FROM = "from";

export function isAdmin({ name }: Command): boolean {
  return name.startsWith("admin ");
}

export function permissionOf(command: Command): string {
  if (command.addOn !== undefined) return command.addOn.permission;
  const words = command.name.split(" ");
  return isAdmin(command) ? `charmingrealm.admin.${words[1]}` : `charmingrealm.command.${words[0]}`;
}

export function parametersOf({ required = [], optional = [] }: Command): Parameter<unknown>[] {
  return [...required, ...optional];
}

export function endsInText(command: Command): boolean {
  return parametersOf(command).at(-1)?.form === "text";
}

export function mayUse(sender: Sender, command: Command): boolean {
  return isPermitted(sender, command) && (command.scope !== "player" || sender.playerId !== undefined);
}

export function requirePermission(sender: Sender, command: Command): void {
  const permission = permissionOf(command);
  if (isPermitted(sender, command)) return;
  throw new MissingPermission(message("command.no-permission", { command: command.name }), permission);
}

export function helpOf({ help, addOn }: Command): Phrase {
  return message(help, { description: addOn?.description ?? "" });
}

function isPermitted(sender: Sender, command: Command): boolean {
  return permissionOf(command) === "" || sender.hasPermission(permissionOf(command));
}

/** Such as `/realm invite <player>`. A click puts its start in the chat box. */
export function usageOf(command: Command): Phrase {
  const { name, required = [], optional = [] } = command;
  const words = spaced([
    `/realm ${name}`,
    ...required.map(({ label }) => message("usage.required", { label: message(label) })),
    ...optional.map(({ label }) => message("usage.optional", { label: message(label) })),
  ]);
  const start = parametersOf(command).length === 0 ? name : `${name} `;
  return clickable(message("usage.command", { words }), "suggest", start);
}

export function usageLine(command: Command): Phrase {
  return message(command.scope === "realm" ? "usage.line-with-from" : "usage.line", { usage: usageOf(command) });
}
