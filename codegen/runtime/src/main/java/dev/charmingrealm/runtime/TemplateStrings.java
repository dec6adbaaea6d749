package dev.charmingrealm.runtime;

/** The first argument of a template's tag. */
public final class TemplateStrings extends JsArray<String> {

    private final JsArray<String> raw;

    private TemplateStrings(JsArray<String> raw) {
        this.raw = raw;
    }

    public static JsArray<String> of(JsArray<String> cooked, JsArray<String> raw) {
        return new TemplateStrings(raw).appendAll(cooked);
    }

    public JsArray<String> raw() {
        return raw;
    }
}
