package dev.charmingrealm.sandbox.internals;

import java.util.Arrays;
import java.util.Objects;
import net.md_5.bungee.api.chat.BaseComponent;
import net.md_5.bungee.api.chat.TextComponent;
import net.md_5.bungee.chat.ComponentSerializer;

public final class CraftChatMessage {
    private CraftChatMessage() {
    }

    /** One component for each line. */
    public static IChatBaseComponent[] fromString(String text) {
        return Arrays.stream(Objects.requireNonNullElse(text, "").split("\n", -1))
            .map(CraftChatMessage::parse)
            .toArray(IChatBaseComponent[]::new);
    }

    public static IChatBaseComponent fromStringOrNull(String text) {
        return text == null || text.isEmpty() ? null : fromString(text)[0];
    }

    private static IChatBaseComponent parse(String line) {
        BaseComponent[] parts = TextComponent.fromLegacyText(line);
        return IChatBaseComponent.ofJson(ComponentSerializer.toString(new TextComponent(parts)));
    }
}
