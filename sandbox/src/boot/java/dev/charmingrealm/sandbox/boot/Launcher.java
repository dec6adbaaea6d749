package dev.charmingrealm.sandbox.boot;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Starts the server in a class loader of its own, so that plugins see the API and not what the sandbox runs on. */
public final class Launcher {
    private Launcher() {
    }

    /** Takes the folder of the engine's jars; the rest of the arguments are the server's. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        List<URL> urls = new ArrayList<>();
        try (Stream<Path> entries = Files.list(Path.of(args[0]))) {
            for (Path entry : entries.sorted().toList()) {
                urls.add(entry.toUri().toURL());
            }
        }
        ClassLoader engine = new URLClassLoader("engine", urls.toArray(URL[]::new), Launcher.class.getClassLoader());
        engine.loadClass("dev.charmingrealm.sandbox.server.Main")
            .getMethod("main", String[].class)
            .invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
    }
}
