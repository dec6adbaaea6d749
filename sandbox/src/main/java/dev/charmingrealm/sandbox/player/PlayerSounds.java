package dev.charmingrealm.sandbox.player;

import java.util.Locale;
import net.kyori.adventure.key.Key;
import net.kyori.adventure.sound.Sound.Source;
import net.minestom.server.sound.SoundEvent;
import org.bukkit.Location;
import org.bukkit.Sound;

/** The part of Player for what only they hear. */
public final class PlayerSounds {
    private final Avatar avatar;

    PlayerSounds(Avatar avatar) {
        this.avatar = avatar;
    }

    /** One that a 1.20.1 client lacks is not sent. */
    public void playSound(Location place, Sound sound, float volume, float pitch) {
        SoundEvent.values().stream()
            .filter(event -> event.key().value().replace('.', '_').toUpperCase(Locale.ROOT).equals(sound.name()))
            .forEach(event -> playSound(place, event.name(), volume, pitch));
    }

    /** It throws for text that is no key, as the game does. */
    public void playSound(Location place, String key, float volume, float pitch) {
        var sound = net.kyori.adventure.sound.Sound.sound(Key.key(key), Source.MASTER, volume, pitch);
        avatar.playSound(sound, place.getX(), place.getY(), place.getZ());
    }
}
