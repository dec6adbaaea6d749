package dev.charmingrealm.sandbox.player;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.charmingrealm.sandbox.server.Log;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;

/** The server's ops.json. */
final class Operators {
    static final int LEVEL = 4;
    private static final Path FILE = Path.of("ops.json");

    private final Map<UUID, JsonObject> entries = new ConcurrentHashMap<>();

    static UUID offlineId(String name) {
        return UUID.nameUUIDFromBytes(("OfflinePlayer:" + name).getBytes(StandardCharsets.UTF_8));
    }

    void load() throws IOException {
        try {
            if (Files.exists(FILE)) {
                JsonParser.parseString(Files.readString(FILE)).getAsJsonArray().forEach(entry -> entries.put(
                    UUID.fromString(entry.getAsJsonObject().get("uuid").getAsString()), entry.getAsJsonObject()));
            }
        } catch (RuntimeException e) {
            throw new IOException(FILE + " is not a list of operators: " + e.getMessage(), e);
        }
    }

    boolean contains(UUID id) {
        return entries.containsKey(id);
    }

    void set(String name, boolean isOp) {
        JsonObject entry = new JsonObject();
        entry.addProperty("uuid", offlineId(name).toString());
        entry.addProperty("name", name);
        entry.addProperty("level", LEVEL);
        entries.compute(offlineId(name), (id, previous) -> isOp ? entry : null);
        JsonArray all = new JsonArray();
        entries.values().forEach(all::add);
        try {
            Files.writeString(FILE, new GsonBuilder().setPrettyPrinting().create().toJson(all));
        } catch (IOException e) {
            Log.SERVER.log(Level.WARNING, "Failed to save " + FILE, e);
        }
    }
}
