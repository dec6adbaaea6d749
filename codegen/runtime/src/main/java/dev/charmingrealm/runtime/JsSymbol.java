package dev.charmingrealm.runtime;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** A symbol. As a property key it is a string that is never enumerated. */
public final class JsSymbol {

    static final String ITERATOR_KEY = "@@iterator";
    static final String ASYNC_ITERATOR_KEY = "@@asyncIterator";
    static final String TO_PRIMITIVE_KEY = "@@toPrimitive";
    static final String TO_STRING_TAG_KEY = "@@toStringTag";

    public static final JsSymbol iterator = new JsSymbol("Symbol.iterator", ITERATOR_KEY);
    public static final JsSymbol asyncIterator = new JsSymbol("Symbol.asyncIterator", ASYNC_ITERATOR_KEY);
    public static final JsSymbol toPrimitive = new JsSymbol("Symbol.toPrimitive", TO_PRIMITIVE_KEY);
    public static final JsSymbol toStringTag = new JsSymbol("Symbol.toStringTag", TO_STRING_TAG_KEY);

    // Ends in a noncharacter, so that no text is taken for a symbol.
    private static final String KEY_PREFIX = "@@\uFFFF";
    private static final AtomicLong COUNT = new AtomicLong();
    private static final Map<String, JsSymbol> REGISTRY = new ConcurrentHashMap<>();
    private static final Map<String, JsSymbol> DECLARED = new ConcurrentHashMap<>();
    private static final Map<String, JsSymbol> USED_AS_KEYS = new ConcurrentHashMap<>();

    private final String description;
    private String key;

    private JsSymbol(String description, String key) {
        this.description = description;
        this.key = key;
    }

    public static JsSymbol call() {
        return call(null);
    }

    public static JsSymbol call(Object description) {
        String text = description == null ? null : Js.toStr(description);
        return new JsSymbol(text, KEY_PREFIX + COUNT.incrementAndGet() + ":" + (text == null ? "" : text));
    }

    public static JsSymbol for_(String name) {
        return REGISTRY.computeIfAbsent(name, JsSymbol::call);
    }

    public static String keyFor(JsSymbol symbol) {
        return symbol.description != null && REGISTRY.get(symbol.description) == symbol ? symbol.description : null;
    }

    /** Gives a symbol the key that the compiler chose for the properties that it names. */
    public static JsSymbol declared(JsSymbol symbol, String key) {
        if (DECLARED.containsValue(symbol) && !symbol.key.equals(key)) {
            throw Errors.unsupported("Naming properties by two constants for one symbol");
        }
        if (DECLARED.computeIfAbsent(key, unused -> symbol) != symbol) {
            throw Errors.unsupported("Making a symbol that names a declared property a second time");
        }
        symbol.key = key;
        return symbol;
    }

    public String description() {
        return description;
    }

    public JsSymbol valueOf() {
        return this;
    }

    @Override
    public String toString() {
        return "Symbol(" + (description == null ? "" : description) + ")";
    }

    String key() {
        if (key.startsWith(KEY_PREFIX)) {
            USED_AS_KEYS.putIfAbsent(key, this);
        }
        return key;
    }

    static JsSymbol ofKey(String key) {
        for (JsSymbol known : new JsSymbol[] { iterator, asyncIterator, toPrimitive, toStringTag }) {
            if (known.key.equals(key)) {
                return known;
            }
        }
        return DECLARED.getOrDefault(key, USED_AS_KEYS.get(key));
    }

    static boolean isKey(String key) {
        return (
            key.startsWith("@@") &&
            (key.startsWith(KEY_PREFIX) ||
                ITERATOR_KEY.equals(key) ||
                ASYNC_ITERATOR_KEY.equals(key) ||
                TO_PRIMITIVE_KEY.equals(key) ||
                TO_STRING_TAG_KEY.equals(key))
        );
    }

    /** How the symbol behind a property key prints. */
    static String describeKey(String key) {
        if (DECLARED.containsKey(key)) {
            return DECLARED.get(key).toString();
        }
        return (
            "Symbol(" +
            (key.startsWith(KEY_PREFIX) ? key.substring(key.indexOf(':') + 1) : "Symbol." + key.substring(2)) +
            ")"
        );
    }
}
