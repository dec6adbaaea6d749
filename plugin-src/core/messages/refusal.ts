import { type Message, plainText } from "./message.ts";

/** Ends a command, and tells its player why. */
export class Refusal extends Error {
  constructor(readonly reason: Message) {
    super(plainText(reason));
  }
}

/** A refusal whose cause the server's owner may have to mend, so the console shows it too. */
export class Problem extends Refusal {}
