package org.bukkit.command;

import java.util.List;
import org.bukkit.plugin.Plugin;

public final class PluginCommand extends Command {
    private final Plugin plugin;
    private CommandExecutor executor;
    private TabCompleter completer;

    protected PluginCommand(String name, Plugin plugin) {
        super(name, "", "", List.of());
        this.plugin = plugin;
    }

    @Override
    public boolean execute(CommandSender sender, String label, String[] args) {
        String where = "command '" + label + "' in plugin " + plugin.getDescription().getFullName();
        if (!plugin.isEnabled()) {
            throw new CommandException("Cannot execute " + where + " - plugin is disabled.");
        }
        try {
            if (!testPermission(sender) || getExecutor().onCommand(sender, this, label, args)) {
                return true;
            }
        } catch (Throwable e) {
            throw new CommandException("Unhandled exception executing " + where, e);
        }
        usageMessage.replace("<command>", label).lines().forEach(sender::sendMessage);
        return false;
    }

    @Override
    public List<String> tabComplete(CommandSender sender, String label, String[] args) {
        try {
            List<String> offered = completer == null ? null : completer.onTabComplete(sender, this, label, args);
            if (offered == null && getExecutor() instanceof TabCompleter fallback) {
                offered = fallback.onTabComplete(sender, this, label, args);
            }
            return offered == null ? super.tabComplete(sender, label, args) : offered;
        } catch (Throwable e) {
            throw new CommandException("Unhandled exception during tab completion for command '/" + label + "'", e);
        }
    }

    public Plugin getPlugin() {
        return plugin;
    }

    public CommandExecutor getExecutor() {
        return executor == null ? plugin : executor;
    }

    public void setExecutor(CommandExecutor executor) {
        this.executor = executor;
    }

    public TabCompleter getTabCompleter() {
        return completer;
    }

    public void setTabCompleter(TabCompleter completer) {
        this.completer = completer;
    }

    @Override
    public String toString() {
        return super.toString();
    }
}
