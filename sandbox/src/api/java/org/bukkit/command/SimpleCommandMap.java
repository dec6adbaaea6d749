package org.bukkit.command;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bukkit.Server;
import org.bukkit.entity.Player;

public class SimpleCommandMap {
    protected final Map<String, Command> knownCommands = new HashMap<>();

    public SimpleCommandMap(Server server) {
    }

    public void registerAll(String prefix, List<Command> commands) {
        commands.forEach(command -> register(prefix, command));
    }

    /** A name displaces another command's alias. Otherwise the first to claim a label keeps it. */
    public boolean register(String prefix, Command command) {
        String namespace = prefix.toLowerCase(Locale.ROOT) + ":";
        for (String alias : command.getAliases()) {
            knownCommands.put(namespace + alias, command);
            knownCommands.putIfAbsent(alias, command);
        }
        String name = command.getName().toLowerCase(Locale.ROOT);
        knownCommands.put(namespace + name, command);
        Command holder = knownCommands.get(name);
        boolean isFree = holder == null || !holder.getName().equalsIgnoreCase(name);
        if (isFree) {
            knownCommands.put(name, command);
        }
        return isFree;
    }

    public void clearCommands() {
        knownCommands.clear();
    }

    public Command getCommand(String label) {
        return knownCommands.get(label.toLowerCase(Locale.ROOT));
    }

    public boolean dispatch(CommandSender sender, String line) {
        // Two spaces in a row give an empty argument, as on Spigot.
        String[] words = line.split(" ");
        Command command = words.length == 0 ? null : getCommand(words[0]);
        if (command != null) {
            command.execute(sender, words[0].toLowerCase(Locale.ROOT), Arrays.copyOfRange(words, 1, words.length));
        }
        return command != null;
    }

    public List<String> tabComplete(CommandSender sender, String line) {
        String[] words = line.split(" ", -1);
        if (words.length == 1) {
            return knownCommands.keySet().stream()
                .filter(label -> label.regionMatches(true, 0, line, 0, line.length()))
                .filter(label -> knownCommands.get(label).testPermissionSilent(sender))
                .map(label -> sender instanceof Player ? "/" + label : label)
                .sorted()
                .toList();
        }
        Command command = getCommand(words[0]);
        if (command == null || !command.testPermissionSilent(sender)) {
            return null;
        }
        return command.tabComplete(sender, words[0], Arrays.copyOfRange(words, 1, words.length));
    }
}
