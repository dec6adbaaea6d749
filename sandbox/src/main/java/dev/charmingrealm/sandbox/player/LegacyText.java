package dev.charmingrealm.sandbox.player;

import java.util.Objects;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.serializer.legacy.LegacyComponentSerializer;

/** Text with § colour codes, the hexadecimal §x form included. */
final class LegacyText {
    private static final LegacyComponentSerializer FORMAT = LegacyComponentSerializer.builder()
        .hexColors()
        .useUnusualXRepeatedCharacterHexFormat()
        .build();

    private LegacyText() {
    }

    static Component parse(String text) {
        return FORMAT.deserialize(Objects.requireNonNullElse(text, ""));
    }
}
