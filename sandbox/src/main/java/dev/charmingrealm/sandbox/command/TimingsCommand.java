package dev.charmingrealm.sandbox.command;

import dev.charmingrealm.sandbox.server.Timings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bukkit.command.SimpleCommandMap;

/** Records where the main thread's time goes, tick by tick. */
final class TimingsCommand {
    private static final Path FILE = Path.of("timings.tsv");

    private TimingsCommand() {
    }

    static void registerIn(SimpleCommandMap map) {
        map.register("sandbox", new BuiltInCommand("timings <on|off>", (sender, args) -> run(args[0])));
    }

    private static String run(String word) throws BuiltInCommand.Mistake {
        if (word.equals("on")) {
            Timings.start();
            return "Timings are on";
        }
        if (!word.equals("off")) {
            throw new BuiltInCommand.Mistake("Expected on or off, not " + word);
        }
        try {
            Files.write(FILE, Timings.stop());
        } catch (IOException e) {
            throw new BuiltInCommand.Mistake("Cannot write " + FILE + ": " + e);
        }
        return "Timings are in " + FILE;
    }
}
