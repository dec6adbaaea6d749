package dev.charmingrealm.sandbox.command;

import dev.charmingrealm.sandbox.act.Script;
import dev.charmingrealm.sandbox.command.BuiltInCommand.Mistake;
import dev.charmingrealm.sandbox.entity.Figure;
import dev.charmingrealm.sandbox.entity.Species;
import dev.charmingrealm.sandbox.player.SandboxPlayer;
import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.world.BlockStates;
import dev.charmingrealm.sandbox.world.SandboxWorld;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bukkit.Location;
import org.bukkit.World;
import org.bukkit.command.CommandSender;
import org.bukkit.command.SimpleCommandMap;
import org.bukkit.entity.Player;
import org.bukkit.event.entity.CreatureSpawnEvent;
import org.bukkit.event.player.PlayerTeleportEvent;

/** The game's commands that act on a place. It is in the sender's world: for the console, the main one. */
final class PlaceCommands {
    private static final double MAX_COORDINATE = 30_000_000;

    private final Sandbox sandbox;
    private final Map<String, BuiltInCommand> commands = new LinkedHashMap<>();
    /** Set while `execute at` runs another command. */
    private Location elsewhere;

    PlaceCommands(Sandbox sandbox) {
        this.sandbox = sandbox;
        Stream.of(
            new BuiltInCommand("tp <player> <player|x> [y] [z]", this::teleport),
            new BuiltInCommand("setblock <x> <y> <z> <block>", this::setBlock),
            new BuiltInCommand("summon <entity> <x> <y> <z>", this::summon),
            new BuiltInCommand("spawnpoint <player> <x> <y> <z>", this::spawnPoint),
            new BuiltInCommand("gamerule <rule> [value]", (sender, args) -> RuleCommands.gameRule(world(sender), args)),
            new BuiltInCommand("time <set|query> <value>", (sender, args) -> RuleCommands.time(world(sender), args)),
            new BuiltInCommand("weather <clear|rain>", (sender, args) -> RuleCommands.weather(world(sender), args)),
            new BuiltInCommand("execute at <player> run <command...>", this::execute))
            .forEach(command -> commands.put(command.getName(), command));
    }

    void registerIn(SimpleCommandMap map) {
        map.registerAll("minecraft", List.copyOf(commands.values()));
    }

    private String execute(CommandSender sender, String[] args) throws Mistake {
        BuiltInCommand command = commands.get(args[3]);
        if (!args[0].equals("at") || !args[2].equals("run") || command == null) {
            throw new Mistake("The sandbox models only execute at <player> run " + String.join("|", commands.keySet()));
        }
        elsewhere = GameCommands.player(sandbox, args[1]).getLocation();
        try {
            return command.run(sender, Arrays.copyOfRange(args, 4, args.length));
        } finally {
            elsewhere = null;
        }
    }

    private String teleport(CommandSender sender, String[] args) throws Mistake {
        SandboxPlayer player = GameCommands.player(sandbox, args[0]);
        if (args.length == 3) {
            throw new Mistake("Incomplete (expected 3 coordinates)");
        }
        Location target = args.length == 2 ? GameCommands.player(sandbox, args[1]).getLocation()
            : place(sender, args, 1);
        if (args.length > 2) {
            target.setYaw(player.getLocation().getYaw());
            target.setPitch(player.getLocation().getPitch());
        }
        if (!player.teleport(target, PlayerTeleportEvent.TeleportCause.COMMAND)) {
            throw new Mistake(player.getName() + " could not be teleported");
        }
        String place = String.join(", ", Arrays.copyOfRange(args, 1, args.length));
        return "Teleported " + player.getName() + " to " + place + " in " + player.getWorld().getName();
    }

    private String setBlock(CommandSender sender, String[] args) throws Mistake {
        Location at = place(sender, args, 0);
        SandboxWorld world = SandboxWorld.of(at.getWorld());
        world.setState(at.getBlockX(), at.getBlockY(), at.getBlockZ(), BlockStates.parse(args[3]), true);
        world.containers.remove(world.getBlockAt(at)).ifPresent(sandbox.players::closeWindowsOn);
        return "Changed the block at " + at.getBlockX() + ", " + at.getBlockY() + ", " + at.getBlockZ();
    }

    private String summon(CommandSender sender, String[] args) throws Mistake {
        Location at = place(sender, args, 1);
        Figure figure = new Figure(Species.named(args[0]), at);
        if (!new Script(sandbox).spawn(figure.api(), CreatureSpawnEvent.SpawnReason.COMMAND)) {
            throw new Mistake("Unable to summon entity");
        }
        SandboxWorld.of(at.getWorld()).population.summon(figure);
        return "Summoned new " + figure.getName();
    }

    private String spawnPoint(CommandSender sender, String[] args) throws Mistake {
        SandboxPlayer player = GameCommands.player(sandbox, args[0]);
        player.setSpawnPoint(place(sender, args, 1));
        return "Set spawn point to " + String.join(", ", Arrays.copyOfRange(args, 1, 4)) + " for " + player.getName();
    }

    private Location origin(CommandSender sender) {
        return elsewhere != null ? elsewhere
            : sender instanceof Player self ? self.getLocation() : sandbox.worlds.main().getSpawnLocation();
    }

    private World world(CommandSender sender) {
        return origin(sender).getWorld();
    }

    private Location place(CommandSender sender, String[] args, int first) throws Mistake {
        Location origin = origin(sender);
        return new Location(origin.getWorld(), coordinate(args[first], origin.getX(), 0.5),
            coordinate(args[first + 1], origin.getY(), 0), coordinate(args[first + 2], origin.getZ(), 0.5));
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
