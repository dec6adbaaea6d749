package dev.charmingrealm.runtime;

import java.util.Arrays;
import java.util.List;

/** Property access on a value whose type is known only at run time. */
public final class Dynamic {

    private static final List<String> OBJECT_METHODS = Arrays.asList(
        "hasOwnProperty",
        "propertyIsEnumerable",
        "toString",
        "toLocaleString",
        "valueOf"
    );

    private Dynamic() {}

    public static Object get(Object target, Object key) {
        if (Js.isNullish(target)) {
            throw new JsTypeError(
                "Cannot read properties of " + Js.toStr(target) + " (reading '" + JsString.call(key) + "')"
            );
        }
        if (target instanceof JsObject) {
            JsObject object = (JsObject) target;
            Object value = key instanceof Double
                ? object.$get(((Double) key).doubleValue())
                : object.$get(Conversions.toKey(key));
            if (value != null || !extendsLibrary(target)) {
                return value;
            }
        }
        if (target instanceof JsFunction) {
            Object value = FunctionProperties.get((JsFunction) target, Conversions.toKey(key));
            return value == Struct.MISSING ? Members.get(target, Conversions.toKey(key)) : value;
        }
        double index = index(key);
        if (index == index) {
            if (target instanceof JsArray) {
                return ((JsArray<?>) target).get(index);
            }
            if (target instanceof JsTypedArray) {
                return Js.box(((JsTypedArray<?>) target).get(index));
            }
            if (target.getClass().isArray()) {
                return Interop.element(target, index);
            }
            return target instanceof String ? Strings.get((String) target, index) : null;
        }
        String name = Conversions.toKey(key);
        JsRecord added = target instanceof JsArray ? ((JsArray<?>) target).properties : null;
        return added != null && added.$has(name) ? added.$get(name) : Members.get(target, name);
    }

    public static void set(Object target, Object key, Object value) {
        if (Js.isNullish(target)) {
            throw new JsTypeError(
                "Cannot set properties of " + Js.toStr(target) + " (setting '" + JsString.call(key) + "')"
            );
        }
        double index = index(key);
        if (target instanceof JsArray && index == index) {
            Js.<JsArray<Object>>cast(target).set(index, value);
        } else if (target instanceof JsObject && key instanceof Double) {
            ((JsObject) target).$set(index, value);
        } else if (target instanceof JsObject) {
            ((JsObject) target).$set(Conversions.toKey(key), value);
        } else if (target instanceof JsTypedArray && index == index) {
            ((JsTypedArray<?>) target).set(index, Js.toNumber(value));
        } else if (target.getClass().isArray() && index == index) {
            Interop.setElement(target, index, value);
        } else if (target instanceof JsArray && !"length".equals(key)) {
            ((JsArray<?>) target).setProperty(Conversions.toKey(key), value);
        } else if (target instanceof JsFunction) {
            FunctionProperties.set((JsFunction) target, Conversions.toKey(key), value);
        } else {
            Members.set(target, Conversions.toKey(key), value);
        }
    }

    /** The {@code in} operator. */
    public static boolean has(Object target, Object key) {
        String name = Conversions.toKey(key);
        if (Conversions.isPrimitive(target)) {
            throw new JsTypeError("Cannot use 'in' operator to search for '" + name + "' in " + JsString.call(target));
        }
        if (!JsRecord.isBare(target) && (OBJECT_METHODS.contains(name) || "constructor".equals(name))) {
            return true;
        }
        if (target instanceof JsObject) {
            return ((JsObject) target).$has(name) || (extendsLibrary(target) && Members.has(target, name));
        }
        if (target instanceof JsFunction) {
            return "name".equals(name) || "length".equals(name) || get(target, name) != null;
        }
        return Properties.hasOwn(target, name) || Members.has(target, name);
    }

    public static boolean delete(Object target, Object key) {
        String name = Conversions.toKey(key);
        if (target instanceof JsObject) {
            return ((JsObject) target).$delete(name);
        }
        if (Js.isNullish(target)) {
            throw new JsTypeError("Cannot convert undefined or null to object");
        }
        if (target instanceof JsFunction && Properties.hasOwn(target, name)) {
            return FunctionProperties.of((JsFunction) target).$delete(name);
        }
        if (target instanceof JsArray && Properties.hasOwn(target, name)) {
            JsArray<?> array = (JsArray<?>) target;
            ("length".equals(name) ? Integrity.SEALED : array.integrity()).checkDelete(array, name);
            if (index(key) >= 0 && JsNumber.isInteger(index(key))) {
                array.setSlot((int) index(key), ArrayStorage.HOLE);
            } else if (array.properties != null) {
                array.properties.$delete(name);
            }
        }
        return true;
    }

    public static Object invoke(Object target, Object key, Object[] arguments) {
        Object method = get(target, key);
        if (method instanceof JsFunction) {
            return ((JsFunction) method).applyTo(target, arguments);
        }
        String name = Conversions.toKey(key);
        if (method != null || !OBJECT_METHODS.contains(name) || JsRecord.isBare(target)) {
            throw new JsTypeError(name + " is not a function");
        }
        switch (name) {
            case "hasOwnProperty":
                return ObjectStatics.hasOwn(target, JsFunction.argument(arguments, 0));
            case "propertyIsEnumerable":
                return ObjectStatics.isEnumerable(target, JsFunction.argument(arguments, 0));
            case "toLocaleString":
                return invoke(target, "toString", ArrayStorage.NO_ITEMS);
            case "toString":
                return Conversions.builtInText(target);
            default:
                return target;
        }
    }

    public static JsArray<String> forInKeys(Object target) {
        return Js.isNullish(target) ? JsArray.<String>empty() : ObjectStatics.keys(target);
    }

    private static double index(Object key) {
        return key instanceof Double
            ? (Double) key
            : key instanceof String ? JsRecord.integerKey((String) key) : Double.NaN;
    }

    /** Whether a program's class inherits members from one of this library's collections. */
    private static boolean extendsLibrary(Object target) {
        return target instanceof JsArray || target instanceof JsMap || target instanceof JsSet;
    }
}
