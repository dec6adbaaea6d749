import type { Message } from "../messages/message.ts";
import type { Command, Reply, Sender } from "./command.ts";

/** A command that waits for `/realm confirm`. `run` must check everything again. */
export interface Question {
  readonly command: Command;
  readonly text: Message;
  readonly expiresAt: number;
  readonly run: () => Reply;
}

export interface PermissionRefusal {
  readonly act: string;
  readonly permission: string;
  /** Milliseconds since 1970. */
  readonly at: number;
}

/** What one command leaves for a later one, until its sender logs out. */
export class SenderMemory {
  /** The last of each player, for `/realm admin why`. */
  readonly permissionRefusals = new Map<string, PermissionRefusal>();
  private readonly questions = new Map<string, Question>();

  /** It replaces the sender's earlier question. */
  ask(sender: Sender, question: Question): void {
    this.questions.set(keyOf(sender), question);
  }

  questionOf(sender: Sender): Question | undefined {
    return this.questions.get(keyOf(sender));
  }

  /** Each question can be taken once. */
  takeQuestion(sender: Sender): Question | undefined {
    const question = this.questions.get(keyOf(sender));
    this.questions.delete(keyOf(sender));
    return question !== undefined && question.expiresAt > Date.now() ? question : undefined;
  }

  forget(playerId: string): void {
    this.questions.delete(playerId);
    this.permissionRefusals.delete(playerId);
  }
}

function keyOf({ playerId, name }: Sender): string {
  return playerId ?? `sender ${name}`;
}
