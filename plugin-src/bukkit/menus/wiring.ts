import { listen, Shared } from "charming-realm/kit";
import { Class } from "java:java.lang";
import type { Field } from "java:java.lang.reflect";
import { UUID } from "java:java.util";
import { Sound } from "java:org.bukkit";
import type { Player } from "java:org.bukkit.entity";
import type { Icon, MenusPorts, MenuWindow } from "../../core/menus/ports.ts";
import type { Message } from "../../core/messages/message.ts";
import type { Services } from "../../core/services.ts";
import type { Host } from "../host.ts";
import { ChatListener } from "./chat-listener.ts";
import { Icons } from "./icons.ts";
import { MenuListener } from "./menu-listener.ts";
import { Windows } from "./windows.ts";

export class BukkitMenus implements MenusPorts {
  private readonly windows: Windows;
  private readonly asked = new Shared<readonly string[]>([]);
  private readonly sounds = soundFields();

  constructor(private readonly host: Host) {
    this.windows = new Windows(host, new Icons(host.plugin));
  }

  connect({ menus, throttle }: Services): void {
    const { plugin } = this.host;
    listen(
      plugin,
      new MenuListener(plugin, this.windows, menus, throttle),
      new ChatListener(plugin, this.asked, menus),
    );
  }

  soundNames(): readonly string[] {
    return [...this.sounds.keys()];
  }

  word(playerId: string, text: Message): string {
    const player = this.find(playerId);
    return player === null ? "" : this.host.chat.legacyText(player, text);
  }

  open(playerId: string, title: string, icons: readonly (Icon | undefined)[]): MenuWindow | undefined {
    const player = this.find(playerId);
    // A sleeping player's client shows the bed's screen in its place, and tells the server nothing.
    return player === null || player.isDead() || player.isSleeping()
      ? undefined
      : this.windows.open(player, title, icons);
  }

  playSound(playerId: string, name: string): void {
    const player = this.find(playerId);
    if (player === null) return;
    const sound = this.sounds.get(name)?.get(null);
    if (sound instanceof Sound) player.playSound(player.getLocation(), sound, VOLUME, 1);
    else player.playSound(player.getLocation(), name, VOLUME, 1);
  }

  /** As if typed, so that other plugins' guards on commands hold. */
  runAsPlayer(playerId: string, command: string): void {
    this.find(playerId)?.chat(`/${command}`);
  }

  runAsConsole(command: string): void {
    const { server } = this.host;
    server.dispatchCommand(server.getConsoleSender(), command);
  }

  awaitChatOf(playerIds: readonly string[]): void {
    this.asked.set([...playerIds]);
  }

  private find(playerId: string): Player | null {
    return this.host.server.getPlayer(UUID.fromString(playerId));
  }
}

const VOLUME = 0.5;

/** By reflection, since `Sound` is an enum on some servers and an interface on others. */
function soundFields(): Map<string, Field> {
  const type = Class.forName("org.bukkit.Sound");
  return new Map(
    [...type.getFields()].filter((field) => field.getType() === type).map((field) => [field.getName(), field]),
  );
}
