package org.bukkit.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

public abstract class Command {
    protected String description;
    protected String usageMessage;
    private final String name;
    private List<String> aliases;
    private String permission;
    private String permissionMessage;

    protected Command(String name) {
        this(name, "", "/" + name, List.of());
    }

    protected Command(String name, String description, String usageMessage, List<String> aliases) {
        this.name = name;
        this.description = description;
        this.usageMessage = usageMessage;
        this.aliases = aliases;
    }

    public abstract boolean execute(CommandSender sender, String label, String[] args);

    public List<String> tabComplete(CommandSender sender, String label, String[] args) {
        List<String> names = new ArrayList<>();
        if (args.length > 0) {
            String typed = args[args.length - 1];
            sender.getServer().getOnlinePlayers().forEach(player -> names.add(player.getName()));
            names.removeIf(player -> !player.regionMatches(true, 0, typed, 0, typed.length()));
            names.sort(String.CASE_INSENSITIVE_ORDER);
        }
        return names;
    }

    public boolean testPermissionSilent(CommandSender sender) {
        return permission == null || permission.isEmpty()
            || Arrays.stream(permission.split(";")).anyMatch(sender::hasPermission);
    }

    public boolean testPermission(CommandSender sender) {
        boolean isAllowed = testPermissionSilent(sender);
        if (!isAllowed) {
            Objects.requireNonNullElse(permissionMessage, "§cYou do not have permission to perform this command.")
                .replace("<permission>", permission)
                .lines()
                .forEach(sender::sendMessage);
        }
        return isAllowed;
    }

    public String getName() {
        return name;
    }

    public List<String> getAliases() {
        return aliases;
    }

    public Command setAliases(List<String> aliases) {
        this.aliases = aliases;
        return this;
    }

    public String getDescription() {
        return description;
    }

    public Command setDescription(String description) {
        this.description = description;
        return this;
    }

    public String getUsage() {
        return usageMessage;
    }

    public Command setUsage(String usage) {
        usageMessage = usage;
        return this;
    }

    public String getPermission() {
        return permission;
    }

    public void setPermission(String permission) {
        this.permission = permission;
    }

    public Command setPermissionMessage(String message) {
        permissionMessage = message;
        return this;
    }

    @Override
    public String toString() {
        return getClass().getName() + "(" + name + ")";
    }
}
