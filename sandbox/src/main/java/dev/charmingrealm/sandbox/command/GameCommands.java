package dev.charmingrealm.sandbox.command;

import dev.charmingrealm.sandbox.command.BuiltInCommand.Mistake;
import dev.charmingrealm.sandbox.player.SandboxPlayer;
import dev.charmingrealm.sandbox.server.Sandbox;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.bukkit.GameMode;
import org.bukkit.Location;
import org.bukkit.command.CommandSender;
import org.bukkit.command.SimpleCommandMap;
import org.bukkit.entity.Player;
import org.bukkit.event.player.PlayerTeleportEvent;

/** The game's own commands. Replies start as the game's do, so that one test fits the sandbox and a real server. */
final class GameCommands {
    private static final int MAX_COUNT = 6400;
    private static final double MAX_COORDINATE = 30_000_000;

    private final Sandbox sandbox;

    GameCommands(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    void registerIn(SimpleCommandMap map) {
        map.registerAll("minecraft", List.of(
            new BuiltInCommand("op <player>", (sender, args) -> setOp(args[0], true)),
            new BuiltInCommand("deop <player>", (sender, args) -> setOp(args[0], false)),
            new BuiltInCommand("gamemode <mode> [player]", this::gameMode),
            new BuiltInCommand("give <player> <item> [count]", this::give),
            new BuiltInCommand("tp <player> <player|x> [y] [z]", this::teleport),
            new BuiltInCommand("execute at <player> run tp <player> <x> <y> <z>", this::execute),
            new BuiltInCommand("kill [player]", this::kill),
            new BuiltInCommand("save-all [flush]", this::save),
            new BuiltInCommand("stop", this::stop)));
        map.register("sandbox", new BuiltInCommand("complete <words...>", this::complete));
    }

    private String setOp(String name, boolean isOp) {
        sandbox.players.setOp(name, isOp);
        return "Made " + name + (isOp ? "" : " no longer") + " a server operator";
    }

    private String gameMode(CommandSender sender, String[] args) throws Mistake {
        GameMode mode = Arrays.stream(GameMode.values())
            .filter(candidate -> candidate.name().equalsIgnoreCase(args[0]))
            .findFirst()
            .orElseThrow(() -> new Mistake("Unknown game mode: " + args[0]));
        SandboxPlayer player = player(args.length > 1 ? args[1] : sender.getName());
        player.setGameMode(mode);
        String name = player.getGameMode().name();
        return "Set " + player.getName() + "'s game mode to " + name.charAt(0)
            + name.substring(1).toLowerCase(Locale.ROOT) + " Mode";
    }

    private String give(CommandSender sender, String[] args) throws Mistake {
        SandboxPlayer player = player(args[0]);
        int count = args.length < 3 ? 1 : args[2].matches("\\d{1,4}") ? Integer.parseInt(args[2]) : 0;
        if (count < 1 || count > MAX_COUNT) {
            throw new Mistake("The count must be from 1 to " + MAX_COUNT + ", not " + args[2]);
        }
        if (!player.receive(args[1], count)) {
            throw new Mistake("Unknown item '" + args[1] + "'");
        }
        return "Gave " + count + " [" + args[1] + "] to " + player.getName();
    }

    /** Coordinates are in the sender's world, which for the console is the main one. */
    private String teleport(CommandSender sender, String[] args) throws Mistake {
        Location origin = sender instanceof Player self ? self.getLocation() : sandbox.worlds.main().getSpawnLocation();
        return teleportFrom(origin, args);
    }

    private String execute(CommandSender sender, String[] args) throws Mistake {
        if (!List.of(args[0], args[2], args[3]).equals(List.of("at", "run", "tp"))) {
            throw new Mistake("The sandbox models only execute at <player> run tp");
        }
        return teleportFrom(player(args[1]).getLocation(), Arrays.copyOfRange(args, 4, args.length));
    }

    private String teleportFrom(Location origin, String[] args) throws Mistake {
        SandboxPlayer player = player(args[0]);
        if (args.length == 3) {
            throw new Mistake("Incomplete (expected 3 coordinates)");
        }
        Location target = args.length == 2 ? player(args[1]).getLocation() : new Location(origin.getWorld(),
            coordinate(args[1], origin.getX(), 0.5), coordinate(args[2], origin.getY(), 0),
            coordinate(args[3], origin.getZ(), 0.5), player.getLocation().getYaw(), player.getLocation().getPitch());
        if (!player.teleport(target, PlayerTeleportEvent.TeleportCause.COMMAND)) {
            throw new Mistake(player.getName() + " could not be teleported");
        }
        String place = String.join(", ", Arrays.copyOfRange(args, 1, args.length));
        return "Teleported " + player.getName() + " to " + place + " in " + player.getWorld().getName();
    }

    private String kill(CommandSender sender, String[] args) throws Mistake {
        SandboxPlayer player = player(args.length > 0 ? args[0] : sender.getName());
        player.setHealth(0);
        return "Killed " + player.getName();
    }

    private String save(CommandSender sender, String[] args) {
        sandbox.saveAll();
        if (args.length > 0) {
            sandbox.worlds.flush();
        }
        return "Saved the game";
    }

    private String stop(CommandSender sender, String[] args) {
        sandbox.requestStop();
        return "Stopping the server";
    }

    /** The console has no Tab key. A last word of `_` stands for an empty one. */
    private String complete(CommandSender sender, String[] args) {
        return "Completions: " + sandbox.commands.complete(sender, String.join(" ", args).replaceFirst(" _$", " "));
    }

    private SandboxPlayer player(String name) throws Mistake {
        return sandbox.players.find(name).orElseThrow(() -> new Mistake("No player was found: " + name));
    }

    /** A whole number means the middle of its block. */
    private static double coordinate(String word, double origin, double toMiddle) throws Mistake {
        if (!word.matches("~|~?-?\\d*\\.?\\d+")) {
            throw new Mistake("Expected a coordinate, not " + word);
        }
        double value = word.startsWith("~") ? origin + (word.length() == 1 ? 0 : Double.parseDouble(word.substring(1)))
            : Double.parseDouble(word) + (word.contains(".") ? 0 : toMiddle);
        if (Math.abs(value) >= MAX_COORDINATE) {
            throw new Mistake("Invalid position for teleport");
        }
        return value;
    }
}
