import { UUID } from "java:java.util";
import { Server } from "java:org.bukkit";
import { BarColor, BarStyle, BossBar } from "java:org.bukkit.boss";
import type { Message } from "../core/messages/message.ts";
import type { Bars } from "../core/ports.ts";
import type { Chat } from "./chat.ts";

/** A bar holds its player, so each must be hidden when they quit. */
export class BukkitBars implements Bars {
  private readonly bars = new Map<string, BossBar>();

  constructor(
    private readonly server: Server,
    private readonly chat: Chat,
  ) {}

  show(playerId: string, title: Message, share: number): void {
    const player = this.server.getPlayer(UUID.fromString(playerId));
    if (player === null) return;
    const text = this.chat.legacyText(player, title);
    // An owner silences a message by emptying it.
    if (text === "") {
      this.hide(playerId);
      return;
    }
    const shown = this.bars.get(playerId);
    const bar = shown ?? this.server.createBossBar(text, BarColor.GREEN, BarStyle.SOLID);
    bar.setProgress(Math.min(Math.max(share, 0), 1));
    if (shown === undefined) bar.addPlayer(player);
    else bar.setTitle(text);
    this.bars.set(playerId, bar);
  }

  hide(playerId: string): void {
    this.bars.get(playerId)?.removeAll();
    this.bars.delete(playerId);
  }
}
