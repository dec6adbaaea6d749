import type { RealmState } from "../realm/realm-state.ts";
import { plain } from "../spelling.ts";
import { Call, type CommandContext } from "./call.ts";
import { FROM, type ManagingCommand, mayUse, parametersOf, type Sender } from "./command.ts";
import { findCommand, nameWords, nextWords } from "./parsing.ts";
import { offersFor } from "./realm-names.ts";
import { managedFromMemory } from "./target-realm.ts";

/** What may stand in the last of `args`, from memory alone. */
export function complete(context: CommandContext, sender: Sender, args: readonly string[]): string[] {
  const before = args.slice(0, -1).filter((word) => word !== "");
  const usable = context.commands.filter((command) => mayUse(sender, command));
  const command = findCommand(usable, before);
  if (command === undefined) return nextWords(usable, before);
  const given = before.slice(nameWords(command).length);
  return [...new Set(completeArgument(new Call(context, sender, command, given)))];
}

function completeArgument(call: Call): readonly string[] {
  const { command, values } = call;
  const parameters = parametersOf(command);
  const last = parameters.at(-1);
  const followsFrom = plain(values.at(-1) ?? "") === FROM;
  if (command.scope === "realm" && values.length >= (command.required?.length ?? 0)) {
    const realms = manageable(call, command);
    const isOwn = ({ roster }: RealmState): boolean => roster.ownerId === call.sender.playerId;
    const owners = offersFor(call, realms.filter(isOwn).length > 1 ? realms : realms.filter((realm) => !isOwn(realm)));
    if (values.length === parameters.length + 1 && followsFrom) return owners;
    if (values.length === parameters.length) return owners.length > 0 ? [FROM] : [];
  }
  const realms = command.scope === "realm" ? likelyTargets(call, command) : [];
  if (values.length < parameters.length) return nextWordsOf(parameters[values.length].offer(call, realms), []);
  if (last?.form === "realm" && followsFrom && values.length === parameters.length) return last.offer(call, realms);
  if (last?.form === "rest") return nextWordsOf(last.offer(call, realms), values.slice(parameters.length - 1));
  return [];
}

function manageable({ services, actor }: Call, { right }: ManagingCommand): RealmState[] {
  return services.cache.all().filter((realm) => actor.may(realm, right));
}

/** `from <owner>` comes last, so where no realm is implied, any that the sender manages may be meant. */
function likelyTargets(call: Call, command: ManagingCommand): RealmState[] {
  const implied = managedFromMemory(call, command.right);
  if (implied === undefined) return manageable(call, command);
  return call.actor.may(implied, command.right) ? [implied] : [];
}

/** A client completes one word at a time, so an offer with spaces is given out word by word. */
function nextWordsOf(offers: readonly string[], typed: readonly string[]): string[] {
  return offers
    .map((offer) => offer.split(" "))
    .filter((words) => typed.every((word, index) => word.toLowerCase() === words.at(index)?.toLowerCase()))
    .flatMap((words) => words.slice(typed.length, typed.length + 1));
}
