package dev.charmingrealm.runtime.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Lays out the short elements of a long array in aligned rows, as Node's {@code util.inspect} does. */
public final class Columns {

    private static final int SEPARATOR = ", ".length();
    private static final int MOST_COLUMNS = 12;
    private static final int ALWAYS_SHORT = 6;
    /** A character is taken to be this many times as tall as it is wide, in aiming for a square block. */
    private static final double CHARACTER_ASPECT = 2.5;

    private Columns() {}

    /** Groups the first {@code count} entries into rows that fit the room; gives the same list if they do not suit. */
    public static List<String> group(List<String> entries, int count, int room, boolean alignRight) {
        int[] widths = entries.stream().limit(count).mapToInt(TextWidth::of).toArray();
        int columns = columnCount(widths, entries.size(), room);
        if (columns <= 1) {
            return entries;
        }
        int[] columnWidths = new int[columns];
        for (int i = 0; i < count; i++) {
            columnWidths[i % columns] = Math.max(columnWidths[i % columns], widths[i]);
        }
        List<String> rows = new ArrayList<>();
        StringBuilder row = new StringBuilder();
        for (int i = 0; i < count; i++) {
            String padding = String.join("", Collections.nCopies(columnWidths[i % columns] - widths[i], " "));
            row.append(alignRight ? padding : "").append(entries.get(i));
            if (i % columns == columns - 1 || i == count - 1) {
                rows.add(row.toString());
                row.setLength(0);
            } else {
                row.append(", ").append(alignRight ? "" : padding);
            }
        }
        rows.addAll(entries.subList(count, entries.size()));
        return rows;
    }

    private static int columnCount(int[] widths, int entryCount, int room) {
        double total = Arrays.stream(widths).sum() + SEPARATOR * widths.length;
        int widest = Arrays.stream(widths).max().orElse(0);
        int cell = widest + SEPARATOR;
        if (cell * 3 >= room || (total / cell <= 5 && widest > ALWAYS_SHORT)) {
            return 1;
        }
        double biasedCell = Math.max(cell - 3 - Math.sqrt(cell - total / entryCount), 1);
        long square = Math.round(Math.sqrt(CHARACTER_ASPECT * biasedCell * widths.length) / biasedCell);
        return (int) Math.min(square, Math.min(room / cell, MOST_COLUMNS));
    }
}
