import { TitleHandler } from "../display/TitleHandler.ts";
import type { Message } from "../messages/message.ts";
import type { Icon, MenuWindow } from "./ports.ts";

/** What a menu looks like at one moment. */
export interface Drawing {
  readonly title: Message;
  readonly icons: readonly (Icon | undefined)[];
}

/** One window, and what it has been sent. */
export class Screen {
  private readonly title: TitleHandler;
  private icons: readonly (Icon | undefined)[];

  constructor(
    readonly window: MenuWindow,
    first: Drawing,
  ) {
    this.title = new TitleHandler(window, first.title);
    this.icons = first.icons;
  }

  fits({ icons }: Drawing): boolean {
    return icons.length === this.icons.length;
  }

  /** Sends only what has changed. */
  show({ title, icons }: Drawing): void {
    icons.forEach((icon, slot) => {
      if (!isSame(icon, this.icons[slot])) this.window.show(slot, icon);
    });
    this.icons = icons;
    this.title.set(title);
  }
}

function isSame(one: Icon | undefined, other: Icon | undefined): boolean {
  if (one === undefined || other === undefined) return one === other;
  return (
    one.material === other.material &&
    one.amount === other.amount &&
    one.name === other.name &&
    one.modelData === other.modelData &&
    one.glows === other.glows &&
    one.headOf === other.headOf &&
    one.stack === other.stack &&
    one.lore.length === other.lore.length &&
    one.lore.every((line, index) => line === other.lore[index])
  );
}
