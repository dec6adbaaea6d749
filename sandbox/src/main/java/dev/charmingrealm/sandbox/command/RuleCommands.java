package dev.charmingrealm.sandbox.command;

import dev.charmingrealm.sandbox.command.BuiltInCommand.Mistake;
import org.bukkit.GameRule;
import org.bukkit.World;

/** The game's commands for one world's rules, time and weather. */
final class RuleCommands {
    private RuleCommands() {
    }

    static String gameRule(World world, String[] args) throws Mistake {
        GameRule<?> rule = GameRule.getByName(args[0]);
        if (rule == null) {
            throw new Mistake("Unknown game rule " + args[0]);
        }
        if (args.length > 1) {
            set(world, rule, args[1]);
        }
        String state = args.length > 1 ? " is now set to: " : " is currently set to: ";
        return "Gamerule " + args[0] + state + world.getGameRuleValue(rule);
    }

    static String time(World world, String[] args) throws Mistake {
        if (args[0].equals("set") && args[1].matches("\\d{1,9}")) {
            world.setFullTime(Long.parseLong(args[1]));
            return "Set the time to " + world.getTime();
        }
        if (args[0].equals("query") && args[1].equals("daytime")) {
            return "The time is " + world.getTime();
        }
        throw new Mistake("The sandbox models only time set <ticks> and time query daytime");
    }

    static String weather(World world, String[] args) throws Mistake {
        if (!args[0].matches("clear|rain")) {
            throw new Mistake("The sandbox models only weather clear and weather rain");
        }
        world.setStorm(args[0].equals("rain"));
        world.setThundering(false);
        return "Set the weather to " + args[0];
    }

    private static <T> void set(World world, GameRule<T> rule, String text) throws Mistake {
        boolean isFlag = rule.getType() == Boolean.class;
        if (!text.matches(isFlag ? "true|false" : "-?\\d{1,9}")) {
            throw new Mistake("Invalid value " + text);
        }
        world.setGameRule(rule, rule.getType().cast(isFlag ? Boolean.valueOf(text) : Integer.valueOf(text)));
    }
}
