package dev.charmingrealm.api;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.bukkit.World;
import org.bukkit.entity.Player;
import org.bukkit.plugin.Plugin;

/**
 * Charming Realm, for other plugins: {@code getServer().getServicesManager().load(RealmService.class)}.
 *
 * <p>Call it on the main thread, where its futures also complete. So never wait for one with {@code join} or
 * {@code get}. A call that is refused fails its future with a {@link RealmException}. Changes are made with the
 * console's authority.
 */
public interface RealmService {
    /** Empty for a world that is no realm. */
    Optional<Realm> getRealm(World world);

    CompletableFuture<Optional<Realm>> find(UUID realmId);

    /** The realms that the player owns, then those that they belong to. */
    CompletableFuture<List<Realm>> findRealmsOf(UUID playerId);

    /** On this server, free of charge and within the owner's limit. The owner must have logged in once. */
    CompletableFuture<Realm> create(UUID ownerId, String preset);

    /** It is unloaded again once it has been empty for a while. In a network, only its host can load it. */
    CompletableFuture<World> load(UUID realmId);

    /** As {@code /realm visit} does: only if the player may enter, and to another server if need be. */
    CompletableFuture<Void> teleport(Player player, UUID realmId);

    /** {@link Role#OWNER} transfers the realm to one of its members. No invitation is needed. */
    CompletableFuture<Void> setRole(UUID realmId, UUID playerId, Role role);

    /** A right is named as for {@code /realm allow}, such as {@code build}. */
    CompletableFuture<Void> setRight(UUID realmId, Role role, String right, boolean isAllowed);

    CompletableFuture<Void> setPublic(UUID realmId, boolean isPublic);

    /** The name and the value are as for {@code /realm set}. */
    CompletableFuture<Void> setSetting(UUID realmId, String name, String value);

    /** Adds {@code /realm <name>}, until the plugin is disabled. With an empty permission, anyone may use it. */
    void registerCommand(Plugin plugin, String name, String description, String permission, SubCommand command);

    /** Adds a list that menu files can name as a button's {@code type}, until the plugin is disabled. */
    void registerButtonType(Plugin plugin, String name, ButtonType type);

    /** Adds a menu in the format of the menu files, until the plugin is disabled. A file of that name comes first. */
    void registerMenu(Plugin plugin, String name, String yaml);

    /** Opens a menu that is about no realm. */
    CompletableFuture<Void> openMenu(Player player, String name);

    CompletableFuture<Void> openRealmMenu(Player player, String name, UUID realmId);
}
