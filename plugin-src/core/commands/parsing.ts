import { clickable, listOf, message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { closest, didYouMean, plain } from "../spelling.ts";
import { type Command, FROM, parametersOf, usageLine } from "./command.ts";

export interface Arguments {
  /** One for each parameter that was given. */
  readonly values: readonly string[];
  /** What follows `from`, for a command that manages a realm. */
  readonly owner: string | undefined;
}

export function nameWords({ name }: Command): string[] {
  return name.split(" ");
}

export function findCommand(commands: readonly Command[], words: readonly string[]): Command | undefined {
  const typed = words.map(plain);
  return commands.find((command) => nameWords(command).every((word, index) => word === typed.at(index)));
}

/** The words that can follow `before` in a command's name. */
export function nextWords(commands: readonly Command[], before: readonly string[]): string[] {
  const names = commands.map(nameWords).filter((name) => before.every((word, index) => plain(word) === name.at(index)));
  return [...new Set(names.flatMap((name) => name.slice(before.length, before.length + 1)))];
}

/** For words that name no command. It suggests only among `usable`, the commands that the sender may use. */
export function unknownCommand(usable: readonly Command[], words: readonly string[]): Refusal {
  const group = plain(words[0]);
  const members = nextWords(usable, [group]);
  if (members.length > 0 && words.length === 1) {
    return new Refusal(message("command.incomplete", { command: group, words: listOf(members) }));
  }
  const typed = words.slice(0, members.length > 0 ? 2 : 1);
  const names = usable.map(({ name }) => name);
  const word = closest(typed[typed.length - 1], members.length > 0 ? members : nextWords(usable, []));
  // `/realm reload` means `/realm admin reload`.
  const inGroup = names.find((name) => name.endsWith(` ${group}`));
  const meant = members.length > 0 && word !== undefined ? `${group} ${word}` : (inGroup ?? word);
  const label = message("usage.command", { words: `/realm ${meant}` });
  const hint = didYouMean(meant === undefined ? undefined : clickable(label, "suggest", `${meant} `));
  return new Refusal(message("command.unknown", { command: typed.join(" "), hint }));
}

/** `words` are those after the command's name. Too few or too many are refused with the usage line. */
export function parseArguments(command: Command, words: readonly string[], takesFrom: boolean): Arguments {
  const parameters = parametersOf(command);
  const lastForm = parameters.at(-1)?.form;
  const hasFrom = takesFrom && words.length >= 2 && plain(words[words.length - 2]) === FROM;
  const owner = hasFrom && command.scope === "realm" ? words.at(-1) : undefined;

  let values = owner === undefined ? [...words] : words.slice(0, -2);
  if (hasFrom && lastForm === "realm" && words.length === parameters.length + 1) values.splice(-2, 1);
  if (lastForm !== undefined && lastForm !== "word" && values.length > parameters.length) {
    values = [...values.slice(0, parameters.length - 1), values.slice(parameters.length - 1).join(" ")];
  }
  if (values.length < (command.required?.length ?? 0) || values.length > parameters.length) {
    throw new Refusal(usageLine(command));
  }
  return { values, owner };
}
