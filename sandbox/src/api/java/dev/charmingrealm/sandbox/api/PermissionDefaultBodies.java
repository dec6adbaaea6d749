package dev.charmingrealm.sandbox.api;

import java.util.Locale;
import org.bukkit.permissions.PermissionDefault;

public final class PermissionDefaultBodies {
    private PermissionDefaultBodies() {
    }

    public static boolean getValue(PermissionDefault byDefault, boolean isOp) {
        return byDefault == PermissionDefault.TRUE || byDefault == (isOp ? PermissionDefault.OP
            : PermissionDefault.NOT_OP);
    }

    public static PermissionDefault getByName(String name) {
        String word = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z!]", "");
        if (word.equals("true") || word.equals("false")) {
            return PermissionDefault.valueOf(word.toUpperCase(Locale.ROOT));
        }
        if (word.matches("(is)?(op|operator|admin)")) {
            return PermissionDefault.OP;
        }
        return word.matches("(!|not)(op|operator|admin)") ? PermissionDefault.NOT_OP : null;
    }
}
