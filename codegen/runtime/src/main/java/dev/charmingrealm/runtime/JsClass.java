package dev.charmingrealm.runtime;

import java.util.HashMap;
import java.util.Map;

/** A class as a value. Calling it constructs an instance. */
public final class JsClass implements JsFunction {

    /** Static members are here only if the program can reach them through this value. */
    final JsRecord fields = new JsRecord();

    final Prototype prototype = new Prototype(this);

    private final JsRecord methods = new JsRecord();
    private final Map<String, JsFunction[]> accessors = new HashMap<>();
    private final FunctionInfo info;
    private final Class<?> type;
    private final JsClass parent;
    private JsFunction constructor;
    private boolean isLocal;

    public JsClass(String name, Class<?> type, JsClass parent, JsFunction constructor) {
        this.info = new FunctionInfo("Function", name, -1);
        this.type = type;
        this.parent = parent;
        this.constructor = constructor;
    }

    /** A class that a function makes. Each run makes another, though they share a Java class. */
    public static JsClass local(String name, Object type, Object parent, JsFunction constructor) {
        JsClass made = new JsClass(name, (Class<?>) type, (JsClass) parent, constructor);
        made.isLocal = true;
        return made;
    }

    /** {@code value instanceof owner}. */
    public static boolean isInstance(Object value, Object owner) {
        if (!(owner instanceof JsClass)) {
            throw new JsTypeError("Right-hand side of 'instanceof' is not a class");
        }
        JsClass wanted = (JsClass) owner;
        if (!wanted.type.isInstance(value) || Conversions.isPrimitive(value)) {
            return false;
        }
        JsClass actual = wanted.isLocal ? (JsClass) Constructors.of(value) : wanted;
        while (actual != null && actual != wanted) {
            actual = actual.parent;
        }
        return actual != null;
    }

    public static void defineField(Object owner, String key, Object value) {
        ((JsClass) owner).fields.$set(key, value);
    }

    public static void defineMethod(Object owner, String key, Object value) {
        ((JsClass) owner).methods.$set(key, value);
    }

    public static void defineGetter(Object owner, String key, JsFunction getter) {
        ((JsClass) owner).accessor(key)[0] = getter;
    }

    public static void defineSetter(Object owner, String key, JsFunction setter) {
        ((JsClass) owner).accessor(key)[1] = setter;
    }

    @Override
    public Object apply(Object[] arguments) {
        if (constructor == null) {
            throw new JsTypeError(info.name + " is not a constructor");
        }
        return constructor.apply(arguments);
    }

    @Override
    public FunctionInfo $info() {
        return info;
    }

    Class<?> type() {
        return type;
    }

    /** The class of its prototype's prototype, which only {@code Object} lacks. */
    JsClass base() {
        if (parent != null || type == Object.class) {
            return parent;
        }
        Class<?> inherited = type.getSuperclass();
        boolean isLibraryClass =
            inherited == JsError.class || (!Constructors.isBuiltIn(this) && inherited != JsStruct.class);
        return Constructors.builtIn(isLibraryClass ? inherited.getSimpleName().substring("Js".length()) : "Object");
    }

    void constructWith(JsFunction function) {
        constructor = function;
    }

    Object read(String key) {
        for (JsClass owner = this; owner != null; owner = owner.parent) {
            JsFunction[] accessor = owner.accessors.get(key);
            if (accessor != null) {
                return accessor[0] == null ? null : accessor[0].applyTo(this, ArrayStorage.NO_ITEMS);
            }
            Object value = FunctionProperties.read(owner.fields.$has(key) ? owner.fields : owner.methods, key);
            if (value != Struct.MISSING || "name".equals(key)) {
                return value;
            }
        }
        if ("length".equals(key)) {
            throw Errors.unsupported("The length of a class");
        }
        return Struct.MISSING;
    }

    void write(String key, Object value) {
        for (JsClass owner = this; owner != null && !owner.fields.$has(key); owner = owner.parent) {
            JsFunction[] accessor = owner.accessors.get(key);
            if (accessor != null && accessor[1] == null) {
                throw new JsTypeError("Cannot set property " + key + " of " + info.name + " which has only a getter");
            }
            if (accessor != null) {
                accessor[1].applyTo(this, new Object[] { value });
                return;
            }
        }
        (methods.$has(key) ? methods : fields).$set(key, value);
    }

    /** How it is logged. */
    String describe() {
        if (Constructors.isBuiltIn(this)) {
            return info.toString();
        }
        Class<?> base = type.getSuperclass();
        boolean isDerived = base != Object.class && base != JsStruct.class;
        String baseName = parent != null ? parent.info.name : base.getSimpleName().replaceFirst("^Js(?=[A-Z])", "");
        String ownName = info.name.isEmpty() ? "(anonymous)" : info.name;
        return "[class " + ownName + (isDerived ? " extends " + baseName : "") + "]";
    }

    private JsFunction[] accessor(String key) {
        return accessors.computeIfAbsent(key, unused -> new JsFunction[2]);
    }
}
