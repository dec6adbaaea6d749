import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import type { CreationSettings } from "./settings.ts";

/** One request's place. */
export class Ticket {
  /** From 0 to 1, once its work has begun. */
  progress = 0;
  hasBegun = false;
  isDropped = false;
  /** Ends its current wait, so that it can look at its place again. */
  wake: () => void = () => {};

  constructor(
    /** `undefined` for the console. */
    readonly playerId: string | undefined,
    readonly endsWithLogout: boolean,
  ) {}
}

/** First in, first out. The first few requests are worked on together, and each ends only after those before it. */
export class CreationQueue {
  private readonly line: Ticket[] = [];

  constructor(
    private readonly limits: () => CreationSettings,
    private readonly onChange: () => void,
  ) {}

  get tickets(): readonly Ticket[] {
    return this.line;
  }

  ticketOf(playerId: string): Ticket | undefined {
    return this.line.find((ticket) => ticket.playerId === playerId);
  }

  /** Counted from 1, among those who wait. 0 or less for a request that is worked on. */
  placeOf(ticket: Ticket): number {
    return ticket.hasBegun ? 0 : this.line.indexOf(ticket) - this.limits().maxThreads + 1;
  }

  join(ticket: Ticket): void {
    const { queueLimit } = this.limits();
    if (this.line.length >= queueLimit) throw new Refusal(message("create.queue-full", { limit: `${queueLimit}` }));
    this.line.push(ticket);
    this.onChange();
  }

  async untilServed(ticket: Ticket): Promise<void> {
    while (!ticket.isDropped && this.placeOf(ticket) > 0) await nextChange(ticket);
    if (ticket.isDropped) throw new Refusal(message("create.left-queue"));
    ticket.hasBegun = true;
    this.onChange();
  }

  async untilFirst(ticket: Ticket): Promise<void> {
    while (this.line.indexOf(ticket) > 0) await nextChange(ticket);
  }

  report(ticket: Ticket, progress: number): void {
    ticket.progress = progress;
    this.onChange();
  }

  /** Drops a request that is still waiting. One that is worked on goes on to its end. */
  drop(ticket: Ticket): void {
    if (this.placeOf(ticket) <= 0) return;
    ticket.isDropped = true;
    ticket.wake();
  }

  leave(ticket: Ticket): void {
    this.line.splice(this.line.indexOf(ticket), 1);
    this.advance();
  }

  /** Call it also when the limits have changed. */
  advance(): void {
    for (const ticket of this.line.slice(0, this.limits().maxThreads)) ticket.wake();
    this.onChange();
  }
}

function nextChange(ticket: Ticket): Promise<void> {
  return new Promise<void>((resolve) => {
    ticket.wake = () => resolve();
  });
}
