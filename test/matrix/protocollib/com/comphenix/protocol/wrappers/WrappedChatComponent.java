package com.comphenix.protocol.wrappers;

import com.comphenix.protocol.utility.Internals;
import java.util.Arrays;
import net.md_5.bungee.api.chat.TextComponent;
import net.md_5.bungee.chat.ComponentSerializer;

public class WrappedChatComponent {
    private final Object handle;

    private WrappedChatComponent(Object handle) {
        this.handle = handle;
    }

    public static WrappedChatComponent fromHandle(Object handle) {
        return new WrappedChatComponent(Internals.textClass().cast(handle));
    }

    public static WrappedChatComponent fromJson(String json) {
        return fromHandle(
            Internals.call(() -> Internals.textClass().getMethod("ofJson", String.class).invoke(null, json)));
    }

    /** Colour codes stay as they are. */
    public static WrappedChatComponent fromText(String text) {
        return fromJson(ComponentSerializer.toString(new TextComponent(text)));
    }

    public static WrappedChatComponent[] fromChatMessage(String message) {
        return Arrays.stream(Internals.parseText(message)).map(WrappedChatComponent::fromHandle)
            .toArray(WrappedChatComponent[]::new);
    }

    // From 4.7.0:
    public static WrappedChatComponent fromLegacyText(String message) {
        return fromJson(ComponentSerializer.toString(TextComponent.fromLegacyText(message)));
    }
    // End.

    public Object getHandle() {
        return handle;
    }
}
