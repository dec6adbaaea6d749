import { message } from "../messages/message.ts";
import type { Services } from "../services.ts";
import type { CreationQueue, Ticket } from "./creation-queue.ts";

const TICKS_BETWEEN_ROUNDS = 5;
/** Each step of the queue changes every waiting player's place, so those are drawn less often than progress. */
const ROUNDS_BETWEEN_PLACES = 8;

interface Shown {
  readonly place: number;
  readonly percent: number;
  /** The place at which the player joined the queue. The bar fills as they get from there to the front. */
  readonly firstPlace: number;
}

/** Shows each player in the queue their place, and then their realm's progress, on a boss bar. */
export class ProgressBars {
  private readonly shown = new Map<string, Shown>();
  private isStale = false;
  private isDrawing = false;

  constructor(
    private readonly services: Services,
    private readonly queue: CreationQueue,
  ) {}

  /** Cheap, so call it on any change. */
  redraw(): void {
    this.isStale = true;
    if (!this.isDrawing) void this.drawUntilCurrent();
  }

  hide(playerId: string): void {
    if (this.shown.delete(playerId)) this.services.ports.bars.hide(playerId);
  }

  private async drawUntilCurrent(): Promise<void> {
    const { budget, lifecycle, ports } = this.services;
    this.isDrawing = true;
    try {
      for (let round = 0; this.isStale; round++) {
        this.isStale = false;
        for (const ticket of [...this.queue.tickets]) {
          await budget.turn();
          this.draw(ticket, round % ROUNDS_BETWEEN_PLACES === 0);
        }
        await budget.pause(TICKS_BETWEEN_ROUNDS);
      }
    } catch (error) {
      if (!lifecycle.isStopping) ports.log.error("Could not show a boss bar", error);
    } finally {
      this.isDrawing = false;
    }
  }

  private draw(ticket: Ticket, drawsPlaces: boolean): void {
    const { playerId } = ticket;
    const { bars, players } = this.services.ports;
    if (playerId === undefined || !this.queue.tickets.includes(ticket)) return;
    const before = this.shown.get(playerId);
    const place = Math.max(0, this.queue.placeOf(ticket));
    const percent = Math.floor(ticket.progress * 100);
    if (before?.place === place && before.percent === percent) return;
    if (place > 0 && before !== undefined && !drawsPlaces) {
      this.isStale = true;
      return;
    }
    if (!players.isOnline(playerId)) return;
    const firstPlace = Math.max(place, before?.firstPlace ?? 0);
    this.shown.set(playerId, { place, percent, firstPlace });
    this.services.menus.redraw(playerId);
    if (place > 0) bars.show(playerId, message("create.bar-waiting", { place: `${place}` }), 1 - place / firstPlace);
    else bars.show(playerId, message("create.bar-working", { percent: `${percent}` }), ticket.progress);
  }
}
