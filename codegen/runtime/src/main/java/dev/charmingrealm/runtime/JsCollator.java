package dev.charmingrealm.runtime;

/** {@code Intl.Collator}. */
public final class JsCollator extends LocaleService {

    /** JavaScript binds this method to its object. */
    public final JsFunction compare = arguments -> Dynamic.invoke(this, "compare", arguments);

    public JsCollator(Object... localesAndOptions) {
        super(localesAndOptions);
    }

    public int compare(String left, String right) {
        return Strings.localeCompare(left, right, locales, options);
    }
}
