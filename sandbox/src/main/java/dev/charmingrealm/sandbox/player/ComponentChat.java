package dev.charmingrealm.sandbox.player;

import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.serializer.gson.GsonComponentSerializer;
import net.md_5.bungee.api.ChatMessageType;
import net.md_5.bungee.api.chat.BaseComponent;
import net.md_5.bungee.chat.ComponentSerializer;
import net.minestom.server.network.packet.server.play.SystemChatPacket;
import org.bukkit.entity.Player;

/** Models Player.Spigot's messages. As on Spigot they travel as JSON, so hover and click events reach the client. */
final class ComponentChat extends Player.Spigot {
    private final Avatar avatar;

    ComponentChat(Avatar avatar) {
        this.avatar = avatar;
    }

    @Override
    public void respawn() {
        avatar.respawn();
    }

    @Override
    public void sendMessage(BaseComponent component) {
        sendMessage(ChatMessageType.SYSTEM, component);
    }

    @Override
    public void sendMessage(BaseComponent... components) {
        sendMessage(ChatMessageType.SYSTEM, components);
    }

    @Override
    public void sendMessage(ChatMessageType position, BaseComponent component) {
        sendMessage(position, new BaseComponent[] {component});
    }

    @Override
    public void sendMessage(ChatMessageType position, BaseComponent... components) {
        if (avatar.isConnected()) {
            Component text = GsonComponentSerializer.gson().deserialize(ComponentSerializer.toString(components));
            avatar.sendPacket(new SystemChatPacket(text, position == ChatMessageType.ACTION_BAR));
        }
    }
}
