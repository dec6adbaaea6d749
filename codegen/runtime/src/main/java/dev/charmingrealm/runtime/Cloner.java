package dev.charmingrealm.runtime;

import java.util.IdentityHashMap;
import java.util.Map;

/** One call of {@code structuredClone}. Instances of a program's classes become plain objects, as in Node. */
final class Cloner {

    private final Map<Object, Object> copies = new IdentityHashMap<>();

    Object copy(Object value) {
        if (Conversions.isPrimitive(value) && !(value instanceof JsSymbol)) {
            return value;
        }
        if (copies.containsKey(value)) {
            return copies.get(value);
        }
        Object copy = shell(value);
        copies.put(value, copy);
        if (value instanceof JsMap) {
            ((JsMap<?, ?>) value).eachEntry((key, item) -> ((JsMap<?, ?>) copy).put(copy(key), copy(item)));
        } else if (value instanceof JsSet) {
            ((JsSet<?>) value).eachEntry((item, unused) -> ((JsSet<?>) copy).put(copy(item), null));
        } else if (value instanceof JsError) {
            ((JsError) copy).cause = copy(((JsError) value).cause);
        } else if (value instanceof JsArray || value instanceof JsObject) {
            for (int i = 0; value instanceof JsArray && i < ((JsArray<?>) value).length; i++) {
                Object item = ((JsArray<?>) value).slot(i);
                ((JsArray<?>) copy).addSlot(item == ArrayStorage.HOLE ? item : copy(item));
            }
            for (String key : Properties.namedKeys(value)) {
                Dynamic.set(copy, key, copy(Dynamic.get(value, key)));
            }
        }
        return copy;
    }

    /** The copy, before it is given what it contains. */
    private static Object shell(Object value) {
        if (value instanceof JsArray) {
            return JsArray.empty();
        }
        if (value instanceof JsMap) {
            return new JsMap<>();
        }
        if (value instanceof JsSet) {
            return new JsSet<>();
        }
        if (value instanceof JsDate) {
            return new JsDate(value);
        }
        if (value instanceof JsRegExp) {
            return new JsRegExp(value);
        }
        if (value instanceof JsTypedArray) {
            return ((JsTypedArray<?>) value).slice();
        }
        if (value instanceof JsArrayBuffer) {
            return ((JsArrayBuffer) value).slice(0);
        }
        if (value instanceof JsError) {
            return errorLike((JsError) value);
        }
        if (value instanceof JsObject) {
            return new JsRecord();
        }
        throw Globals.domError("DataCloneError", Conversions.describe(value) + " could not be cloned.");
    }

    private static JsError errorLike(JsError error) {
        switch (error.name) {
            case "TypeError":
                return new JsTypeError(error.message);
            case "RangeError":
                return new JsRangeError(error.message);
            case "SyntaxError":
                return new JsSyntaxError(error.message);
            case "ReferenceError":
                return new JsReferenceError(error.message);
            case "EvalError":
                return new JsEvalError(error.message);
            case "URIError":
                return new JsURIError(error.message);
            default:
                return new JsError(error.message);
        }
    }
}
