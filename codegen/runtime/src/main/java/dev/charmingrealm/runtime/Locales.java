package dev.charmingrealm.runtime;

import dev.charmingrealm.runtime.text.Collation;
import java.util.Arrays;
import java.util.List;

/** Checks the locale arguments of library functions. Only locales whose results are known to match Node's pass. */
final class Locales {

    private static final List<String> ROOT_ORDERED = Arrays.asList("en", "de", "fr", "it", "nl", "pt", "id", "und");
    private static final Collation DEFAULT_ORDER = new Collation(false, true, true, false, false);

    private Locales() {}

    static String first(Object locales) {
        Object tag = locales instanceof JsArray ? ((JsArray<?>) locales).get(0) : locales;
        return tag == null || "default".equals(tag) ? "en-US" : Js.toStr(tag);
    }

    static void requireUsEnglish(Object locales) {
        String tag = first(locales);
        if (!"en-US".equalsIgnoreCase(tag) && !"en".equalsIgnoreCase(tag)) {
            throw Errors.unsupported("Formatting for the locale " + tag);
        }
    }

    /** Refuses options that would otherwise be ignored. */
    static void requireKnown(Object options, String... known) {
        for (String name : options == null ? new String[0] : Properties.keys(options)) {
            if (!Arrays.asList(known).contains(name) && Dynamic.get(options, name) != null) {
                throw Errors.unsupported("The locale option " + name);
            }
        }
    }

    static Collation collation(Object locales, Object options) {
        if (locales == null && options == null) {
            return DEFAULT_ORDER;
        }
        String tag = first(locales);
        if (!ROOT_ORDERED.contains(tag.split("-")[0]) || tag.contains("-u-") || "fr-CA".equals(tag)) {
            throw Errors.unsupported("Sorting for the locale " + tag);
        }
        requireKnown(options, "numeric", "sensitivity", "caseFirst", "ignorePunctuation", "usage", "localeMatcher");
        Object sensitivity = Conversions.option(options, "sensitivity");
        boolean full = sensitivity == null || "variant".equals(sensitivity);
        return new Collation(
            Js.truthy(Conversions.option(options, "numeric")),
            full || "accent".equals(sensitivity),
            full || "case".equals(sensitivity),
            "upper".equals(Conversions.option(options, "caseFirst")),
            Js.truthy(Conversions.option(options, "ignorePunctuation"))
        );
    }
}
