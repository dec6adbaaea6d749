package dev.charmingrealm.sandbox.act;

import dev.charmingrealm.sandbox.entity.Figure;
import dev.charmingrealm.sandbox.entity.Species;
import dev.charmingrealm.sandbox.player.SandboxPlayer;
import dev.charmingrealm.sandbox.server.Sandbox;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bukkit.entity.Player;

/** The acts that Minestom cannot carry out. Only their events are raised. A mistake is an IllegalArgumentException. */
public final class Acts {
    private static final List<Act> TABLE = Stream
        .of(BlockActs.ALL, EntityActs.ALL, HarmActs.ALL, TravelActs.ALL, NatureActs.ALL)
        .flatMap(List::stream)
        .toList();
    private static final Set<String> OPTIONS = Set.of("--through", "--machine", "--quitting");

    private Acts() {
    }

    public static String describeAll() {
        return TABLE.stream().map(act -> act.usage() + "  (" + act.source() + ")").collect(Collectors.joining("\n"));
    }

    /** `words` are the act's name, its arguments and any options. Returns the outcome, and the events raised. */
    public static String perform(Sandbox sandbox, SandboxPlayer player, List<String> words) {
        Act act = TABLE.stream().filter(row -> row.name().equals(words.get(0))).findFirst()
            .orElseThrow(() -> new IllegalArgumentException(
                "Unknown act '" + words.get(0) + "'. Type acts for the list"));
        List<String> args = words.stream().skip(1).filter(word -> !OPTIONS.contains(word)).toList();
        if (!act.takes(args.size())) {
            throw new IllegalArgumentException("Usage: act <player> " + act.usage());
        }
        Player actor = words.contains("--machine") ? machineBeside(player) : player.api();
        Scene scene = new Scene(sandbox, actor, args);
        scene.goesThrough = words.contains("--through");
        if (words.contains("--quitting")) {
            player.kickPlayer("The act goes on without you");
        }
        try {
            act.steps().test(scene);
        } finally {
            scene.clear();
        }
        return (scene.isRefused ? "refused" : "allowed") + ": " + String.join(" ", scene.verdicts);
    }

    /** A mod's fake player: it has never joined, and has no connection to send a message on. */
    private static Player machineBeside(SandboxPlayer player) {
        Figure machine = new Figure(Species.named("player"), player.getLocation());
        machine.customName = "[Machine]";
        return (Player) machine.api();
    }
}
