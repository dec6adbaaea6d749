import { button, type Message, message } from "../../messages/message.ts";
import { Refusal } from "../../messages/refusal.ts";
import { timeSpan } from "../../messages/time-span.ts";
import type { Call } from "../call.ts";
import { type Command, type Reply, requirePermission } from "../command.ts";

export const CONFIRM: Command = {
  name: "confirm",
  help: "help.confirm",
  scope: "anyone",
  run: ({ context, sender }) => {
    const question = context.memory.takeQuestion(sender);
    if (question === undefined) throw new Refusal(message("confirm.nothing"));
    requirePermission(sender, question.command);
    return question.run();
  },
};

/** Holds `run` back until the sender types `/realm confirm`, and gives the reply that tells them so. */
export function askToConfirm(
  { context, services, sender, command }: Call,
  question: Message,
  run: () => Reply,
): Message {
  const { confirmWithin } = services.configuration.settings.commands;
  context.memory.ask(sender, { command, text: question, expiresAt: Date.now() + confirmWithin, run });
  return message("confirm.ask", {
    question,
    time: timeSpan(confirmWithin),
    confirm: button("button.confirm", "confirm"),
  });
}
