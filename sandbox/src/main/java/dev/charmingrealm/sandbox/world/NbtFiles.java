package dev.charmingrealm.sandbox.world;

import dev.charmingrealm.sandbox.server.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.logging.Level;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** Compressed NBT files that are replaced whole, with the previous one kept beside them as the game does. */
public final class NbtFiles {
    private NbtFiles() {
    }

    public static CompoundBinaryTag read(Path file) throws IOException {
        return BinaryTagIO.unlimitedReader().read(file, BinaryTagIO.Compression.GZIP);
    }

    public static Path previous(Path file) {
        return file.resolveSibling(file.getFileName() + "_old");
    }

    /** A failure is only logged. */
    public static void save(Path file, CompoundBinaryTag tag) {
        Path next = file.resolveSibling(file.getFileName() + "_new");
        try {
            Files.createDirectories(file.getParent());
            BinaryTagIO.writer().write(tag, next, BinaryTagIO.Compression.GZIP);
            if (Files.exists(file)) {
                Files.copy(file, previous(file), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Log.SERVER.log(Level.SEVERE, "Failed to save " + file, e);
        }
    }
}
