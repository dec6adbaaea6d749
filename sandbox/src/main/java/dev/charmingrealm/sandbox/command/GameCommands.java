package dev.charmingrealm.sandbox.command;

import dev.charmingrealm.sandbox.act.Acts;
import dev.charmingrealm.sandbox.command.BuiltInCommand.Mistake;
import dev.charmingrealm.sandbox.entity.Figure;
import dev.charmingrealm.sandbox.entity.Species;
import dev.charmingrealm.sandbox.item.SandboxItem;
import dev.charmingrealm.sandbox.player.SandboxPlayer;
import dev.charmingrealm.sandbox.server.Sandbox;
import dev.charmingrealm.sandbox.world.SandboxWorld;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.bukkit.GameMode;
import org.bukkit.World;
import org.bukkit.command.CommandSender;
import org.bukkit.command.SimpleCommandMap;
import org.bukkit.entity.Player;

/** The game's own commands. Replies start as the game's do, so that one test fits the sandbox and a real server. */
final class GameCommands {
    private static final int MAX_COUNT = 6400;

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
            new BuiltInCommand("xp <add|set> <player> <amount> <levels>", this::experience),
            new BuiltInCommand("clear <player>", this::clear),
            new BuiltInCommand("worldborder <set> <size>", this::worldBorder),
            new BuiltInCommand("kill [player]", this::kill),
            new BuiltInCommand("save-all [flush]", this::save),
            new BuiltInCommand("reload [confirm]", this::reload),
            new BuiltInCommand("stop", this::stop)));
        new PlaceCommands(sandbox).registerIn(map);
        map.registerAll("sandbox", List.of(
            new BuiltInCommand("complete <words...>", this::complete),
            new BuiltInCommand("act <player> <act...>", this::act),
            new BuiltInCommand("carry <player> <item>", this::carry),
            new BuiltInCommand("ride <player> <entity>", this::ride),
            new BuiltInCommand("acts", (sender, args) -> Acts.describeAll())));
    }

    /** As another plugin can, whatever clicks are allowed. */
    private String carry(CommandSender sender, String[] args) throws Mistake {
        SandboxPlayer player = player(sandbox, args[0]);
        player.api().setItemOnCursor(SandboxItem.named(args[1]));
        player.api().updateInventory();
        return player.getName() + " now carries " + args[1];
    }

    private String reload(CommandSender sender, String[] args) {
        sandbox.reload();
        return "Reload complete.";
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
        SandboxPlayer player = player(sandbox, args.length > 1 ? args[1] : sender.getName());
        player.setGameMode(mode);
        String name = player.getGameMode().name();
        return "Set " + player.getName() + "'s game mode to " + name.charAt(0)
            + name.substring(1).toLowerCase(Locale.ROOT) + " Mode";
    }

    private String give(CommandSender sender, String[] args) throws Mistake {
        SandboxPlayer player = player(sandbox, args[0]);
        int count = args.length < 3 ? 1 : args[2].matches("\\d{1,4}") ? Integer.parseInt(args[2]) : 0;
        if (count < 1 || count > MAX_COUNT) {
            throw new Mistake("The count must be from 1 to " + MAX_COUNT + ", not " + args[2]);
        }
        if (!player.belongings.receive(args[1], count)) {
            throw new Mistake("Unknown item '" + args[1] + "'");
        }
        return "Gave " + count + " [" + args[1] + "] to " + player.getName();
    }

    private String experience(CommandSender sender, String[] args) throws Mistake {
        if (!args[0].matches("add|set") || !args[2].matches("\\d{1,6}") || !args[3].equals("levels")) {
            throw new Mistake("Only xp add and xp set are modelled, with a whole number of levels");
        }
        SandboxPlayer player = player(sandbox, args[1]);
        boolean adds = args[0].equals("add");
        player.belongings.setLevel(Integer.parseInt(args[2]) + (adds ? player.belongings.getLevel() : 0));
        return (adds ? "Gave " : "Set ") + args[2] + " experience levels " + (adds ? "to " : "on ") + player.getName();
    }

    private String clear(CommandSender sender, String[] args) throws Mistake {
        SandboxPlayer player = player(sandbox, args[0]);
        int count = Arrays.stream(player.getInventory().getContents())
            .mapToInt(stack -> stack == null ? 0 : stack.getAmount())
            .sum();
        if (count == 0) {
            throw new Mistake("No items were found on player " + player.getName());
        }
        player.getInventory().clear();
        return "Removed " + count + " item(s) from player " + player.getName();
    }

    private String worldBorder(CommandSender sender, String[] args) throws Mistake {
        if (!args[0].equals("set") || !args[1].matches("[1-9]\\d{0,7}")) {
            throw new Mistake("Only worldborder set is modelled, with a whole size");
        }
        World world = sender instanceof Player player ? player.getWorld() : sandbox.worlds.main().api();
        world.getWorldBorder().setSize(Integer.parseInt(args[1]));
        return "Set the world border to " + args[1] + ".0 block(s) wide";
    }

    private String kill(CommandSender sender, String[] args) throws Mistake {
        SandboxPlayer player = player(sandbox, args.length > 0 ? args[0] : sender.getName());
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

    private String act(CommandSender sender, String[] args) throws Mistake {
        List<String> words = List.of(args).subList(1, args.length);
        return "Act " + String.join(" ", args) + " is " + Acts.perform(sandbox, player(sandbox, args[0]), words);
    }

    private String ride(CommandSender sender, String[] args) throws Mistake {
        SandboxPlayer player = player(sandbox, args[0]);
        Figure mount = new Figure(Species.named(args[1]), player.getLocation());
        SandboxWorld.of(player.getWorld()).population.summon(mount);
        if (!mount.addPassenger(player.api())) {
            throw new Mistake(player.getName() + " could not get on");
        }
        return player.getName() + " now rides a " + args[1];
    }

    static SandboxPlayer player(Sandbox sandbox, String name) throws Mistake {
        return sandbox.players.find(name).orElseThrow(() -> new Mistake("No player was found: " + name));
    }
}
