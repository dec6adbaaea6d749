import type { Lifecycle } from "../lifecycle.ts";
import { lines, type Message, message, spaced } from "../messages/message.ts";
import { MissingPermission, Problem, Refusal } from "../messages/refusal.ts";
import type { Services } from "../services.ts";
import { Call, type CommandContext, WrongArgument } from "./call.ts";
import { type Command, endsInText, mayUse, type Reply, requirePermission, type Sender } from "./command.ts";
import { complete } from "./completion.ts";
import { type Arguments, findCommand, nameWords, parseArguments, unknownCommand } from "./parsing.ts";
import { looksLikeRealm } from "./realm-names.ts";
import { SenderMemory } from "./sender-memory.ts";
import { targetAfterText, targetRealm } from "./target-realm.ts";
import { COMMANDS } from "./tree/index.ts";

/** Runs `/realm`, and turns every way in which it can end into a message. */
export class RealmCommand {
  private readonly context: CommandContext;

  constructor(
    private readonly services: Services,
    private readonly lifecycle: Lifecycle,
  ) {
    this.context = { services, commands: COMMANDS, memory: new SenderMemory() };
  }

  async run(sender: Sender, args: readonly string[]): Promise<void> {
    // An input method's wide space does not split a command for the server.
    const words = args.flatMap((arg) => arg.split(/\s+/)).filter((word) => word !== "");
    try {
      await this.lifecycle.whileRunning(async () => {
        sender.tell(await this.dispatch(sender, words.length === 0 ? [this.firstCommandOf(sender)] : words));
      });
    } catch (error) {
      sender.tell(this.explain(error, sender, `/realm ${words.join(" ")}`));
    }
  }

  complete(sender: Sender, args: readonly string[]): string[] {
    return complete(this.context, sender, args);
  }

  forget(playerId: string): void {
    this.context.memory.forget(playerId);
  }

  /** What `/realm` alone means. */
  private firstCommandOf(sender: Sender): string {
    const menu = findCommand(this.context.commands, ["menu"]);
    return menu !== undefined && mayUse(sender, menu) ? "menu" : "help";
  }

  private async dispatch(sender: Sender, words: readonly string[]): Reply {
    const { commands } = this.context;
    const command = findCommand(commands, words);
    if (command === undefined) {
      const usable = commands.filter((other) => mayUse(sender, other));
      throw unknownCommand(usable, words);
    }
    requirePermission(sender, command);
    if (command.worksWithoutDatabase !== true) await this.lifecycle.requireDatabase();
    const { values, owner } = await this.argumentsOf(sender, command, words.slice(nameWords(command).length));
    const call = new Call(this.context, sender, command, values);
    switch (command.scope) {
      case "anyone":
        return command.run(call);
      case "player":
        if (sender.playerId === undefined) throw new Refusal(message("command.players-only"));
        return command.run(call, sender.playerId);
      case "realm": {
        const isAfterText = owner !== undefined && endsInText(command);
        const { id } = await (isAfterText ? targetAfterText : targetRealm)(call, command.right, owner);
        return this.services.cache.use(id, (realm) => command.run(call, realm));
      }
    }
  }

  private async argumentsOf(sender: Sender, command: Command, words: readonly string[]): Promise<Arguments> {
    const parsed = parseArguments(command, words, true);
    if (parsed.owner === undefined || sender.playerId === undefined || !endsInText(command)) return parsed;
    const isTarget = await looksLikeRealm(new Call(this.context, sender, command, parsed.values), parsed.owner);
    return isTarget ? parsed : parseArguments(command, words, false);
  }

  private explain(error: unknown, { name, playerId }: Sender, line: string): Message {
    const { log } = this.services.ports;
    if (error instanceof MissingPermission && playerId !== undefined) {
      this.context.memory.permissionRefusals.set(playerId, { act: line, permission: error.permission, at: Date.now() });
    }
    if (error instanceof Problem) log.warn(spaced([`${name}'s ${line}:`, error.reason]));
    if (error instanceof Refusal) {
      return error instanceof WrongArgument ? lines([error.reason, error.usage]) : error.reason;
    }
    if (this.lifecycle.isStopping) {
      log.warn(`${name}'s ${line} was cut short: ${String(error)}`);
      return message("command.stopping");
    }
    log.error(`${name}'s ${line} failed`, error);
    return message("command.failed");
  }
}
