package dev.charmingrealm.sandbox.command;

import dev.charmingrealm.sandbox.server.Log;
import dev.charmingrealm.sandbox.server.MainThread;
import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.server.Timings;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import org.bukkit.command.Command;
import org.bukkit.command.CommandException;
import org.bukkit.command.CommandSender;
import org.bukkit.command.ConsoleCommandSender;
import org.bukkit.command.SimpleCommandMap;
import org.bukkit.event.server.ServerCommandEvent;
import org.bukkit.event.server.TabCompleteEvent;

/** Runs and completes the commands of players and of the console. */
public final class Commands {
    private final Sandbox sandbox;
    private final SimpleCommandMap map;
    private final ConsoleCommandSender console;

    public Commands(Sandbox sandbox, SimpleCommandMap map) {
        this.sandbox = sandbox;
        this.map = map;
        console = new SandboxConsole(sandbox.server).api();
    }

    /** After the plugins are enabled, so that one of theirs keeps a name that the game has too. */
    public void addBuiltIns() {
        new GameCommands(sandbox).registerIn(map);
        TimingsCommand.registerIn(map);
    }

    public void clear() {
        map.clearCommands();
    }

    public void open() {
        addBuiltIns();
        MainThread.daemons("Server console handler ").newThread(this::readConsole).start();
    }

    public ConsoleCommandSender console() {
        return console;
    }

    public Command find(String label) {
        return map.getCommand(label);
    }

    public boolean dispatch(CommandSender sender, String line) {
        sandbox.mainThread.require("command dispatch");
        boolean isKnown = Timings.of(Timings.Part.PLUGINS, () -> map.dispatch(sender, line));
        if (!isKnown) {
            sender.sendMessage("Unknown command. Type \"/help\" for help.");
        }
        return isKnown;
    }

    public List<String> labelsFor(CommandSender sender) {
        return matching(sender, "");
    }

    public List<String> complete(CommandSender sender, String typed) {
        try {
            List<String> offered = matching(sender, typed.startsWith("/") ? typed.substring(1) : typed);
            TabCompleteEvent event = sandbox.fire(new TabCompleteEvent(sender, typed, new ArrayList<>(offered)));
            return event.isCancelled() ? List.of() : event.getCompletions();
        } catch (CommandException e) {
            sender.sendMessage("§cAn internal error occurred while attempting to tab-complete this command");
            Log.SERVER.log(Level.SEVERE, "Exception when " + sender.getName() + " tab-completed " + typed, e);
            return List.of();
        }
    }

    private List<String> matching(CommandSender sender, String line) {
        List<String> offered = Objects.requireNonNullElse(map.tabComplete(sender, line), List.of());
        return line.contains(" ") ? offered : offered.stream().map(label -> label.replaceFirst("^/", "")).toList();
    }

    /** The end of input only ends the console, so a server can run with none. */
    private void readConsole() {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .forEach(line -> sandbox.mainThread.post(() -> runFromConsole(line)));
    }

    private void runFromConsole(String line) {
        ServerCommandEvent event = sandbox.fire(new ServerCommandEvent(console, line));
        try {
            if (!event.isCancelled()) {
                dispatch(console, event.getCommand());
            }
        } catch (RuntimeException e) {
            Log.SERVER.log(Level.WARNING, "Unexpected exception while parsing console command \"" + line + "\"", e);
        }
    }
}
