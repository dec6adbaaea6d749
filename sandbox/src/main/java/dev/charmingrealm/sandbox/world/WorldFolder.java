package dev.charmingrealm.sandbox.world;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.bukkit.World;

/** An open world folder: its lock and its identity. */
final class WorldFolder {
    /** A folder whose world failed to load stays locked, as on a real server. This keeps the collector off it. */
    private static final Set<FileChannel> LOCKS = ConcurrentHashMap.newKeySet();
    private static final int UUID_BYTES = 16;

    final Path path;
    private final FileChannel lock;

    WorldFolder(Path path) throws IOException {
        this.path = path;
        Files.createDirectories(path);
        refuseLinks();
        lock = FileChannel.open(path.resolve("session.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        LOCKS.add(lock);
        lock.write(StandardCharsets.UTF_8.encode("☃"));
        if (lock.tryLock() == null) {
            close();
            throw new IOException(path.resolve("session.lock").toAbsolutePath().normalize()
                + ": already locked (possibly by other Minecraft instance?)");
        }
    }

    /** Where the chunks and entities are. level.dat stays at the top. */
    Path dimension(World.Environment environment) {
        return switch (environment) {
            case NETHER -> path.resolve("DIM-1");
            case THE_END -> path.resolve("DIM1");
            default -> path;
        };
    }

    UUID readOrCreateId() throws IOException {
        Path file = path.resolve("uid.dat");
        if (Files.isRegularFile(file) && Files.size(file) >= UUID_BYTES) {
            ByteBuffer stored = ByteBuffer.wrap(Files.readAllBytes(file));
            return new UUID(stored.getLong(), stored.getLong());
        }
        UUID id = UUID.randomUUID();
        ByteBuffer bytes = ByteBuffer.allocate(UUID_BYTES);
        Files.write(file, bytes.putLong(id.getMostSignificantBits()).putLong(id.getLeastSignificantBits()).array());
        return id;
    }

    void close() throws IOException {
        LOCKS.remove(lock);
        lock.close();
    }

    /** The folder itself may be a link. */
    private void refuseLinks() throws IOException {
        try (Stream<Path> files = Files.walk(path.toRealPath())) {
            List<Path> links = files.filter(Files::isSymbolicLink).toList();
            if (!links.isEmpty()) {
                throw new IOException("Failed to validate '" + path + "'. Found forbidden symlinks: " + links);
            }
        }
    }
}
