import { type Message, message } from "../messages/message.ts";
import { Problem, Refusal } from "../messages/refusal.ts";
import type { Lifecycle } from "../lifecycle.ts";
import type { Log } from "../ports.ts";
import type { SubCommand } from "./sub-commands.ts";

/** Whoever typed a command. */
export interface Sender {
  readonly name: string;
  /** `undefined` for the console and command blocks. */
  readonly playerId: string | undefined;
  hasPermission(permission: string): boolean;
  tell(message: Message): void;
}

/** Parses `/realm`, and turns every way in which it can end into a message. */
export class RealmCommand {
  constructor(
    private readonly commands: readonly SubCommand[],
    private readonly lifecycle: Lifecycle,
    private readonly log: Log,
  ) {}

  async run(sender: Sender, args: readonly string[]): Promise<void> {
    try {
      await this.dispatch(sender, args);
    } catch (error) {
      const context = `${sender.name}'s /realm ${args.join(" ")}`;
      if (error instanceof Refusal) {
        sender.tell(error.reason);
        if (error instanceof Problem) this.log.warn(`${context}: ${error.message}`);
      } else if (this.lifecycle.isStopping) {
        sender.tell(message("command.stopping"));
        this.log.warn(`${context} was cut short: ${String(error)}`);
      } else {
        sender.tell(message("command.failed"));
        this.log.error(`${context} failed`, error);
      }
    }
  }

  complete(sender: Sender, args: readonly string[]): string[] {
    return args.length === 1 ? [...this.allowedTo(sender).map(({ name }) => name), "help"] : [];
  }

  private async dispatch(sender: Sender, args: readonly string[]): Promise<void> {
    const name = args.length === 0 ? "help" : args[0].toLowerCase();
    if (name === "help") {
      for (const { help } of this.allowedTo(sender)) sender.tell(message(help));
      return;
    }
    const command = this.commands.find((candidate) => candidate.name === name);
    const { playerId } = sender;
    if (command === undefined) throw new Refusal(message("command.unknown", { command: args[0] }));
    if (!mayUse(sender, command)) throw new Refusal(message("command.noPermission", { command: name }));
    if (playerId === undefined) throw new Refusal(message("command.playersOnly"));
    if (args.length > 1 && !command.takesArgument) throw new Refusal(message("command.usage", { usage: name }));
    await this.lifecycle.whileRunning(() => command.run(playerId, args.slice(1).join(" ")));
  }

  private allowedTo(sender: Sender): SubCommand[] {
    return this.commands.filter((command) => mayUse(sender, command));
  }
}

function mayUse(sender: Sender, command: SubCommand): boolean {
  return sender.hasPermission(`charmingrealm.command.${command.name}`);
}
