import type { Gift } from "../../gifts/ports.ts";
import { message } from "../../messages/message.ts";
import { dateOf } from "../../social/VisitStatistic.ts";
import { CharmGUIBase } from "../CharmGUIBase.ts";
import type { Action } from "../definition.ts";
import type { Entry } from "../entry.ts";

export class RealmGUIInbox extends CharmGUIBase {
  private gifts: readonly Gift[] = [];

  override stacks(): readonly Entry[] {
    return this.gifts.map((gift): Entry => ({
      gift,
      stack: gift.item,
      values: {
        player: gift.sender.name,
        note: gift.note ?? message("words.no-note"),
        date: dateOf(this.services.social.dayOf(gift.sentAt)),
      },
      conditions: { "has-note": gift.note !== undefined },
    }));
  }

  override async perform(_action: Action, { gift }: Entry): Promise<void> {
    if (gift !== undefined) this.canvas.sender.tell(await this.services.gifts.claim(this.actor, this.viewerId, gift));
  }

  protected override async load(): Promise<void> {
    this.gifts = await this.services.ports.gifts.store.waitingIn(this.realm!.id);
  }

  protected override describe(): Entry {
    return {
      values: { count: `${this.gifts.length}`, room: `${this.services.configuration.settings.gifts.inboxSize}` },
    };
  }
}
