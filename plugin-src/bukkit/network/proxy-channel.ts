import {
  ByteArrayInputStream,
  ByteArrayOutputStream,
  DataInputStream,
  DataOutputStream,
  IOException,
} from "java:java.io";
import { StandardCharsets } from "java:java.nio.charset";
import { MessageDigest } from "java:java.security";
import { Base64, UUID } from "java:java.util";
import { Mac } from "java:javax.crypto";
import { SecretKeySpec } from "java:javax.crypto.spec";
import type { Player } from "java:org.bukkit.entity";
import type { Plugin } from "java:org.bukkit.plugin";
import type { PluginMessageListener } from "java:org.bukkit.plugin.messaging";
import type { JavaArray } from "java:realmc";
import { MINUTE } from "../../core/messages/time-span.ts";
import type { ProxyChannel } from "../../core/network/ports.ts";
import type { RequestKind } from "../../core/network/request-store.ts";
import { RecentMap } from "../../core/recent-map.ts";

const CHANNEL = "BungeeCord";
/** How the server lists it among a player's channels differs between versions. */
const CHANNEL_NAMES: readonly string[] = [CHANNEL, "bungeecord:main"];
const TAG = "CharmingRealm";
/** It is judged by the receiver's clock, which only costs speed where that is wrong. */
const FRESH_FOR = MINUTE;

/** The BungeeCord channel, which Velocity speaks too. Without a proxy any client can write to it, so it carries no orders. */
export class BungeeChannel implements ProxyChannel, PluginMessageListener {
  private secret: string | undefined;
  private onNudge: () => void = () => {};
  private readonly seen = new RecentMap<boolean>(10_000);

  constructor(private readonly plugin: Plugin) {}

  open(secret: string, onNudge: () => void): void {
    const messenger = this.plugin.getServer().getMessenger();
    if (this.secret === undefined) {
      messenger.registerOutgoingPluginChannel(this.plugin, CHANNEL);
      messenger.registerIncomingPluginChannel(this.plugin, CHANNEL, this);
    }
    this.secret = secret;
    this.onNudge = onNudge;
  }

  connect(playerId: string, server: string): boolean {
    const player = this.plugin.getServer().getPlayer(UUID.fromString(playerId));
    if (player === null || !this.canCarry(player)) return false;
    player.sendPluginMessage(this.plugin, CHANNEL, bytesOf(["Connect", server], undefined));
    return true;
  }

  nudge(server: string, kind: RequestKind, id: string): void {
    const carrier = [...this.plugin.getServer().getOnlinePlayers()].find((player) => this.canCarry(player));
    const text = `${kind},${id},${Date.now() + FRESH_FOR}`;
    const payload = bytesOf([text, this.signatureOf(text)], undefined);
    carrier?.sendPluginMessage(this.plugin, CHANNEL, bytesOf(["Forward", server, TAG], payload));
  }

  onPluginMessageReceived(_channel: string, _carrier: Player, bytes: JavaArray<number>): void {
    try {
      const input = new DataInputStream(new ByteArrayInputStream(bytes));
      if (input.readUTF() !== TAG || input.readShort() !== input.available()) return;
      const [text, signature] = [input.readUTF(), input.readUTF()];
      if (!MessageDigest.isEqual(bytesOf([signature], undefined), bytesOf([this.signatureOf(text)], undefined))) return;
      if (Number(text.split(",")[2]) < Date.now() || this.seen.get(text) !== undefined) return;
      this.seen.set(text, true);
      this.onNudge();
    } catch (error) {
      // It is cut off, or another plugin's.
      if (!(error instanceof IOException)) throw error;
    }
  }

  /** A server drops a message in silence until the proxy has registered the channel, and throws for a disabled plugin. */
  private canCarry(player: Player): boolean {
    return this.plugin.isEnabled() && CHANNEL_NAMES.some((name) => player.getListeningPluginChannels().contains(name));
  }

  private signatureOf(text: string): string {
    const mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(bytesOf([this.secret ?? ""], undefined), "HmacSHA256"));
    mac.update(StandardCharsets.UTF_8.encode(text));
    return Base64.getEncoder().encodeToString(mac.doFinal());
  }
}

function bytesOf(texts: readonly string[], payload: JavaArray<number> | undefined): JavaArray<number> {
  const bytes = new ByteArrayOutputStream();
  const output = new DataOutputStream(bytes);
  for (const text of texts) output.writeUTF(text);
  if (payload !== undefined) {
    output.writeShort(payload.length);
    output.write(payload, 0, payload.length);
  }
  return bytes.toByteArray();
}
