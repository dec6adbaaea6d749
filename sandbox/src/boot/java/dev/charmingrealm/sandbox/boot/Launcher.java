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
        List<URL> urls = new ArrayList<>();
        for (String entry : args[0].split(File.pathSeparator)) {
            urls.add(new File(entry).toURI().toURL());
        }
        ClassLoader engine = new URLClassLoader("engine", urls.toArray(URL[]::new), Launcher.class.getClassLoader());
        engine.loadClass("dev.charmingrealm.sandbox.server.Main")
            .getMethod("main", String[].class)
            .invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
    }
}
