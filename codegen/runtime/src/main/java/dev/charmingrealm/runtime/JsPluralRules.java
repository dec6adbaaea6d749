package dev.charmingrealm.runtime;

/** {@code Intl.PluralRules}. */
public final class JsPluralRules extends LocaleService {

    private static final String[] ORDINALS = { "other", "one", "two", "few" };

    public JsPluralRules(Object... localesAndOptions) {
        super(localesAndOptions);
        Locales.requireUsEnglish(locales);
        Locales.requireKnown(options, "type");
    }

    public String select(double value) {
        // The rules see a number as it is formatted, with at most three decimals.
        double shown = Math.round(Math.abs(value) * 1000) / 1000.0;
        if (!"ordinal".equals(Conversions.option(options, "type"))) {
            return shown == 1 ? "one" : "other";
        }
        double units = shown % 10;
        boolean isTeen = (int) (shown % 100) / 10 == 1;
        return !isTeen && units == (int) units && units < ORDINALS.length ? ORDINALS[(int) units] : "other";
    }
}
