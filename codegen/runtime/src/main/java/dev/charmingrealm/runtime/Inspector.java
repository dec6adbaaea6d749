package dev.charmingrealm.runtime;

import dev.charmingrealm.runtime.text.Columns;
import dev.charmingrealm.runtime.text.Quoting;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Node's {@code util.inspect}: the text that {@code console.log} shows for a value. */
final class Inspector {

    static final int DEFAULT_DEPTH = 2;

    private static final int LINE_WIDTH = 80;
    private static final int MAX_ITEMS = 100;
    private static final int MAX_CHARACTERS = 10_000;
    private static final int SHORTEST_SPLIT_STRING = 17;
    private static final int MOST_UNGROUPED = 6;
    /** An object shares a line with its contents only if they nest less deeply than this. */
    private static final int INLINE_LEVELS = 3;

    private final int maxDepth;
    private final int maxItems;
    private final int lineWidth;
    private final List<Object> open = new ArrayList<>();
    private final Map<Object, Integer> references = new IdentityHashMap<>();
    private boolean showHidden;
    private int indentation;
    private int latestDepth;

    Inspector(int maxDepth, int maxItems, int lineWidth) {
        this.maxDepth = maxDepth;
        this.maxItems = maxItems;
        this.lineWidth = lineWidth;
    }

    static String inspect(Object value) {
        return value instanceof Double ? number((Double) value) : inspect(value, DEFAULT_DEPTH);
    }

    static String inspect(Object value, int depth) {
        return new Inspector(depth, MAX_ITEMS, LINE_WIDTH).format(value);
    }

    /** The {@code %o} format. */
    static String inspectWithHidden(Object value) {
        Inspector inspector = new Inspector(4, MAX_ITEMS, LINE_WIDTH);
        inspector.showHidden = true;
        return inspector.format(value);
    }

    static String constructorName(Object value) {
        if (value instanceof JsObject) {
            return Objects.toString(((JsObject) value).$className(), "Object");
        }
        return value instanceof JsArray ? "Array" : value.getClass().getSimpleName().replaceFirst("^Js", "");
    }

    private static String number(double value) {
        return value == 0 && 1 / value < 0 ? "-0" : Js.toStr(value);
    }

    String format(Object value) {
        if (value instanceof String) {
            return string((String) value);
        }
        if (value instanceof Double) {
            return number((Double) value);
        }
        if (Conversions.isPrimitive(value)) {
            return JsString.call(value) + (value instanceof BigInteger ? "n" : "");
        }
        if (value.getClass().isArray()) {
            return format(Interop.printable(value));
        }
        if (open.stream().anyMatch(outer -> outer == value)) {
            references.putIfAbsent(value, references.size() + 1);
            return "[Circular *" + references.get(value) + "]";
        }
        String leaf = InspectedShape.leaf(value);
        return leaf == null ? container(value) : leaf;
    }

    private String string(String whole) {
        String text = Strings.slice(whole, 0, MAX_CHARACTERS);
        String rest = whole.length() > text.length()
            ? "... " + counted(whole.length() - text.length(), "more character")
            : "";
        if (text.length() < SHORTEST_SPLIT_STRING || text.length() <= lineWidth - indentation - 4) {
            return Quoting.quote(text) + rest;
        }
        List<String> lines = Arrays.asList(text.split("(?<=\n)"));
        lines.replaceAll(Quoting::quote);
        return String.join(" +" + newline() + "  ", lines) + rest;
    }

