package org.bukkit.plugin.java;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.bukkit.plugin.PluginDescriptionFile;

/** Looks in the server first, then in the plugin's jar, then in the jars of the other plugins. */
final class PluginClassLoader extends URLClassLoader {
    private static final List<PluginClassLoader> OPEN = new CopyOnWriteArrayList<>();

    static {
        registerAsParallelCapable();
    }

    final JavaPluginLoader loader;
    final PluginDescriptionFile description;
    final File jar;
    JavaPlugin plugin;
    private volatile boolean isClosed;

    PluginClassLoader(JavaPluginLoader loader, PluginDescriptionFile description, File jar)
            throws MalformedURLException {
        super(new URL[] {jar.toURI().toURL()}, JavaPlugin.class.getClassLoader());
        this.loader = loader;
        this.description = description;
        this.jar = jar;
        OPEN.add(this);
    }

    @Override
    public URL getResource(String name) {
        return findResource(name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (isClosed) {
            throw new IllegalStateException("zip file closed");
        }
        if (name.startsWith("org.bukkit.") || name.startsWith("net.minecraft.")) {
            throw new ClassNotFoundException(name);
        }
        String path = name.replace('.', '/') + ".class";
        if (findResource(path) != null) {
            return define(name, path);
        }
        for (PluginClassLoader other : OPEN) {
            if (other.findResource(path) != null) {
                return other.loadClass(name);
            }
        }
        throw new ClassNotFoundException(name);
    }

    @SuppressWarnings("deprecation")
    private Class<?> define(String name, String path) throws ClassNotFoundException {
        try (InputStream input = getResourceAsStream(path)) {
            byte[] bytes = loader.server.getUnsafe().processClass(description, path, input.readAllBytes());
            return defineClass(name, bytes, 0, bytes.length, new CodeSource(getURLs()[0], (CodeSigner[]) null));
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        isClosed = true;
        OPEN.remove(this);
        super.close();
    }
}
