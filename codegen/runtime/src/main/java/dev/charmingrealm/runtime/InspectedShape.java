package dev.charmingrealm.runtime;

import dev.charmingrealm.runtime.text.Quoting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** What the {@link Inspector} shows of each kind of object: its brackets, its items and its keys. */
final class InspectedShape {

    /** Text that comes before the brackets, and replaces them when they would be empty. */
    String base = "";
    String opening;
    String closing = "}";
    int size;
    JsIterator<?> items;
    final List<String> keys;

    private final Object value;
    private final String name;
    private final List<String> hiddenKeys = new ArrayList<>();

    InspectedShape(Object value) {
        this.value = value;
        Object tag = value instanceof JsObject && !Properties.hasOwn(value, JsSymbol.TO_STRING_TAG_KEY)
            ? ((JsObject) value).$get(JsSymbol.TO_STRING_TAG_KEY)
            : null;
        if (tag == null && (value instanceof JsMap || value instanceof JsSet)) {
            tag = value instanceof JsMap ? "Map" : "Set";
        }
        String constructor = JsRecord.isBare(value) ? "[Object: null prototype]" : Inspector.constructorName(value);
        name = tag instanceof String && !constructor.equals(tag) ? constructor + " [" + tag + "]" : constructor;
        keys = Properties.namedKeys(value);
        keys.addAll(Properties.symbolKeys(value));
        opening = "Object".equals(name) || value instanceof JsError ? "{" : name + " {";
        if (value instanceof JsArray) {
            size = ((JsArray<?>) value).length();
            opening = "Array".equals(name) ? "[" : name + "(" + size + ") [";
            closing = "]";
        } else if (value instanceof JsTypedArray) {
            list(((JsTypedArray<?>) value).length(), "[");
            closing = "]";
        } else if (value instanceof BigIntArray) {
            list(((BigIntArray) value).elements.length(), "[");
            closing = "]";
            keys.clear();
        } else if (value instanceof JsMap || value instanceof JsSet) {
            list(((OrderedTable) value).count(), "{");
        } else if (value instanceof OrderedTable.Cursor) {
            JsArray<Object> remaining = ((OrderedTable.Cursor<?>) value).preview();
            size = remaining.length();
            items = remaining.values();
            opening = "[" + ((JsIterator<?>) value).kind() + "] {" + (size == 0 ? "  " : "");
        } else if (value instanceof JsPromise) {
            size = 1;
        } else if (value instanceof JsFunction) {
            FunctionInfo info = ((JsFunction) value).$info();
            base = value instanceof JsClass
                ? ((JsClass) value).describe()
                : Objects.toString(info, "[Function (anonymous)]");
            opening = "{";
        } else if (value instanceof JsError) {
            describeError((JsError) value);
        }
    }

    /** The whole text of a value that shows no contents, or {@code null}. */
    static String leaf(Object value) {
        if (value instanceof JsDate) {
            return Js.toStr(Double.isNaN(((JsDate) value).getTime()) ? value : ((JsDate) value).toJSON());
        }
        if (value instanceof JsWeakMap || value instanceof JsWeakSet) {
            return Inspector.constructorName(value) + " { <items unknown> }";
        }
        if (value instanceof JsAsyncIterator) {
            return "Object [AsyncGenerator] {}";
        }
        if (value instanceof JsIterator) {
            return value instanceof OrderedTable.Cursor ? null : "Object [" + ((JsIterator<?>) value).kind() + "] {}";
        }
        if (value instanceof JsArrayBuffer || value instanceof JsDataView || value instanceof JsWeakRef) {
            throw Errors.unsupported("Logging " + Conversions.describe(value));
        }
        boolean container =
            value instanceof JsObject ||
            value instanceof JsFunction ||
            value instanceof JsArray ||
            value instanceof JsTypedArray ||
            value instanceof OrderedTable ||
            value instanceof JsPromise;
        return container ? null : value.toString();
    }

    /** What stands for the value when it is nested too deeply. */
    String abbreviation() {
        if (value instanceof JsFunction) {
            return "[" + Constructors.nameOf(value) + "]";
        }
        return JsRecord.isBare(value) ? name : "[" + name + "]";
    }

    String label(String key) {
        if (JsSymbol.isKey(key)) {
            return "[" + JsSymbol.describeKey(key) + "]";
        }
        return hiddenKeys.contains(key) ? "[" + key + "]" : Quoting.key(key);
    }

    private void list(int count, String bracket) {
        size = count;
        items = Iterators.openBuiltIn(value instanceof BigIntArray ? ((BigIntArray) value).elements : value);
        opening = name.replaceFirst("^\\S+", "$0(" + count + ")") + " " + bracket;
    }

    private void describeError(JsError error) {
        String stack = error.stack();
        base = "Error".equals(error.name) && name.endsWith("Error") && stack.startsWith("Error")
            ? name + stack.substring("Error".length())
            : stack;
        base = stack.contains("\n    at") ? base : "[" + base + "]";
        keys.removeIf(
            key -> Arrays.asList("name", "message", "stack").contains(key) && stack.contains(Js.toStr(error.$get(key)))
        );
        if (error.cause != null && !keys.contains("cause")) {
            hiddenKeys.add("cause");
        }
        if (error instanceof JsAggregateError) {
            hiddenKeys.add("errors");
        }
        keys.addAll(hiddenKeys);
    }
}
