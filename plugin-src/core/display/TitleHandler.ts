import type { Message } from "../messages/message.ts";
import type { TitledWindow } from "./ports.ts";

/** Changes the title of one open menu, without reopening it if the server allows. */
export class TitleHandler {
  private shown: string;

  /** `title` is the one that the window was opened with. */
  constructor(
    private readonly window: TitledWindow,
    title: Message,
  ) {
    this.shown = window.word(title);
  }

  /** Returns whether the player now sees that title. */
  set(title: Message): boolean {
    // A title for a closed menu would open a screen that the server knows nothing of.
    if (!this.window.isOpen()) return false;
    const text = this.window.word(title);
    if (text === this.shown) return true;
    if (!this.window.retitle(text)) {
      // Reopening would take the item off the cursor, and 1.16 throws it on the ground.
      if (this.window.holdsItem()) return false;
      this.window.reopen(text);
    }
    this.shown = text;
    return true;
  }
}
