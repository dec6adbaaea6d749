package dev.charmingrealm.api;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.bukkit.World;

/** A realm. Keep its id rather than this object, which stays current only while the realm is in use. */
public interface Realm {
    UUID getId();

    UUID getOwnerId();

    String getOwnerName();

    /** Text that a player typed. */
    Optional<String> getName();

    boolean isPublic();

    int getLevel();

    /** The border's width, in blocks. */
    int getSize();

    long getFlowers();

    /** Empty unless it is loaded on this server. */
    Optional<World> getWorld();

    Role getRole(UUID playerId);

    /** None for {@link Role#VISITOR}, which everyone else is. */
    List<UUID> getPlayers(Role role);

    /** A right is named as for {@code /realm allow}, such as {@code build}. The staff's bypass counts. */
    boolean hasRight(UUID playerId, String right);

    /** The name and the value are as for {@code /realm set}. */
    String getSetting(String name);
}
