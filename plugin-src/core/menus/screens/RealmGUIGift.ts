import { LONGEST_NOTE, type Parcel } from "../../gifts/index.ts";
import { message } from "../../messages/message.ts";
import { Refusal } from "../../messages/refusal.ts";
import { typedText } from "../../ownership/typed-text.ts";
import { CharmGUIBase } from "../CharmGUIBase.ts";
import type { Action } from "../definition.ts";
import type { Entry } from "../entry.ts";

/** The chosen item is only shown here. It stays in the viewer's inventory until it is sent. */
export class RealmGUIGift extends CharmGUIBase {
  private parcel: Parcel | undefined;
  private note: string | undefined;

  override enter(_text: string | undefined): void {
    this.parcel = undefined;
    this.note = undefined;
  }

  override get takesItems(): boolean {
    return true;
  }

  override choose(slot: number): void {
    this.parcel = this.services.gifts.wrap(this.viewerId, slot);
  }

  override stacks(): readonly Entry[] {
    return this.parcel === undefined ? [] : [{ stack: this.parcel.item }];
  }

  override async perform({ verb }: Action, _entry: Entry): Promise<void> {
    if (verb === "send") return this.send();
    this.services.menus.prompts.ask(this, "argument.note", async (text) => {
      this.note = typedText(text, LONGEST_NOTE);
    });
  }

  protected override describe(): Entry {
    return {
      values: { note: this.note ?? message("words.no-note") },
      conditions: { empty: this.parcel === undefined, "has-note": this.note !== undefined },
    };
  }

  private async send(): Promise<void> {
    const { parcel, note, viewerId } = this;
    if (parcel === undefined) throw new Refusal(message("gift.choose"));
    const { sender } = this.canvas;
    sender.tell(
      await this.services.gifts.send(this.actor, { id: viewerId, name: sender.name }, this.realm!.id, parcel, note),
    );
    this.enter(undefined);
  }
}
