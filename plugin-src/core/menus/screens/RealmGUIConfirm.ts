import { message } from "../../messages/message.ts";
import { CharmGUIBase } from "../CharmGUIBase.ts";
import type { Entry } from "../entry.ts";

/** Shows what a command has asked, for `/realm confirm` to answer. */
export class RealmGUIConfirm extends CharmGUIBase {
  protected override describe(): Entry {
    return { values: { question: this.canvas.question ?? message("confirm.nothing") } };
  }
}
