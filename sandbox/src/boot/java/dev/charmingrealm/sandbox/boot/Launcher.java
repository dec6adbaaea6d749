package dev.charmingrealm.sandbox.boot;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Starts the server in a class loader of its own, so that plugins see the API and not what the sandbox runs on. */
public final class Launcher {
    private Launcher() {
    }

    /** Takes the engine's class path; the rest of the arguments are the server's. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        List<URL> entries = new ArrayList<>();
        for (String entry : args[0].split(File.pathSeparator)) {
            entries.add(new File(entry).toURI().toURL());
        }
        URL[] urls = entries.toArray(URL[]::new);
        // The engine's loader needs ASM, which plugins must not see either.
        ClassLoader tools = new URLClassLoader("tools", urls, Launcher.class.getClassLoader());
        ClassLoader engine = (ClassLoader) tools.loadClass("dev.charmingrealm.sandbox.link.EngineLoader")
            .getConstructor(URL[].class)
            .newInstance((Object) urls);
        engine.loadClass("dev.charmingrealm.sandbox.server.Main")
            .getMethod("main", String[].class)
            .invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
    }
}
