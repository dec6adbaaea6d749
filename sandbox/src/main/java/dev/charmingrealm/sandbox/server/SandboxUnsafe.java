package dev.charmingrealm.sandbox.server;

import dev.charmingrealm.sandbox.boot.NotModelled;
import dev.charmingrealm.sandbox.link.Api;
import dev.charmingrealm.sandbox.link.ServerRewrites;
import java.nio.charset.StandardCharsets;
import org.bukkit.Material;
import org.bukkit.plugin.InvalidPluginException;
import org.bukkit.plugin.PluginDescriptionFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/** Models UnsafeValues. */
final class SandboxUnsafe {
    private static final String FIRST_API_VERSION = "1.13";
    private static final Api API = Api.running();

    private final GameVersion version;

    SandboxUnsafe(GameVersion version) {
        this.version = version;
    }

    public int getDataVersion() {
        return version.dataVersion();
    }

    public Material getMaterial(String name, int dataVersion) {
        return Material.getMaterial(name);
    }

    public void checkSupported(PluginDescriptionFile plugin) throws InvalidPluginException {
        String stated = plugin.getAPIVersion();
        if (stated == null) {
            Log.SERVER.warning("Legacy plugin " + plugin.getFullName() + " does not specify an api-version.");
        } else if (!isSupported(stated)) {
            throw new InvalidPluginException("Unsupported API version " + stated);
        }
        if (version.isAtLeast("1.16.5") && !plugin.getLibraries().isEmpty()) {
            throw new InvalidPluginException(new NotModelled("the libraries of plugin.yml"));
        }
    }

    public byte[] processClass(PluginDescriptionFile plugin, String path, byte[] bytes) {
        if (!new String(bytes, StandardCharsets.ISO_8859_1).contains("org/bukkit/")) {
            return bytes;
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        new ClassReader(bytes).accept(new ServerRewrites(API, writer), 0);
        return writer.toByteArray();
    }

    private boolean isSupported(String stated) {
        boolean isWellFormed = stated.matches(version.isAtLeast("1.20.5") ? "1\\.\\d\\d(\\.\\d+)?" : "1\\.\\d\\d");
        return isWellFormed && stated.compareTo(FIRST_API_VERSION) >= 0 && version.isAtLeast(stated);
    }
}
