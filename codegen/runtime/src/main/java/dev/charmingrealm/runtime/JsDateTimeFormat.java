package dev.charmingrealm.runtime;

import java.util.Arrays;
import java.util.List;

/** {@code Intl.DateTimeFormat}. */
public final class JsDateTimeFormat extends LocaleService {

    private static final List<String> TIME_OPTIONS = Arrays.asList("hour", "minute", "second", "timeStyle");

    /** JavaScript binds this method to its object. */
    public final JsFunction format = arguments -> Dynamic.invoke(this, "format", arguments);

    public JsDateTimeFormat(Object... localesAndOptions) {
        super(localesAndOptions);
    }

    public String format(Object time) {
        JsDate date = time == null ? new JsDate() : new JsDate(Js.toNumber(time));
        boolean showsTime = TIME_OPTIONS.stream().anyMatch(name -> Conversions.option(options, name) != null);
        return showsTime ? date.toLocaleString(locales, options) : date.toLocaleDateString(locales, options);
    }
}
