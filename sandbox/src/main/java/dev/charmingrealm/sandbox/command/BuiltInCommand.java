package dev.charmingrealm.sandbox.command;

import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;

/** A command of the server itself, for operators. Its usage says how many arguments it takes. */
final class BuiltInCommand extends Command {
    private final Action action;
    private final int required;
    private final int allowed;

    /** Takes a usage such as `give <player> <item> [count]`. */
    BuiltInCommand(String usage, Action action) {
        super(usage.split(" ")[0]);
        this.action = action;
        required = usage.split(" \\[")[0].split(" ").length - 1;
        allowed = usage.contains("...") ? Integer.MAX_VALUE : usage.split(" ").length - 1;
        setUsage("/" + usage);
        setPermission("minecraft.command." + getName());
    }

    @Override
    public boolean execute(CommandSender sender, String label, String[] args) {
        if (!testPermission(sender)) {
            return true;
        }
        try {
            sender.sendMessage(run(sender, args));
        } catch (Mistake e) {
            sender.sendMessage("§c" + e.getMessage());
        }
        return true;
    }

    String run(CommandSender sender, String[] args) throws Mistake {
        if (args.length < required || args.length > allowed) {
            throw new Mistake("Usage: " + getUsage());
        }
        try {
            return action.run(sender, args);
        } catch (IllegalArgumentException e) {
            throw new Mistake(e.getMessage());
        }
    }

    interface Action {
        /** Returns the reply. */
        String run(CommandSender sender, String[] args) throws Mistake;
    }

    static final class Mistake extends Exception {
        private static final long serialVersionUID = 1L;

        Mistake(String message) {
            super(message);
        }
    }
}
