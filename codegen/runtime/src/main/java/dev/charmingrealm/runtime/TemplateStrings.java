package dev.charmingrealm.runtime;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The first argument of a template's tag. */
public final class TemplateStrings extends JsArray<String> {

    private static final Map<String, JsArray<String>> BY_PLACE = new ConcurrentHashMap<>();

    private final JsArray<String> raw;

    private TemplateStrings(JsArray<String> raw) {
        this.raw = raw;
    }

    /** One place in the source gives the same array each time. */
    public static JsArray<String> of(String place, JsArray<String> cooked, JsArray<String> raw) {
        return BY_PLACE.computeIfAbsent(place + raw.join("\0"), key -> new TemplateStrings(raw).appendAll(cooked));
    }

    public JsArray<String> raw() {
        return raw;
    }
}
