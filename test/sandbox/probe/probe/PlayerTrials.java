package probe;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.md_5.bungee.chat.ComponentSerializer;
import org.bukkit.Bukkit;
import org.bukkit.ChatColor;
import org.bukkit.NamespacedKey;
import org.bukkit.entity.Player;
import org.bukkit.persistence.PersistentDataType;
import org.bukkit.plugin.java.JavaPlugin;

/** The first argument of each is a player's name. */
final class PlayerTrials {
    private PlayerTrials() {
    }

    static void addTo(Map<String, Probe.Trial> trials) {
        NamespacedKey key = new NamespacedKey(JavaPlugin.getPlugin(Probe.class), "Note");
        trials.put("send", args -> player(args).teleport(Bukkit.getWorld(args[1]).getSpawnLocation().add(0.5, 0, 0.5)));
        trials.put("rights", args -> Stream.of("everyone", "child", "op", "guests", "nobody", "undeclared")
            .filter(name -> player(args).hasPermission("probe." + name))
            .collect(Collectors.toList()));
        trials.put("colours", args -> {
            player(args).sendMessage(ChatColor.translateAlternateColorCodes('&', "&Cred\n&x&1&2&a&b&3&4hex"));
            return "sent";
        });
        trials.put("locale", args -> player(args).getLocale());
        trials.put("link", args -> {
            player(args).spigot().sendMessage(ComponentSerializer.parse(args[1]));
            return "sent";
        });
        trials.put("note", args -> {
            if (args.length > 1) {
                player(args).getPersistentDataContainer().set(key, PersistentDataType.STRING, args[1]);
            }
            return player(args).getPersistentDataContainer().get(key, PersistentDataType.STRING);
        });
        trials.put("kick", args -> {
            Player player = player(args);
            player.kickPlayer("Out");
            return "online=" + player.isOnline();
        });
    }

    private static Player player(String[] args) {
        return Bukkit.getPlayerExact(args[0]);
    }
}
