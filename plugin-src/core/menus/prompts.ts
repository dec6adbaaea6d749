import type { MessageKey } from "../messages/keys.ts";
import { message } from "../messages/message.ts";
import { MINUTE } from "../messages/time-span.ts";
import type { Ports } from "../ports.ts";
import { plain } from "../spelling.ts";
import type { CharmGUIBase } from "./CharmGUIBase.ts";

const PATIENCE = MINUTE;
const CANCEL = /^(cancel|取消)$/;

interface Prompt {
  readonly menu: CharmGUIBase;
  readonly take: (text: string) => Promise<unknown>;
  readonly expiresAt: number;
}

/** Asks for a line of chat, where a click cannot say it, and then opens the menu again. */
export class Prompts {
  private readonly waiting = new Map<string, Prompt>();

  constructor(private readonly ports: Ports) {}

  ask(menu: CharmGUIBase, what: MessageKey, take: (text: string) => Promise<unknown>): void {
    menu.canvas.close();
    menu.canvas.sender.tell(message("menu.prompt", { what: message(what) }));
    this.waiting.set(menu.viewerId, { menu, take, expiresAt: Date.now() + PATIENCE });
    this.publish();
  }

  async answer(playerId: string, text: string): Promise<void> {
    const prompt = this.waiting.get(playerId);
    if (prompt === undefined) return;
    this.drop(playerId);
    const { menu, take } = prompt;
    try {
      if (!CANCEL.test(plain(text))) await take(text);
    } finally {
      if (menu.canvas.current === undefined) await menu.canvas.moveTo(menu);
    }
  }

  drop(playerId: string): void {
    if (this.waiting.delete(playerId)) this.publish();
  }

  /** The player is told, or their next line would go to everyone unawares. */
  dropExpired(): void {
    for (const [playerId, { expiresAt }] of [...this.waiting]) {
      if (expiresAt > Date.now()) continue;
      this.drop(playerId);
      this.ports.players.tell(playerId, message("menu.prompt-expired"));
    }
  }

  private publish(): void {
    this.ports.menus.awaitChatOf([...this.waiting.keys()]);
  }
}
