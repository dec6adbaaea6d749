import { parametersOf } from "../commands/command.ts";
import { message } from "../messages/message.ts";
import { Problem } from "../messages/refusal.ts";
import type { CharmGUIBase } from "./CharmGUIBase.ts";
import type { Action } from "./definition.ts";
import type { Entry } from "./entry.ts";

/** Runs a click's actions in order, until one is refused or asks the player something. */
export async function runActions(menu: CharmGUIBase, actions: readonly Action[], entry: Entry): Promise<void> {
  for (const action of actions) {
    if (!(await runAction(menu, action, entry))) return;
  }
}

async function runAction(menu: CharmGUIBase, action: Action, entry: Entry): Promise<boolean> {
  const { canvas, viewerId } = menu;
  const { menus, ports } = menu.services;
  const argument = filled(action, entry);
  switch (action.verb) {
    case "realm":
      return runCommand(menu, argument, entry);
    case "ask": {
      const command = menus.commandOf(argument);
      const what = command === undefined ? undefined : parametersOf(command).at(-1)?.label;
      menus.prompts.ask(menu, what ?? "argument.text", (text) => runCommand(menu, `${argument} ${text}`, entry));
      return false;
    }
    case "open":
      await canvas.open(menus.addressOf(argument, entry.realmId, entry.player), undefined);
      break;
    case "back":
      await canvas.back();
      break;
    case "close":
      canvas.close();
      break;
    case "next-page":
    case "previous-page":
      menu.turnPage(action.verb === "next-page" ? 1 : -1);
      break;
    case "player":
      ports.menus.runAsPlayer(viewerId, argument);
      break;
    case "console":
      ports.menus.runAsConsole(argument);
      break;
    default:
      await menu.perform(action, entry);
  }
  return true;
}

/** Through the command, so that a click has the very checks that typing has. */
async function runCommand(
  { canvas, services: { menus } }: CharmGUIBase,
  line: string,
  { realmId }: Entry,
): Promise<boolean> {
  const { isDone, question } = await menus.command.runForMenu(canvas.sender, line, realmId);
  if (question === undefined) return isDone;
  canvas.question = question;
  await canvas.open(menus.addressOf("confirm", undefined, undefined), undefined);
  return false;
}

function filled({ argument }: Action, { words = {} }: Entry): string {
  return argument.replace(/\{[\w-]+\}/g, (token: string): string => {
    const word: string | undefined = words[token.slice(1, -1)];
    if (word === undefined) throw new Problem(message("menu.no-word", { word: token }));
    return word;
  });
}
