package dev.charmingrealm.runtime;

import java.math.BigInteger;

/** {@code Intl.NumberFormat}. */
public final class JsNumberFormat extends LocaleService {

    /** JavaScript binds this method to its object. */
    public final JsFunction format = arguments -> Dynamic.invoke(this, "format", arguments);

    public JsNumberFormat(Object... localesAndOptions) {
        super(localesAndOptions);
    }

    public String format(Object value) {
        return value instanceof BigInteger
            ? BigInts.toLocaleString((BigInteger) value, locales, options)
            : Numbers.toLocaleString(Js.toNumber(value), locales, options);
    }
}
