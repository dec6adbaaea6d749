package dev.charmingrealm.runtime;

import dev.charmingrealm.runtime.text.TextWidth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** The grid that {@code console.table} draws. */
final class LogTable {

    private static final int MOST_KEYS_SHOWN = 2;

    private final List<String> headings = new ArrayList<>();
    private final List<JsArray<String>> columns = new ArrayList<>();

    LogTable(Object data, Object chosen) {
        if (data instanceof JsMap || data instanceof JsSet) {
            JsArray<Object> rows = JsArray.from(data);
            add("(iteration index)", JsArray.from(rows.keys(), index -> Js.toStr(index[0])));
            if (data instanceof JsMap) {
                add("Key", rows.map(row -> cell(JsMap.entryPart(row[0], 0))));
            }
            add("Values", rows.map(row -> cell(data instanceof JsMap ? JsMap.entryPart(row[0], 1) : row[0])));
            return;
        }
        JsArray<String> index = ObjectStatics.keys(data);
        JsRecord byKey = new JsRecord();
        JsArray<String> plain = JsArray.empty();
        for (int row = 0; row < index.length(); row++) {
            Object item = Dynamic.get(data, index.get(row));
            boolean primitive = Conversions.isPrimitive(item);
            if (primitive && chosen == null) {
                plain.set(row, cell(item));
                continue;
            }
            for (Object key : (chosen == null ? ObjectStatics.keys(item) : JsArray.from(chosen)).toArray()) {
                if (!byKey.$has((String) key)) {
                    byKey.with(key, JsArray.empty());
                }
                Js.<JsArray<String>>cast(byKey.$get((String) key)).set(
                    row,
                    !primitive && ObjectStatics.hasOwn(item, key) ? cell(Dynamic.get(item, key)) : ""
                );
            }
        }
        add("(index)", index);
        for (String key : byKey.$keys()) {
            add(key, Js.cast(byKey.$get(key)));
        }
        if (plain.length() > 0) {
            add("Values", plain);
        }
    }

    private void add(String heading, JsArray<String> cells) {
        headings.add(heading);
        columns.add(cells);
    }

    private static String cell(Object value) {
        boolean large =
            !Conversions.isPrimitive(value) &&
            !(value instanceof JsArray) &&
            Properties.keys(value).length > MOST_KEYS_SHOWN;
        return new Inspector(large ? -1 : 0, 3, Integer.MAX_VALUE).format(value);
    }

    @Override
    public String toString() {
        int[] widths = new int[columns.size()];
        Arrays.setAll(widths, column ->
            Arrays.stream(columns.get(column).concat(headings.get(column)).toArray())
                .mapToInt(cell -> cell == null ? 0 : TextWidth.of((String) cell))
                .max()
                .orElse(0)
        );
        IntFunction<String> rule = column -> Strings.repeat("─", widths[column] + 2);
        List<String> lines = new ArrayList<>();
        lines.add(line("┌┬┐", rule));
        lines.add(line("│││", column -> padded(headings.get(column), widths[column])));
        lines.add(line("├┼┤", rule));
        for (int i = 0; i < columns.get(0).length(); i++) {
            int row = i;
            lines.add(
                line("│││", column -> padded(Objects.toString(columns.get(column).get(row), ""), widths[column]))
            );
        }
        lines.add(line("└┴┘", rule));
        return String.join("\n", lines);
    }

    private static String padded(String text, int width) {
        return " " + text + Strings.repeat(" ", width - TextWidth.of(text) + 1);
    }

    private String line(String borders, IntFunction<String> cell) {
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < columns.size(); column++) {
            text.append(borders.charAt(column == 0 ? 0 : 1)).append(cell.apply(column));
        }
        return text.append(borders.charAt(2)).toString();
    }
}
