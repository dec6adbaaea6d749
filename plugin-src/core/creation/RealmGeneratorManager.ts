import { propose } from "../events.ts";
import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { FREE, isFree, type Price } from "../payments/price.ts";
import type { KnownPlayer } from "../people/people-store.ts";
import type { Preset } from "../presets/preset.ts";
import type { Origin, Realm } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import { RealmCreateTask } from "./RealmCreateTask.ts";
import { CreationQueue, Ticket } from "./creation-queue.ts";
import { ProgressBars } from "./progress-bars.ts";
import { TentativeFolders } from "./tentative-folders.ts";

/** Decides who may create a realm, and serves the requests in order, one at a time for each player. */
export class RealmGeneratorManager {
  readonly tentative: TentativeFolders;
  private readonly queue: CreationQueue;
  private readonly bars: ProgressBars;

  constructor(private readonly services: Services) {
    this.tentative = new TentativeFolders(services);
    this.queue = new CreationQueue(
      () => services.configuration.settings.creation,
      () => this.bars.redraw(),
    );
    this.bars = new ProgressBars(services, this.queue);
    services.configuration.onChange(() => this.queue.advance());
  }

  get queueLength(): number {
    return this.queue.tickets.length;
  }

  isCreating(playerId: string): boolean {
    return this.queue.ticketOf(playerId) !== undefined;
  }

  /** `place` is 0 once the request is being worked on, and `share` is from 0 to 1. */
  progressOf(playerId: string): { place: number; share: number } | undefined {
    const ticket = this.queue.ticketOf(playerId);
    return ticket === undefined
      ? undefined
      : { place: Math.max(0, this.queue.placeOf(ticket)), share: ticket.progress };
  }

  refuseWhileCreating(playerId: string): void {
    if (this.isCreating(playerId)) throw new Refusal(message("create.in-progress"));
  }

  /** Throws a `Refusal` unless the player may have another realm, and from that preset. */
  async allowedPreset(playerId: string, presetName: string | undefined): Promise<Preset> {
    const { configuration, ownership, presets } = this.services;
    await ownership.allowance.requireRoom(playerId);
    return presets.choose(playerId, presetName ?? configuration.settings.creation.defaultPreset);
  }

  /** At the player's own wish. */
  create(playerId: string, presetName: string | undefined): Promise<Realm> {
    const { payments } = this.services;
    return this.withTicket(new Ticket(playerId, true), async (ticket) => {
      const preset = await this.allowedPreset(playerId, presetName);
      // It is charged when its turn comes, but nobody should wait in the queue only to be refused.
      if (!isFree(preset.price)) payments.requireAffordable(playerId, preset.price);
      return this.runTask(ticket, playerId, preset, preset.price);
    });
  }

  /** On staff's word: free of charge, from any preset, and for an owner who may be offline. */
  async createFor(owner: KnownPlayer, presetName: string | undefined): Promise<Realm> {
    const { configuration, ownership, presets } = this.services;
    if (this.isCreating(owner.id)) throw new Refusal(message("create.other-in-progress", { player: owner.name }));
    return this.withTicket(new Ticket(owner.id, false), async (ticket) => {
      if (!(await ownership.allowance.hasRoom(owner.id))) {
        throw new Refusal(message("create.other-at-limit", { player: owner.name }));
      }
      const preset = await presets.find(presetName ?? configuration.settings.creation.defaultPreset);
      return this.runTask(ticket, owner.id, preset, FREE);
    });
  }

  /** Waits in the queue, then leaves an unloaded world in the folder of `scratchId`. The caller undoes a failure. */
  buildWorld(playerId: string | undefined, preset: Preset, scratchId: string): Promise<Origin> {
    return this.withTicket(new Ticket(playerId, false), async (ticket) => {
      await this.untilServed(ticket);
      return this.services.presets.fill(preset, scratchId, (share) => this.queue.report(ticket, share));
    });
  }

  /** A player who leaves gives up their place, unless their realm has been begun. */
  left(playerId: string): void {
    this.bars.hide(playerId);
    const ticket = this.queue.ticketOf(playerId);
    if (ticket?.endsWithLogout === true) this.queue.drop(ticket);
  }

  /** The place is taken before the first `await`, so the order is that of asking, however long the checks take. */
  private async withTicket<T>(ticket: Ticket, work: (ticket: Ticket) => Promise<T>): Promise<T> {
    const { playerId } = ticket;
    if (playerId !== undefined) this.refuseWhileCreating(playerId);
    this.queue.join(ticket);
    try {
      return await work(ticket);
    } finally {
      this.queue.leave(ticket);
      if (playerId !== undefined) this.bars.hide(playerId);
    }
  }

  private async runTask(ticket: Ticket, ownerId: string, preset: Preset, price: Price): Promise<Realm> {
    const { network, ownership, payments, ports, unloader } = this.services;
    if (!network.hostsRealms) throw new Refusal(message("move.lobby", { server: network.name }));
    // While their permissions are known.
    const limit = ownership.allowance.limitOf(ownerId);
    const realmId = ports.newId();
    propose(ports, realmId, { kind: "create", playerId: ownerId, preset: preset.name });
    await this.untilServed(ticket);
    unloader.requireRoom();

    const task = new RealmCreateTask(this.services, realmId, ownerId, preset, (share) =>
      this.queue.report(ticket, share),
    );
    const realm = await payments.buy(ownerId, price, { kind: "realm", subject: realmId }, () => {
      const values = { preset: preset.name, price: payments.describe(price) };
      ports.players.tell(ownerId, message(isFree(price) ? "create.started" : "create.started-paid", values));
      return task.build(limit);
    });
    await task.open(realm, () => this.queue.untilFirst(ticket));
    return realm;
  }

  private async untilServed(ticket: Ticket): Promise<void> {
    const { budget, lifecycle, ports } = this.services;
    await budget.turn();
    const place = this.queue.placeOf(ticket);
    if (place > 0 && ticket.playerId !== undefined) {
      ports.players.tell(ticket.playerId, message("create.queued", { place: `${place}` }));
    }
    await this.queue.untilServed(ticket);
    lifecycle.refuseIfStopping();
    await budget.turn();
  }
}