    private String container(Object value) {
        InspectedShape shape = new InspectedShape(value);
        String base = shape.base.replace("\n", newline());
        if (shape.size == 0 && shape.keys.isEmpty() && !(showHidden && value instanceof JsArray)) {
            return base.isEmpty() ? shape.opening + shape.closing : base;
        }
        int depth = open.size();
        if (depth > maxDepth) {
            return shape.abbreviation();
        }
        open.add(value);
        latestDepth = depth;
        indentation += 2;
        List<String> entries = contents(value, shape);
        if (showHidden && value instanceof JsArray) {
            entries.add("[length]: " + shape.size);
        }
        for (String key : shape.keys) {
            entries.add(shape.label(key) + ": " + property(value, key));
        }
        indentation -= 2;
        open.remove(depth);
        String lead =
            (references.containsKey(value) ? "<ref *" + references.get(value) + "> " : "") +
            (base.isEmpty() ? "" : base + " ");
        List<String> rows = "]".equals(shape.closing) && entries.size() > MOST_UNGROUPED
            ? group(value, entries)
            : entries;
        if (
            rows.size() == entries.size() &&
            latestDepth - depth < INLINE_LEVELS &&
            fits(entries, shape.opening.length() + lead.trim().length()) &&
            !lead.contains("\n")
        ) {
            return lead + shape.opening + " " + String.join(", ", entries) + " " + shape.closing;
        }
        return (
            lead +
            shape.opening +
            newline() +
            "  " +
            String.join("," + newline() + "  ", rows) +
            newline() +
            shape.closing
        );
    }

    private boolean fits(List<String> entries, int leadLength) {
        long length = indentation + leadLength + 10L;
        for (String entry : entries) {
            if (entry.contains("\n")) {
                return false;
            }
            length += entry.length() + 2;
        }
        return length <= lineWidth;
    }

    private List<String> group(Object array, List<String> entries) {
        boolean numeric = true;
        for (int i = 0; i < entries.size(); i++) {
            Object item = Dynamic.get(array, (double) i);
            numeric &= item instanceof Double || item instanceof BigInteger;
        }
        return Columns.group(
            entries,
            entries.size() - (entries.size() > maxItems ? 1 : 0),
            lineWidth - indentation,
            numeric
        );
    }

    private List<String> contents(Object value, InspectedShape shape) {
        List<String> entries = new ArrayList<>();
        int shown = 0;
        if (value instanceof JsArray) {
            shown = elements((JsArray<?>) value, entries);
        } else if (shape.items != null) {
            for (; shown < maxItems && shape.items.advance(); shown++) {
                Object item = shape.items.current();
                entries.add(
                    value instanceof JsMap
                        ? format(JsMap.entryPart(item, 0)) + " => " + format(JsMap.entryPart(item, 1))
                        : format(item)
                );
            }
        } else if (value instanceof JsPromise) {
            JsPromise<?> promise = (JsPromise<?>) value;
            JsPromise.State state = promise.currentState();
            entries.add(
                state == JsPromise.State.PENDING
                    ? "<pending>"
                    : (state == JsPromise.State.REJECTED ? "<rejected> " : "") + format(promise.settledValue())
            );
            shown = 1;
        }
        if (shown < shape.size) {
            entries.add("... " + counted(shape.size - shown, "more item"));
        }
        return entries;
    }

    /** Adds an entry for each element or run of holes, and says how many positions they cover. */
    private int elements(JsArray<?> array, List<String> entries) {
        int index = 0;
        while (index < array.length() && entries.size() < maxItems) {
            int start = index;
            while (index < array.length() && array.slot(index) == ArrayStorage.HOLE) {
                index++;
            }
            entries.add(index > start ? "<" + counted(index - start, "empty item") + ">" : format(array.get(index++)));
        }
        return index;
    }

    private String property(Object owner, String key) {
        JsRecord.Accessor accessor = owner instanceof JsRecord ? ((JsRecord) owner).accessor(key) : null;
        if (accessor != null) {
            return accessor.toString();
        }
        Object value = Dynamic.get(owner, key);
        if (value instanceof JsFunction && ((JsFunction) value).$info() == null) {
            return (
                "[Function: " +
                (JsSymbol.isKey(key) ? JsSymbol.describeKey(key).replaceFirst("^Symbol\\((.*)\\)$", "[$1]") : key) +
                "]"
            );
        }
        return format(value);
    }

    private String newline() {
        return "\n" + Strings.repeat(" ", indentation);
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
