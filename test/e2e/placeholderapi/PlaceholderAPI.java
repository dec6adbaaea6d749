package me.clip.placeholderapi;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import me.clip.placeholderapi.expansion.PlaceholderExpansion;
import org.bukkit.OfflinePlayer;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.entity.Player;
import org.bukkit.plugin.java.JavaPlugin;

/** A stand-in. `parse <player> <text>` asks from another thread, as a scoreboard does. */
public final class PlaceholderAPI extends JavaPlugin {
    private static final Pattern PLACEHOLDER = Pattern.compile("%([^%_ ]+)_([^%]+)%");

    public static String setPlaceholders(Player player, String text) {
        Matcher matcher = PLACEHOLDER.matcher(text);
        StringBuffer result = new StringBuffer();
        while (matcher.find()) {
            PlaceholderHook hook = PlaceholderExpansion.REGISTERED.get(matcher.group(1));
            String value = hook == null ? null : hook.onRequest(player, matcher.group(2));
            matcher.appendReplacement(result, Matcher.quoteReplacement(value == null ? matcher.group() : value));
        }
        return matcher.appendTail(result).toString();
    }

    @Override
    public void onEnable() {
        PlaceholderExpansion.REGISTERED.put("rank", new PlaceholderHook() {
            @Override
            public String onRequest(OfflinePlayer player, String request) {
                return "&6<red>Knight " + player.getName();
            }
        });
    }

    @Override
    public boolean onCommand(CommandSender sender, Command command, String label, String[] args) {
        Player player = getServer().getPlayer(args[0]);
        new Thread(() -> getLogger().info("parsed " + setPlaceholders(player, args[1]))).start();
        return true;
    }
}
