package dev.charmingrealm.api;

import java.util.List;
import java.util.Optional;
import org.bukkit.entity.Player;

/** A list in a menu. */
@FunctionalInterface
public interface ButtonType {
    /** It is asked at each drawing, about once a second, so answer from memory. */
    List<MenuEntry> getEntries(Player viewer, Optional<Realm> realm);
}
