package harness;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.concurrent.Callable;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;

/** Runs one program for each line of input, and answers with the milliseconds that it took and its result. */
public final class Worker {

    private Worker() {}

    /** The arguments are the engine, the program's class, package or script, and its size. */
    public static void main(String[] arguments) throws Exception {
        Callable<Object> program = load(arguments[0], arguments[1], arguments[2]);
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        while (input.readLine() != null) {
            double start = millisecondsUsed();
            Object result = program.call();
            System.out.println(millisecondsUsed() - start + " " + result);
        }
    }

    private static Callable<Object> load(String engine, String name, String size) throws Exception {
        if (engine.equals("java")) {
            Method run = Class.forName(name).getMethod("run", int.class);
            return () -> run.invoke(null, Integer.parseInt(size));
        }
        if (engine.equals("compiled")) {
            Class.forName(name + ".Launcher").getMethod("evaluateModules").invoke(null);
            Method once = Class.forName(name + ".Entry").getMethod("once", String.class);
            return () -> once.invoke(null, size);
        }
        ScriptEngine graal = new ScriptEngineManager().getEngineByName("graal.js");
        graal.eval(new String(Files.readAllBytes(Paths.get(name)), StandardCharsets.UTF_8));
        graal.eval("var once = entry.once;");
        return () -> ((Invocable) graal).invokeFunction("once", size);
    }

    /** This thread's processor time, which other processes do not add to, and the collector's pauses. */
    private static double millisecondsUsed() {
        double total = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            total += collector.getCollectionTime();
        }
        return total;
    }
}
