import type { Lifecycle } from "../lifecycle.ts";
import { lines, type Message, message, spaced } from "../messages/message.ts";
import { MissingPermission, Problem, Refusal } from "../messages/refusal.ts";
import { Elsewhere } from "../network/index.ts";
import type { Services } from "../services.ts";
import { shown } from "../templates/fault.ts";
import { Call, type CommandContext, WrongArgument } from "./call.ts";
import { type Command, endsInText, mayUse, type Reply, requirePermission, type Sender } from "./command.ts";
import { complete } from "./completion.ts";
import { type Arguments, findCommand, nameWords, parseArguments, unknownCommand } from "./parsing.ts";
import { looksLikeRealm } from "./realm-names.ts";
import { SenderMemory } from "./sender-memory.ts";
import { targetAfterText, targetRealm } from "./target-realm.ts";

export interface MenuOutcome {
  readonly isDone: boolean;
  readonly question: Message | undefined;
}

/** Runs `/realm`, and turns every way in which it can end into a message. */
export class RealmCommand {
  private readonly context: CommandContext;

  constructor(
    private readonly services: Services,
    private readonly lifecycle: Lifecycle,
  ) {
    this.context = { services, commands: services.commands, memory: new SenderMemory() };
  }

  async run(sender: Sender, args: readonly string[]): Promise<void> {
    const words = wordsOf(args.join(" "));
    await this.attempt(sender, words, async () => {
      sender.tell(await this.dispatch(sender, words.length === 0 ? [this.firstCommandOf(sender)] : words, undefined));
    });
  }

  /** The realm is the menu's, so `from` is a word like any other. A question is handed back, and not told. */
  async runForMenu(sender: Sender, line: string, realmId: string | undefined): Promise<MenuOutcome> {
    const { memory } = this.context;
    const words = wordsOf(line);
    let question: Message | undefined;
    const isDone = await this.attempt(sender, words, async () => {
      const earlier = memory.questionOf(sender);
      const reply = await this.dispatch(sender, words, realmId);
      const asked = memory.questionOf(sender);
      question = asked === earlier ? undefined : asked?.text;
      if (question === undefined) sender.tell(reply);
    });
    return { isDone, question };
  }

  /** For a player who has come from another server. The words count only if they name a command that may be sent. */
  async runForwarded(playerId: string, line: string, realmId: string | undefined): Promise<void> {
    const { log, players } = this.services.ports;
    const sender = players.senderOf(playerId);
    const words = wordsOf(line);
    if (findCommand(this.context.commands, words)?.isForwardable !== true) {
      log.warn(`Another server asked to run /realm ${shown(line)}, which is not a command that servers pass on.`);
    } else if (sender !== undefined) {
      await this.attempt(sender, words, async () => sender.tell(await this.dispatch(sender, words, realmId, true)));
    }
  }

  complete(sender: Sender, args: readonly string[]): string[] {
    return complete(this.context, this.inNetwork(sender), args);
  }

  forget(playerId: string): void {
    this.context.memory.forget(playerId);
  }

  /** What `/realm` alone means. */
  private firstCommandOf(sender: Sender): string {
    const menu = findCommand(this.context.commands, ["menu"]);
    return menu !== undefined && mayUse(sender, menu) ? "menu" : "help";
  }

  private async attempt(sender: Sender, words: readonly string[], work: () => Promise<void>): Promise<boolean> {
    try {
      await this.lifecycle.whileRunning(work);
      return true;
    } catch (error) {
      sender.tell(this.explain(error, sender, `/realm ${words.join(" ")}`));
      return false;
    }
  }

  private async dispatch(
    sender: Sender,
    words: readonly string[],
    realmId: string | undefined,
    isForwarded = false,
  ): Reply {
    const { commands } = this.context;
    const command = findCommand(commands, words);
    if (command === undefined) {
      const usable = commands.filter((other) => mayUse(sender, other));
      throw unknownCommand(usable, words);
    }
    requirePermission(sender, command);
    if (command.worksWithoutDatabase !== true) await this.lifecycle.requireDatabase();
    const given = words.slice(nameWords(command).length);
    const { values, owner } =
      realmId === undefined ? await this.argumentsOf(sender, command, given) : parseArguments(command, given, false);
    const call = new Call(this.context, this.inNetwork(sender), command, values, isForwarded);
    let targetId = realmId;
    if (command.scope === "realm" && targetId === undefined) {
      const isAfterText = owner !== undefined && endsInText(command);
      targetId = (await (isAfterText ? targetAfterText : targetRealm)(call, command.right, owner)).id;
    }
    try {
      return await this.perform(call, targetId);
    } catch (error) {
      const { playerId } = sender;
      if (!(error instanceof Elsewhere) || command.isForwardable !== true || isForwarded || playerId === undefined)
        throw error;
      return this.services.network.errands.sendToRun(
        playerId,
        [command.name, ...values].join(" "),
        targetId,
        error.host,
      );
    }
  }

  private perform(call: Call, realmId: string | undefined): Reply {
    const { command, sender } = call;
    switch (command.scope) {
      case "anyone":
        return command.run(call);
      case "player":
        if (sender.playerId === undefined) throw new Refusal(message("command.players-only"));
        return command.run(call, sender.playerId);
      case "realm":
        return this.services.cache.use(realmId!, (realm) => command.run(call, realm));
    }
  }

  /** The same sender, who also sees the players of other servers. */
  private inNetwork(sender: Sender): Sender {
    const { isOn, peers } = this.services.network;
    if (!isOn) return sender;
    return {
      name: sender.name,
      playerId: sender.playerId,
      hasPermission: (permission) => sender.hasPermission(permission),
      visiblePlayers: () => [...sender.visiblePlayers(), ...peers.listedElsewhere()],
      tell: (text) => sender.tell(text),
    };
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

/** An input method's wide space does not split a command for the server. */
function wordsOf(line: string): string[] {
  return line.split(/\s+/).filter((word) => word !== "");
}
