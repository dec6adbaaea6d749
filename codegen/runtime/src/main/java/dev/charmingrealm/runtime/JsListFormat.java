package dev.charmingrealm.runtime;

/** {@code Intl.ListFormat}. */
public final class JsListFormat extends LocaleService {

    public JsListFormat(Object... localesAndOptions) {
        super(localesAndOptions);
        Locales.requireUsEnglish(locales);
        Locales.requireKnown(options, "type", "style");
    }

    public String format(Object iterable) {
        JsArray<String> items = JsArray.from(iterable);
        Object type = Conversions.option(options, "type");
        Object style = Conversions.option(options, "style");
        boolean isNarrow = "narrow".equals(style);
        if (items.length() < 2 || "unit".equals(type) || (isNarrow && !"disjunction".equals(type))) {
            return items.join(isNarrow && "unit".equals(type) ? " " : ", ");
        }
        String word = "disjunction".equals(type) ? " or " : "short".equals(style) ? " & " : " and ";
        String last = items.pop();
        return items.join(", ") + (items.length() > 1 ? "," : "") + word + last;
    }
}
