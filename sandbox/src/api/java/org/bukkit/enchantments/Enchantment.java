package org.bukkit.enchantments;

/** Only the one that makes an icon glow. */
public abstract class Enchantment {
    public static final Enchantment LURE = new Lure();

    /** The API's own constructor differs between versions. */
    Enchantment(Void unused) {
    }

    private static final class Lure extends Enchantment {
        Lure() {
            super((Void) null);
        }
    }
}
