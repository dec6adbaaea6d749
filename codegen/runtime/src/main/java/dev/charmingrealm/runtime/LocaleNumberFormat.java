package dev.charmingrealm.runtime;

import dev.charmingrealm.runtime.text.NumberPrinter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Locale;

/** {@code toLocaleString} of a number, for US English. */
final class LocaleNumberFormat {

    private static final String[] CURRENCY_SIGNS = {
        "USD$",
        "EUR€",
        "GBP£",
        "JPY¥",
        "INR₹",
        "KRW₩",
        "CNYCN¥",
        "CADCA$",
        "AUDA$",
        "BRLR$",
        "MXNMX$",
        "NZDNZ$",
        "HKDHK$",
        "TWDNT$",
        "ILS₪",
        "VND₫",
        "PHP₱",
    };
    private static final int MAX_PLACES = 100;
    private static final int MAX_DIGITS = 21;

    private final Object options;
    private final boolean percent;
    private final String currency;

    LocaleNumberFormat(Object locales, Object options) {
        Locales.requireUsEnglish(locales);
        Locales.requireKnown(
            options,
            "style",
            "currency",
            "useGrouping",
            "minimumIntegerDigits",
            "minimumFractionDigits",
            "maximumFractionDigits",
            "minimumSignificantDigits",
            "maximumSignificantDigits"
        );
        this.options = options;
        Object style = option("style");
        if ("unit".equals(style)) {
            throw Errors.unsupported("The number style unit");
        }
        if ("currency".equals(style) && option("currency") == null) {
            throw new JsTypeError("Currency code is required with currency style.");
        }
        percent = "percent".equals(style);
        currency = "currency".equals(style) ? Js.toStr(option("currency")).toUpperCase(Locale.ROOT) : null;
    }

    String format(double value) {
        boolean negative = value < 0 || 1 / value < 0;
        if (!Double.isFinite(value)) {
            return decorate(value != value ? "NaN" : "∞", negative);
        }
        return format(NumberPrinter.shortestDecimal(Math.abs(value)), negative);
    }

    String format(BigDecimal value, boolean negative) {
        StringBuilder text = new StringBuilder(round(value.abs().movePointRight(percent ? 2 : 0)).toPlainString());
        int wholeDigits = text.indexOf(".") < 0 ? text.length() : text.indexOf(".");
        for (; wholeDigits < digits("minimumIntegerDigits", 1, 1, MAX_DIGITS); wholeDigits++) {
            text.insert(0, '0');
        }
        if (!Boolean.FALSE.equals(option("useGrouping"))) {
            for (int comma = wholeDigits - 3; comma > 0; comma -= 3) {
                text.insert(comma, ',');
            }
        }
        return decorate(text.toString(), negative);
    }

    private BigDecimal round(BigDecimal value) {
        if (option("minimumSignificantDigits") != null || option("maximumSignificantDigits") != null) {
            int least = digits("minimumSignificantDigits", 1, 1, MAX_DIGITS);
            int most = digits("maximumSignificantDigits", MAX_DIGITS, least, MAX_DIGITS);
            BigDecimal rounded = value.round(new MathContext(most, RoundingMode.HALF_UP)).stripTrailingZeros();
            return rounded.setScale(
                rounded.scale() + Math.max(0, least - rounded.precision()),
                RoundingMode.UNNECESSARY
            );
        }
        int usual = currency == null ? 0 : Currency.getInstance(currency).getDefaultFractionDigits();
        int least = digits(
            "minimumFractionDigits",
            Math.min(usual, digits("maximumFractionDigits", usual, 0, MAX_PLACES)),
            0,
            MAX_PLACES
        );
        int most = digits(
            "maximumFractionDigits",
            Math.max(least, currency != null || percent ? usual : 3),
            least,
            MAX_PLACES
        );
        BigDecimal rounded = value.setScale(most, RoundingMode.HALF_UP).stripTrailingZeros();
        return rounded.setScale(Math.max(least, rounded.scale()), RoundingMode.UNNECESSARY);
    }

    private String decorate(String digits, boolean negative) {
        return (negative ? "-" : "") + currencySign() + digits + (percent ? "%" : "");
    }

    private String currencySign() {
        if (currency == null) {
            return "";
        }
        for (String sign : CURRENCY_SIGNS) {
            if (sign.startsWith(currency)) {
                return sign.substring(currency.length());
            }
        }
        throw Errors.unsupported("Formatting the currency " + currency);
    }

    private int digits(String name, int fallback, int least, int most) {
        double value = option(name) == null ? fallback : Js.toNumber(option(name));
        if (!(value >= least && value <= most)) {
            throw new JsRangeError(name + " value is out of range.");
        }
        return (int) value;
    }

    private Object option(String name) {
        return Conversions.option(options, name);
    }
}
