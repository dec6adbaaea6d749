package dev.charmingrealm.sandbox.api;

import java.util.Locale;
import java.util.regex.Pattern;
import org.bukkit.ChatColor;

public final class ChatColorBodies {
    /** In the order of the constants. */
    private static final String CODES = "0123456789abcdefklmnor";
    private static final String ANY_CODE = "([0-9a-fk-orxA-FK-ORX])";

    private ChatColorBodies() {
    }

    public static char getChar(ChatColor colour) {
        return CODES.charAt(colour.ordinal());
    }

    public static String toString(ChatColor colour) {
        return "§" + getChar(colour);
    }

    public static String stripColor(String text) {
        return text == null ? null : text.replaceAll("§" + ANY_CODE, "");
    }

    public static String translateAlternateColorCodes(char marker, String text) {
        if (text == null) {
            throw new IllegalArgumentException("Cannot translate null text");
        }
        return Pattern.compile(Pattern.quote(String.valueOf(marker)) + ANY_CODE)
            .matcher(text)
            .replaceAll(code -> "§" + code.group(1).toLowerCase(Locale.ROOT));
    }
}
