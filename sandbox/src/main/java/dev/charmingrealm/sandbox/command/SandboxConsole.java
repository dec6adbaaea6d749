package dev.charmingrealm.sandbox.command;

import dev.charmingrealm.sandbox.server.Log;
import dev.charmingrealm.sandbox.server.Proxies;
import java.util.Arrays;
import org.bukkit.ChatColor;
import org.bukkit.Server;
import org.bukkit.command.ConsoleCommandSender;
import org.bukkit.permissions.PermissibleBase;

/** Models ConsoleCommandSender. It is an operator, so it lacks the permissions whose default is false. */
final class SandboxConsole {
    private final ConsoleCommandSender api = Proxies.of(ConsoleCommandSender.class, this);
    private final Server server;
    private final PermissibleBase permissions;

    SandboxConsole(Server server) {
        this.server = server;
        permissions = new PermissibleBase(api);
    }

    public String getName() {
        return "CONSOLE";
    }

    public Server getServer() {
        return server;
    }

    public boolean isOp() {
        return true;
    }

    public boolean hasPermission(String name) {
        return permissions.hasPermission(name);
    }

    public boolean isPermissionSet(String name) {
        return permissions.isPermissionSet(name);
    }

    public void recalculatePermissions() {
        permissions.recalculatePermissions();
    }

    public void sendMessage(String message) {
        String.valueOf(ChatColor.stripColor(message)).lines().forEach(Log.SERVER::info);
    }

    public void sendMessage(String[] messages) {
        Arrays.stream(messages).forEach(this::sendMessage);
    }

    ConsoleCommandSender api() {
        return api;
    }
}
