package org.bukkit.potion;

public class PotionEffect {
    private final PotionEffectType type;

    public PotionEffect(PotionEffectType type, int duration, int amplifier) {
        this.type = type;
    }

    public PotionEffectType getType() {
        return type;
    }
}
