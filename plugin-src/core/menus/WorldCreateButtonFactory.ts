import { message, type Message } from "../messages/message.ts";
import type { Preset } from "../presets/preset.ts";
import type { Services } from "../services.ts";
import { BaseButtonFactory } from "./BaseButtonFactory.ts";
import type { CharmGUIBase } from "./CharmGUIBase.ts";
import type { Entry } from "./entry.ts";
import { labelOf } from "./labels.ts";
import { priceLock } from "./locks.ts";

/** Adds the presets, each with its price and what keeps the player from it. */
export class WorldCreateButtonFactory extends BaseButtonFactory {
  constructor(private readonly services: Services) {
    super();
    this.register("WORLD_CREATE", {
      isList: true,
      entries: (menu) => services.presets.all().map((preset) => this.entryOf(menu, preset)),
    });
  }

  private entryOf(menu: CharmGUIBase, preset: Preset): Entry {
    const { name, icon, price } = preset;
    return {
      item: icon,
      words: { preset: name },
      values: { preset: labelOf(this.services, name), price: this.services.payments.describe(price) },
      lock: this.lockOf(menu, preset),
    };
  }

  private lockOf({ viewerId, realm }: CharmGUIBase, preset: Preset): Message | undefined {
    const { cache, generator, ownership, presets } = this.services;
    if (generator.isCreating(viewerId)) return message("lock.creating");
    if (!presets.mayUse(viewerId, preset)) return message("lock.permission", { permission: preset.permission });
    // With a realm, the preset is for a reset.
    if (realm === undefined) {
      const limit = ownership.allowance.limitOf(viewerId);
      const owned = cache.all().filter(({ roster }) => roster.ownerId === viewerId).length;
      if (owned >= limit) return message("lock.allowance", { limit: `${limit}` });
    }
    return priceLock(this.services, viewerId, preset.price);
  }
}
