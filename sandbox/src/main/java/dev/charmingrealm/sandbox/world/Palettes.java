package dev.charmingrealm.sandbox.world;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** The packed arrays of chunk files since 1.16, in which no value spans two longs. */
final class Palettes {
    private Palettes() {
    }

    static int[] read(int[] palette, long[] data, int size, int minimumBits) {
        int[] values = new int[size];
        if (palette.length == 1) {
            Arrays.fill(values, palette[0]);
            return values;
        }
        int bits = bitsFor(palette.length, minimumBits);
        int perLong = Long.SIZE / bits;
        Arrays.setAll(values, at -> palette[(int) (data[at / perLong] >>> at % perLong * bits) & (1 << bits) - 1]);
        return values;
    }

    static CompoundBinaryTag write(int size, int minimumBits, IntUnaryOperator valueAt,
            IntFunction<BinaryTag> entryOf) {
        Map<Integer, Integer> palette = new LinkedHashMap<>();
        int[] indices = new int[size];
        for (int at = 0, previous = -1; at < size; at++) {
            int value = valueAt.applyAsInt(at);
            indices[at] = value == previous ? indices[at - 1] : palette.computeIfAbsent(value, key -> palette.size());
            previous = value;
        }
        CompoundBinaryTag tag = CompoundBinaryTag.empty()
            .put("palette", ListBinaryTag.from(palette.keySet().stream().map(entryOf::apply).toList()));
        if (palette.size() == 1) {
            return tag;
        }
        int bits = bitsFor(palette.size(), minimumBits);
        int perLong = Long.SIZE / bits;
        long[] data = new long[(size + perLong - 1) / perLong];
        for (int at = 0; at < size; at++) {
            data[at / perLong] |= (long) indices[at] << at % perLong * bits;
        }
        return tag.putLongArray("data", data);
    }

    private static int bitsFor(int paletteSize, int minimumBits) {
        return Math.max(minimumBits, Integer.SIZE - Integer.numberOfLeadingZeros(paletteSize - 1));
    }
}
