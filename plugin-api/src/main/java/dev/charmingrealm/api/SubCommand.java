package dev.charmingrealm.api;

import java.util.Collections;
import java.util.List;
import org.bukkit.command.CommandSender;

/** A word after {@code /realm}. */
@FunctionalInterface
public interface SubCommand {
    /** A command block comes as the console. */
    void run(CommandSender sender, List<String> arguments);

    /** What may follow the arguments that are typed so far. */
    default List<String> complete(CommandSender sender, List<String> arguments) {
        return Collections.emptyList();
    }
}
