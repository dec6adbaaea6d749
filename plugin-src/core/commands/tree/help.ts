import { lines, type Message, message } from "../../messages/message.ts";
import type { Call } from "../call.ts";
import { type Command, helpOf, mayUse, type Parameter, type Reply, usageLine, usageOf } from "../command.ts";
import { pageOf } from "../pages.ts";
import { PAGE } from "../parameters.ts";
import { findCommand, nextWords, unknownCommand } from "../parsing.ts";

const TOPIC: Parameter<string> = {
  label: "argument.page-or-command",
  form: "rest",
  read: async (typed) => typed,
  offer: (call) => usableBy(call).map(({ name }) => name),
};

export const HELP: Command = {
  name: "help",
  help: "help.help",
  scope: "anyone",
  optional: [TOPIC],
  worksWithoutDatabase: true,
  run: help,
};

async function help(call: Call): Reply {
  const usable = usableBy(call);
  const topic = (await call.readOptional(TOPIC)) ?? "1";
  if (/^[-\d０-９]/.test(topic)) {
    return pageOf(call, message("help.title"), usable.map(entryOf), await PAGE.read(topic, call));
  }
  const words = topic.split(" ");
  const command = findCommand(usable, words);
  if (command !== undefined) return lines([helpOf(command), usageLine(command)]);
  const group = usable.filter((member) => nextWords([member], words).length > 0);
  if (group.length === 0) throw unknownCommand(usable, words);
  return lines([message("help.title"), ...group.map(entryOf)]);
}

function usableBy({ context, sender }: Call): Command[] {
  return context.commands.filter((command) => mayUse(sender, command));
}

function entryOf(command: Command): Message {
  return message("help.entry", { usage: usageOf(command), description: helpOf(command) });
}
