package watcher;

import dev.charmingrealm.api.RealmCreateEvent;
import dev.charmingrealm.api.RealmFinishCreateEvent;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.bukkit.World;
import org.bukkit.WorldCreator;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.event.EventHandler;
import org.bukkit.event.Listener;
import org.bukkit.event.player.PlayerTeleportEvent;
import org.bukkit.event.world.WorldLoadEvent;
import org.bukkit.event.world.WorldUnloadEvent;
import org.bukkit.generator.ChunkGenerator;
import org.bukkit.plugin.java.JavaPlugin;

/** Another plugin, in plain Java. What it does to a creation or a teleport depends on the player's name. */
public final class Watcher extends JavaPlugin implements Listener {
    private final List<WeakReference<World>> unloaded = new ArrayList<>();
    private String lastCreator = "";

    @Override
    public void onEnable() {
        getServer().getPluginManager().registerEvents(this, this);
    }

    @EventHandler
    public void onCreate(RealmCreateEvent event) {
        lastCreator = event.getPlayer().getName();
        getLogger().info("create " + event.getRealmId() + " " + event.getPreset() + " " + lastCreator);
        event.setCancelled(lastCreator.equals("Cancelled") || lastCreator.equals("Lobbyist"));
        if (lastCreator.equals("Kicked")) {
            event.getPlayer().kickPlayer("Bye");
        } else if (lastCreator.equals("Stopper")) {
            getServer().shutdown();
        } else if (lastCreator.equals("Lobbyist")) {
            getServer().createWorld(new WorldCreator("lobby").generator(new ChunkGenerator() {}));
        }
    }

    @EventHandler
    public void onLoad(WorldLoadEvent event) {
        World world = event.getWorld();
        getLogger().info("load " + world.getName() + " keepSpawn=" + world.getKeepSpawnInMemory() + " "
            + world.getEnvironment());
        if (lastCreator.equals("Crasher")) {
            Runtime.getRuntime().halt(1);
        }
    }

    @EventHandler
    public void onUnload(WorldUnloadEvent event) {
        getLogger().info("unload " + event.getWorld().getName());
        unloaded.add(new WeakReference<>(event.getWorld()));
    }

    @Override
    public boolean onCommand(CommandSender sender, Command command, String label, String[] args) {
        System.gc();
        long held = unloaded.stream().filter(world -> world.get() != null).count();
        getLogger().info("unloaded " + unloaded.size() + ", held " + held);
        return true;
    }

    @EventHandler
    public void onTeleport(PlayerTeleportEvent event) {
        if (event.getPlayer().getName().equals("Stuck") && event.getFrom().getWorld().getName().startsWith("realms/")) {
            event.setCancelled(true);
        }
    }

    @EventHandler
    public void onFinish(RealmFinishCreateEvent event) {
        getLogger().info("finish " + event.getRealmId() + " " + event.getPreset() + " " + event.getOwnerId());
    }
}
