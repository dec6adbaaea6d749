package probe;

import java.io.File;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.bukkit.Bukkit;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.plugin.java.JavaPlugin;

/** `/probe <name> [arguments]` tries something, and answers `<name> -> <its result or exception>`. */
public final class Probe extends JavaPlugin {
    private final Map<String, Trial> trials = new TreeMap<>();

    interface Trial {
        Object run(String[] args) throws Exception;
    }

    @Override
    public void onLoad() {
        getLogger().info("early world -> " + outcome(() -> WorldTrials.create("early", "flat")));
    }

    @Override
    public void onEnable() {
        Bukkit.getPluginManager().registerEvents(new Witness(this), this);
        WorldTrials.addTo(trials);
        PlayerTrials.addTo(trials);
        new PluginTrials(this).addTo(trials);
        trials.put("async", args -> {
            Trial trial = trials.get(args[0]);
            FutureTask<String> task = new FutureTask<>(() -> outcome(() -> trial.run(tail(args))));
            new Thread(task).start();
            return task.get();
        });
        trials.put("resource", args -> {
            saveResource(args[0], false);
            return new File(getDataFolder(), args[0]).isFile();
        });
    }

    @Override
    public void onDisable() {
        getLogger().info("late task -> " + outcome(() -> Bukkit.getScheduler().runTask(this, this::onLoad)));
        getLogger().info("online at disable -> " + Bukkit.getOnlinePlayers().size());
        Bukkit.getWorlds().get(0).save();
    }

    @Override
    public boolean onCommand(CommandSender sender, Command command, String label, String[] args) {
        if (args.length == 0) {
            return false;
        }
        if (args[0].equals("crash")) {
            throw new IllegalStateException("as asked");
        }
        sender.sendMessage(args[0] + " -> " + outcome(() -> trials.get(args[0]).run(tail(args))));
        return true;
    }

    @Override
    public List<String> onTabComplete(CommandSender sender, Command command, String label, String[] args) {
        return args.length == 1 ? Collections.singletonList(args[0] + "ing") : null;
    }

    static String outcome(Callable<?> action) {
        try {
            return String.valueOf(action.call());
        } catch (Exception | LinkageError e) {
            return e.getClass().getSimpleName() + ": " + e.getMessage();
        }
    }

    private static String[] tail(String[] args) {
        return Arrays.copyOfRange(args, 1, args.length);
    }
}
