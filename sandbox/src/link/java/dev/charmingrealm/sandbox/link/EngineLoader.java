package dev.charmingrealm.sandbox.link;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Loads the server, linked to the running API, with its own copies of the libraries that plugins have too. */
public final class EngineLoader extends URLClassLoader {
    private static final String SANDBOX = "dev.charmingrealm.sandbox.";

    static {
        registerAsParallelCapable();
    }

    /** Null for the API that the server was compiled against. */
    private final Linker linker = Boolean.getBoolean("sandbox.links") ? new Linker(Api.running()) : null;

    public EngineLoader(URL[] urls) {
        super("engine", urls, ClassLoader.getSystemClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("com.google.gson.") && !name.startsWith("org.slf4j.")) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (linker == null || !name.startsWith(SANDBOX) || name.startsWith(SANDBOX + "link.")) {
            return super.findClass(name);
        }
        try (InputStream input = getResourceAsStream(name.replace('.', '/') + ".class")) {
            ClassNode node = new ClassNode();
            new ClassReader(input).accept(node, 0);
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            linker.link(node).accept(writer);
            byte[] bytes = writer.toByteArray();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
