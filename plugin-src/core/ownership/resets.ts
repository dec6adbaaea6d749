import { type Message, message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";
import { timeSpan } from "../messages/time-span.ts";
import { encodePrice, FREE, type Price } from "../payments/price.ts";
import type { Actor } from "../people/actor.ts";
import type { Preset } from "../presets/preset.ts";
import type { RealmState } from "../realm/realm-state.ts";
import { type Origin, type Realm, worldNameOf } from "../realm/realm.ts";
import type { Services } from "../services.ts";
import { audienceOf } from "./bin.ts";
import type { Swaps } from "./swaps.ts";

/** What a reset would be made from, and what it would cost its actor. */
export interface ResetOffer {
  readonly preset: Preset;
  readonly price: Price;
}

/** Gives a realm a fresh world. It keeps all else but its arrival point, which was a place in the old one. */
export class Resets {
  private readonly running = new Set<string>();

  constructor(
    private readonly services: Services,
    private readonly swaps: Swaps,
  ) {}

  /** A preset takes the permission and the price that it takes at a creation, or a reset would be a way round both. */
  async offer(actor: Actor, realm: RealmState, presetName = realm.origin.preset): Promise<ResetOffer> {
    const { ownership, presets } = this.services;
    await ownership.bin.check(actor, realm);
    if (actor.playerId === undefined || actor.isStaff) return { preset: await presets.find(presetName), price: FREE };
    const preset = await presets.choose(actor.playerId, presetName);
    return { preset, price: preset.price };
  }

  /** Call it outside the realm's turn: the old world stays open until the new one is built. */
  async reset(actor: Actor, realmId: string, accepted: ResetOffer): Promise<Message> {
    const { cache, payments } = this.services;
    if (this.running.has(realmId)) throw new Refusal(message("reset.in-progress"));
    this.running.add(realmId);
    try {
      const { preset, price } = await cache.use(realmId, (realm) => this.offer(actor, realm, accepted.preset.name));
      if (encodePrice(price) !== encodePrice(accepted.price)) throw new Refusal(message("reset.price-changed"));
      const step = (paymentId: string | undefined): Promise<Message> => this.rebuild(actor, realmId, preset, paymentId);
      if (actor.playerId === undefined) return await step(undefined);
      return await payments.buy(actor.playerId, price, { kind: "reset", subject: realmId }, step);
    } finally {
      this.running.delete(realmId);
    }
  }

  private rebuild(actor: Actor, realmId: string, preset: Preset, paymentId: string | undefined): Promise<Message> {
    const { cache, generator, ports } = this.services;
    const scratchId = ports.newId();
    return generator.tentative.make(scratchId, async () => {
      const origin = await generator.buildWorld(actor.playerId, preset, scratchId);
      return cache.use(realmId, (realm) => this.swapIn(actor, realm, scratchId, origin, paymentId));
    });
  }

  private async swapIn(
    actor: Actor,
    realm: RealmState,
    scratchId: string,
    origin: Origin,
    paymentId: string | undefined,
  ): Promise<Message> {
    const { ownership, ports } = this.services;
    // It may have changed hands while the world was being built.
    await ownership.bin.check(actor, realm);
    await ownership.notes.writeTo(worldNameOf(scratchId), withOrigin(realm.record, origin));
    const audience = audienceOf(this.services, realm, actor.playerId);
    const binned = await this.swaps.takeOut(realm, "reset", ports.newId());
    const record = withOrigin(binned.realm, origin);
    await this.swaps.run(realm.id, { id: scratchId, place: "scratch" }, { binned, record, paymentId });

    this.services.history.record("reset", actor, realm);
    ports.log.info(`${actor.name} reset the realm ${realm.id}. Its old world is in the bin as ${binned.id}.`);
    for (const playerId of audience)
      this.services.network.post.tell(playerId, message("reset.notice", { realm: realm.title }));
    return message("reset.done", { realm: realm.title, time: timeSpan(ownership.bin.keepFor) });
  }
}

function withOrigin(record: Realm, origin: Origin): Realm {
  return { ...record, ...origin, profile: { ...record.profile, arrival: undefined } };
}
