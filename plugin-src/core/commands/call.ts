import { message, type Phrase } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { Actor } from "../people/actor.ts";
import { findPlayer } from "../people/names.ts";
import type { KnownPlayer } from "../people/people-store.ts";
import type { RealmState } from "../realm/realm-state.ts";
import type { Services } from "../services.ts";
import { type Command, type Parameter, parametersOf, type Sender, usageLine } from "./command.ts";
import type { SenderMemory } from "./sender-memory.ts";

/** What all calls share. */
export interface CommandContext {
  readonly services: Services;
  readonly commands: readonly Command[];
  readonly memory: SenderMemory;
}

/** An argument that is not of the kind that its place takes. The usage line follows its reason. */
export class WrongArgument extends Refusal {
  readonly usage: Phrase;

  constructor(reason: Phrase, command: Command) {
    super(reason);
    this.usage = usageLine(command);
  }
}

/** One use of a command. */
export class Call {
  readonly services: Services;
  readonly actor: Actor;

  constructor(
    readonly context: CommandContext,
    readonly sender: Sender,
    readonly command: Command,
    /** One for each parameter that was given. */
    readonly values: readonly string[],
    /** Another server has sent it here. */
    readonly isForwarded = false,
  ) {
    this.services = context.services;
    this.actor = new Actor(this.services.authority, sender.playerId, sender.name, `/realm ${command.name}`);
  }

  /** The realm that the sender stands in. */
  get here(): RealmState | undefined {
    const { playerId } = this.sender;
    const { cache, ports } = this.services;
    return playerId === undefined ? undefined : cache.peek(ports.players.currentRealmId(playerId));
  }

  /** The sender, where an argument that was left out means them. The console is asked for the argument. */
  get self(): KnownPlayer {
    const { playerId, name } = this.sender;
    if (playerId === undefined) throw new WrongArgument(message("command.console-needs-argument"), this.command);
    return { id: playerId, name };
  }

  findPlayer(typed: string): Promise<KnownPlayer> {
    const familiar = this.sender.visiblePlayers().map(({ name }) => name);
    return findPlayer(this.services.ports.people, typed, familiar);
  }

  read<T>(parameter: Parameter<T>): Promise<T> {
    return parameter.read(this.values[parametersOf(this.command).indexOf(parameter)], this);
  }

  async readOptional<T>(parameter: Parameter<T>): Promise<T | undefined> {
    return parametersOf(this.command).indexOf(parameter) < this.values.length ? this.read(parameter) : undefined;
  }
}
