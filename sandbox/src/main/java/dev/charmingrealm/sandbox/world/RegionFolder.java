package dev.charmingrealm.sandbox.world;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import java.util.Map;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** The Anvil files of one world. */
final class RegionFolder {
    private static final int SECTOR = 4096;
    private static final int HEADER_SECTORS = 2;
    private static final int MAX_SECTORS = 255;
    /** The length, which counts the next byte too, and the kind of compression. */
    private static final int CHUNK_HEADER = 5;
    private static final byte ZLIB = 2;
    private static final Map<Byte, BinaryTagIO.Compression> COMPRESSIONS = Map.of(
        (byte) 1, BinaryTagIO.Compression.GZIP, ZLIB, BinaryTagIO.Compression.ZLIB,
        (byte) 3, BinaryTagIO.Compression.NONE);

    private final Path folder;

    RegionFolder(Path folder) {
        this.folder = folder;
    }

    /** Null if the chunk was never saved. */
    synchronized CompoundBinaryTag read(int x, int z) throws IOException {
        Path path = fileOf(x, z);
        if (!Files.exists(path) || Files.size(path) == 0) {
            return null;
        }
        try (FileChannel file = FileChannel.open(path)) {
            int location = read(file, slotOf(x, z), Integer.BYTES).getInt();
            if (location == 0) {
                return null;
            }
            long start = (long) (location >>> 8) * SECTOR;
            ByteBuffer header = read(file, start, CHUNK_HEADER);
            int length = header.getInt() - 1;
            BinaryTagIO.Compression compression = COMPRESSIONS.get(header.get());
            if (compression == null || length < 0 || length > (location & MAX_SECTORS) * SECTOR) {
                throw new IOException("its header in " + path + " is damaged or of an unknown kind");
            }
            byte[] bytes = read(file, start + CHUNK_HEADER, length).array();
            return BinaryTagIO.unlimitedReader().read(new ByteArrayInputStream(bytes), compression);
        }
    }

    /** Writes to free sectors and only then points the header at them, so a kill leaves the old chunk or the new. */
    synchronized void write(int x, int z, CompoundBinaryTag chunk) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BinaryTagIO.writer().write(chunk, bytes, BinaryTagIO.Compression.ZLIB);
        int sectors = (CHUNK_HEADER + bytes.size() + SECTOR - 1) / SECTOR;
        if (sectors > MAX_SECTORS) {
            throw new IOException("The sandbox does not model chunks of over 1 MiB");
        }
        ByteBuffer body = ByteBuffer.allocate(sectors * SECTOR).putInt(bytes.size() + 1).put(ZLIB);
        body.put(bytes.toByteArray()).clear();
        Files.createDirectories(folder);
        try (FileChannel file = FileChannel.open(fileOf(x, z), StandardOpenOption.CREATE, StandardOpenOption.READ,
                StandardOpenOption.WRITE)) {
            if (file.size() == 0) {
                write(file, 0, ByteBuffer.allocate(HEADER_SECTORS * SECTOR));
            }
            int start = findFree(read(file, 0, SECTOR), sectors);
            write(file, (long) start * SECTOR, body);
            write(file, slotOf(x, z), bytesOf(start << 8 | sectors));
            write(file, SECTOR + slotOf(x, z), bytesOf((int) (System.currentTimeMillis() / 1000)));
        }
    }

    private static int findFree(ByteBuffer locations, int sectors) {
        BitSet used = new BitSet();
        while (locations.hasRemaining()) {
            int location = locations.getInt();
            used.set(location >>> 8, (location >>> 8) + (location & MAX_SECTORS));
        }
        int start = used.nextClearBit(HEADER_SECTORS);
        while (!used.get(start, start + sectors).isEmpty()) {
            start = used.nextClearBit(used.nextSetBit(start));
        }
        return start;
    }

    private Path fileOf(int x, int z) {
        return folder.resolve("r." + (x >> 5) + "." + (z >> 5) + ".mca");
    }

    private static int slotOf(int x, int z) {
        return ((z & 31) << 5 | x & 31) * Integer.BYTES;
    }

    private static ByteBuffer bytesOf(int value) {
        return ByteBuffer.allocate(Integer.BYTES).putInt(0, value);
    }

    private static ByteBuffer read(FileChannel file, long position, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        while (buffer.hasRemaining()) {
            if (file.read(buffer, position + buffer.position()) < 0) {
                throw new IOException("its region file is cut off");
            }
        }
        return buffer.flip();
    }

    private static void write(FileChannel file, long position, ByteBuffer buffer) throws IOException {
        while (buffer.hasRemaining()) {
            file.write(buffer, position + buffer.position());
        }
    }
}
