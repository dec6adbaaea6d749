package caller;

import dev.charmingrealm.api.Realm;
import dev.charmingrealm.api.RealmCreateEvent;
import dev.charmingrealm.api.RealmDeleteEvent;
import dev.charmingrealm.api.RealmEnterEvent;
import dev.charmingrealm.api.RealmException;
import dev.charmingrealm.api.RealmFinishCreateEvent;
import dev.charmingrealm.api.RealmFlowerEvent;
import dev.charmingrealm.api.RealmGiftEvent;
import dev.charmingrealm.api.RealmLeaveEvent;
import dev.charmingrealm.api.RealmLoadEvent;
import dev.charmingrealm.api.RealmRoleChangeEvent;
import dev.charmingrealm.api.RealmService;
import dev.charmingrealm.api.RealmUnloadEvent;
import dev.charmingrealm.api.RealmUpgradeEvent;
import dev.charmingrealm.api.Role;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.bukkit.World;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.event.Cancellable;
import org.bukkit.event.Event;
import org.bukkit.event.EventPriority;
import org.bukkit.event.Listener;
import org.bukkit.plugin.java.JavaPlugin;

/** Calls the service as the console tells it to, and logs every event. */
public final class Caller extends JavaPlugin implements Listener {
    private RealmService realms;
    private boolean cancels;

    @Override
    public void onEnable() {
        realms = getServer().getServicesManager().load(RealmService.class);
        for (Class<? extends Event> type : Arrays.asList(RealmCreateEvent.class, RealmFinishCreateEvent.class,
                RealmLoadEvent.class, RealmUnloadEvent.class, RealmEnterEvent.class, RealmLeaveEvent.class,
                RealmRoleChangeEvent.class, RealmUpgradeEvent.class, RealmFlowerEvent.class, RealmGiftEvent.class,
                RealmDeleteEvent.class)) {
            getServer().getPluginManager()
                    .registerEvent(type, this, EventPriority.NORMAL, (listener, event) -> see(event), this);
        }
    }

    private void see(Event event) {
        getLogger().info("saw " + event.getEventName());
        if (cancels && event instanceof Cancellable) {
            ((Cancellable) event).setCancelled(true);
        }
    }

    @Override
    public boolean onCommand(CommandSender sender, Command command, String label, String[] words) {
        call(words).whenComplete((result, error) -> {
            Throwable cause = error == null || error instanceof RealmException ? error : error.getCause();
            Object refusal = cause instanceof RealmException ? "refused " + ((RealmException) cause).getKey() : cause;
            getLogger().info("gave " + (error == null ? result : refusal));
        });
        return true;
    }

    private CompletableFuture<?> call(String[] words) {
        switch (words[0]) {
            case "cancel":
                cancels = Boolean.parseBoolean(words[1]);
                return CompletableFuture.completedFuture(cancels);
            case "create":
                return realms.create(idOf(words[1]), words[2]).thenApply(Realm::getOwnerName);
            case "realms":
                return realms.findRealmsOf(idOf(words[1]))
                        .thenApply(all -> all.stream().map(Realm::getOwnerName).collect(Collectors.toList()));
            default:
                return realms.findRealmsOf(idOf(words[1])).thenCompose(all -> callAbout(all.get(0), words));
        }
    }

    private CompletableFuture<?> callAbout(Realm realm, String[] words) {
        UUID id = realm.getId();
        switch (words[0]) {
            case "load":
                return realms.load(id).thenApply(World::getName);
            case "public":
                return realms.setPublic(id, true);
            case "visit":
                return realms.teleport(getServer().getPlayerExact(words[2]), id);
            case "role":
                return realms.setRole(id, idOf(words[2]), Role.valueOf(words[3]));
            case "right":
                return realms.setRight(id, Role.valueOf(words[2]), words[3], Boolean.parseBoolean(words[4]));
            case "set":
                return realms.setSetting(id, words[2], words[3]);
            default:
                UUID player = idOf(words[2]);
                return CompletableFuture.completedFuture(realm.getRole(player) + " " + realm.hasRight(player, "build"));
        }
    }

    private UUID idOf(String name) {
        return getServer().getPlayerExact(name).getUniqueId();
    }
}
