package probe;

import org.bukkit.Location;
import org.bukkit.Material;
import org.bukkit.event.EventHandler;
import org.bukkit.event.Listener;
import org.bukkit.event.block.BlockBreakEvent;
import org.bukkit.event.block.BlockPlaceEvent;
import org.bukkit.event.player.PlayerChangedWorldEvent;
import org.bukkit.event.player.PlayerJoinEvent;
import org.bukkit.event.player.PlayerQuitEvent;
import org.bukkit.event.player.PlayerTeleportEvent;
import org.bukkit.event.world.WorldInitEvent;
import org.bukkit.event.world.WorldLoadEvent;
import org.bukkit.event.world.WorldSaveEvent;
import org.bukkit.event.world.WorldUnloadEvent;
import org.bukkit.plugin.Plugin;
import org.spigotmc.event.player.PlayerSpawnLocationEvent;

/** Logs events, and steps in where the name of a world or player, or the kind of a block, asks for it. */
final class Witness implements Listener {
    private final Plugin plugin;

    Witness(Plugin plugin) {
        this.plugin = plugin;
    }

    @EventHandler
    void on(WorldInitEvent event) {
        String name = event.getWorld().getName();
        event.getWorld().setKeepSpawnInMemory(name.equals("prepared"));
        note("init " + name);
    }

    @EventHandler
    void on(WorldLoadEvent event) {
        note("load " + event.getWorld().getName());
    }

    @EventHandler
    void on(WorldSaveEvent event) {
        note("save " + event.getWorld().getName());
    }

    @EventHandler
    void on(WorldUnloadEvent event) {
        event.setCancelled(event.getWorld().getName().equals("pinned"));
    }

    @EventHandler
    void on(PlayerSpawnLocationEvent event) {
        note("spawn " + event.getPlayer().getName() + " online=" + event.getPlayer().isOnline());
        if (event.getPlayer().getName().equals("Diverted")) {
            event.setSpawnLocation(new Location(plugin.getServer().getWorld("realms/a"), 40.5, 10, 40.5));
        }
    }

    @EventHandler
    void on(PlayerJoinEvent event) {
        note("join " + event.getPlayer().getName() + " " + event.getPlayer().getLocale());
    }

    @EventHandler
    void on(PlayerQuitEvent event) {
        boolean isPresent = event.getPlayer().getWorld().getPlayers().contains(event.getPlayer());
        note("quit " + event.getPlayer().getName() + " present=" + isPresent);
    }

    @EventHandler
    void on(PlayerTeleportEvent event) {
        event.setCancelled(event.getTo().getWorld().getName().equals("pinned"));
        note("teleport " + event.getCause());
    }

    @EventHandler
    void on(PlayerChangedWorldEvent event) {
        note("changed " + event.getFrom().getName() + " to " + event.getPlayer().getWorld().getName());
    }

    @EventHandler
    void on(BlockPlaceEvent event) {
        event.setCancelled(event.getBlock().getType() == Material.GOLD_BLOCK);
        note("place " + event.getBlockPlaced().getType() + " over " + event.getBlockReplacedState().getType());
    }

    @EventHandler
    void on(BlockBreakEvent event) {
        event.setCancelled(event.getBlock().getType() == Material.GLASS);
    }

    private void note(String text) {
        plugin.getLogger().info("event " + text);
    }
}
