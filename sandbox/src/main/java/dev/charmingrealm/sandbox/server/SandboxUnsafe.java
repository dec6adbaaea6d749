package dev.charmingrealm.sandbox.server;

import dev.charmingrealm.sandbox.boot.NotModelled;
import org.bukkit.plugin.InvalidPluginException;
import org.bukkit.plugin.PluginDescriptionFile;

/** Models UnsafeValues. */
final class SandboxUnsafe {
    private static final int FIRST_API_VERSION = 13;

    private final GameVersion version;

    SandboxUnsafe(GameVersion version) {
        this.version = version;
    }

    public int getDataVersion() {
        return version.dataVersion();
    }

    public void checkSupported(PluginDescriptionFile plugin) throws InvalidPluginException {
        String stated = plugin.getAPIVersion();
        if (stated == null) {
            Log.SERVER.warning("Legacy plugin " + plugin.getFullName() + " does not specify an api-version.");
        } else if (!isSupported(stated)) {
            throw new InvalidPluginException("Unsupported API version " + stated);
        }
        if (!plugin.getLibraries().isEmpty()) {
            throw new InvalidPluginException(new NotModelled("the libraries of plugin.yml"));
        }
    }

    public byte[] processClass(PluginDescriptionFile plugin, String path, byte[] bytes) {
        return bytes;
    }

    private boolean isSupported(String stated) {
        int major = stated.matches("1\\.\\d\\d") ? Integer.parseInt(stated.substring(2)) : 0;
        return major >= FIRST_API_VERSION && major <= version.major();
    }
}
