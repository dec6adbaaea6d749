import type { Fields } from "../../config/fields.ts";
import { listOf, message, type Message } from "../../messages/message.ts";
import { closest, didYouMean, plain } from "../../spelling.ts";
import { type Action, type MenuVocabulary, WORDS } from "../definition.ts";

const BARE: readonly string[] = ["back", "close", "next-page", "previous-page"];
const WITH_ARGUMENT: readonly string[] = ["open", "realm", "ask", "player", "console"];

/** One action a line, each checked against what `menu` can do. */
export function readActions(
  fields: Fields,
  path: string,
  menu: string,
  vocabulary: MenuVocabulary,
): Action[] | undefined {
  const written = fields.text(path);
  if (written === undefined) return undefined;
  const actions = written
    .split("\n")
    .map(parseAction)
    .filter(({ verb }) => verb !== "" && verb !== "none");
  for (const action of actions) {
    const fault = faultOf(action, menu, vocabulary);
    if (fault !== undefined) fields.mistake(path, fault);
  }
  return actions;
}

function parseAction(line: string): Action {
  const [first, ...rest] = line.normalize("NFKC").trim().split(/\s+/);
  const verb = plain(first).replace(/^\//, "").replaceAll("_", "-");
  const argument = rest.join(" ");
  return {
    verb,
    argument: verb === "player" || verb === "console" ? argument.replace(/^\//, "") : argument.toLowerCase(),
  };
}

function faultOf({ verb, argument }: Action, menu: string, vocabulary: MenuVocabulary): Message | undefined {
  const action = `${verb} ${argument}`.trim();
  const unknown = (typed: string, known: readonly string[]): Message =>
    message("file.unknown-action", { action, hint: didYouMean(closest(typed, known)) });
  const word = [...argument.matchAll(/\{([\w-]+)\}/g)].map((match) => match[1]).find((name) => !WORDS.includes(name));
  if (word !== undefined) return message("file.unknown-word", { word: `{${word}}`, known: listOf(WORDS) });

  if (argument === "" || !WITH_ARGUMENT.includes(verb)) {
    const whole = [...BARE, ...vocabulary.actionsOf(menu)];
    if (whole.includes(action)) return undefined;
    if (WITH_ARGUMENT.includes(verb)) return message("file.incomplete-action", { action });
    return unknown(closest(action, whole) === undefined ? verb : action, [...whole, ...WITH_ARGUMENT]);
  }
  if (verb === "open") return vocabulary.menus.includes(argument) ? undefined : unknown(argument, vocabulary.menus);
  const isCommand = vocabulary.commands.some((name) => `${argument} `.startsWith(`${name} `));
  if ((verb === "realm" || verb === "ask") && !isCommand) return unknown(argument.split(" ")[0], vocabulary.commands);
  return undefined;
}
