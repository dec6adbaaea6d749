package org.bukkit.util.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;

public class BukkitObjectInputStream extends ObjectInputStream {
    public BukkitObjectInputStream(InputStream in) throws IOException {
        super(in);
        enableResolveObject(true);
    }

    @Override
    protected Object resolveObject(Object object) throws IOException {
        return object instanceof StoredStack stored ? stored.stack() : object;
    }
}
