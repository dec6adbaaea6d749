package org.bukkit.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bukkit.Bukkit;
import org.bukkit.plugin.Plugin;

public class PluginCommandYamlParser {
    public PluginCommandYamlParser() {
    }

    public static List<Command> parse(Plugin plugin) {
        List<Command> commands = new ArrayList<>();
        plugin.getDescription().getCommands().forEach((name, settings) -> {
            if (isLegal(name, plugin)) {
                commands.add(create(name, settings, plugin));
            }
        });
        return commands;
    }

    private static Command create(String name, Map<String, Object> settings, Plugin plugin) {
        Command command = new PluginCommand(name, plugin);
        Object aliases = settings.get("aliases");
        Stream<?> listed = aliases instanceof List<?> list ? list.stream() : Stream.ofNullable(aliases);
        command.setAliases(listed.map(String::valueOf).filter(alias -> isLegal(alias, plugin)).toList());
        command.setPermission(Objects.toString(settings.get("permission"), null));
        return command.setDescription(Objects.toString(settings.get("description"), ""))
            .setUsage(Objects.toString(settings.get("usage"), ""))
            .setPermissionMessage(Objects.toString(settings.get("permission-message"), null));
    }

    private static boolean isLegal(String label, Plugin plugin) {
        if (label.contains(":")) {
            Bukkit.getLogger().severe("Could not load command " + label + " for plugin " + plugin.getName()
                + ": Illegal Characters");
        }
        return !label.contains(":");
    }
}
