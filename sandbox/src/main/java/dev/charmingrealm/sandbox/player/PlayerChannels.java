package dev.charmingrealm.sandbox.player;

import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.server.SandboxMessenger;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import net.minestom.server.network.packet.client.play.ClientPluginMessagePacket;
import org.bukkit.plugin.Plugin;

/** The part of Player for plugin messages. */
public final class PlayerChannels {
    private final Sandbox sandbox;
    private final Avatar avatar;
    /** As plugins name them. */
    private final Set<String> listening = new HashSet<>();

    PlayerChannels(Sandbox sandbox, Avatar avatar) {
        this.sandbox = sandbox;
        this.avatar = avatar;
    }

    public Set<String> getListeningPluginChannels() {
        return Set.copyOf(listening);
    }

    /** It is dropped in silence until the other end has registered the channel. */
    public void sendPluginMessage(Plugin plugin, String channel, byte[] message) {
        sandbox.messenger.requireSendable(plugin, channel, message);
        if (listening.contains(channel)) {
            avatar.sendPluginMessage(SandboxMessenger.corrected(channel), message);
        }
    }

    void receive(ClientPluginMessagePacket packet) {
        if (!packet.channel().equals("minecraft:register")) {
            sandbox.messenger.dispatch(avatar.player.api(), packet.channel(), packet.data());
            return;
        }
        for (String channel : new String(packet.data(), StandardCharsets.UTF_8).split("\0")) {
            boolean isProxys = channel.equals(SandboxMessenger.PROXY_CHANNEL);
            listening.add(isProxys ? SandboxMessenger.LEGACY_PROXY_CHANNEL : channel);
        }
    }
}
