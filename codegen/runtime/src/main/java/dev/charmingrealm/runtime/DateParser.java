package dev.charmingrealm.runtime;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads ISO dates, and the looser forms that V8 accepts, such as {@code March 7, 2021 10:00 PM EST}. */
final class DateParser {

    private static final Pattern ISO = Pattern.compile(
        "(?!-000000)(\\d{4}|[+-]\\d{6})(?:-(0[1-9]|1[0-2])(?:-(0[1-9]|[12]\\d|3[01]))?)?" +
        "(?:[Tt](\\d\\d):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d+))?)?([Zz]|([+-])([01]\\d|2[0-3]):?([0-5]\\d))?)?"
    );
    private static final Pattern TOKEN = Pattern.compile("\\d+|[A-Za-z\\x{80}-\\x{FFFF}]+|\\([^)]*\\)?|\\s+|.");
    private static final List<String> UTC_NAMES = Arrays.asList("ut", "utc", "gmt", "z");
    /** Pairs from four hours behind UTC to eight. */
    private static final List<String> US_ZONES = Arrays.asList(
        "",
        "edt",
        "est",
        "cdt",
        "cst",
        "mdt",
        "mst",
        "pdt",
        "pst"
    );

    private final Deque<String> tokens = new ArrayDeque<>();
    private final List<Double> date = new ArrayList<>();
    private final List<Double> time = new ArrayList<>();
    private double namedMonth = Double.NaN;
    private double halfDay = Double.NaN;
    private double offset = Double.NaN;
    private boolean seenNumber;

    private DateParser(String text) {
        for (Matcher token = TOKEN.matcher(text); token.find();) {
            tokens.add(token.group().toLowerCase(Locale.ROOT));
        }
    }

    static double parse(String text) {
        Matcher iso = ISO.matcher(text);
        if (!iso.matches()) {
            return new DateParser(text).parseLoosely();
        }
        double[] fields = {
            group(iso, 1, 0),
            group(iso, 2, 1) - 1,
            group(iso, 3, 1),
            group(iso, 4, 0),
            group(iso, 5, 0),
            group(iso, 6, 0),
            milliseconds(iso.group(7)),
        };
        boolean local = iso.group(4) != null && iso.group(8) == null;
        return finish(
            fields,
            local ? Double.NaN : ("-".equals(iso.group(9)) ? -1 : 1) * (group(iso, 10, 0) * 60 + group(iso, 11, 0))
        );
    }

    private static double group(Matcher match, int group, double fallback) {
        return match.group(group) == null ? fallback : Double.parseDouble(match.group(group));
    }

    private static double milliseconds(String fraction) {
        return fraction == null ? 0 : Double.parseDouble((fraction + "00").substring(0, 3));
    }

    /** Checks the fields' ranges, and applies an offset in minutes; NaN means local time. */
    private static double finish(double[] fields, double offset) {
        boolean midnight =
            fields[DateMath.HOURS] == 24 &&
            fields[DateMath.MINUTES] + fields[DateMath.SECONDS] + fields[DateMath.MILLISECONDS] == 0;
        boolean validTime =
            midnight || (fields[DateMath.HOURS] < 24 && fields[DateMath.MINUTES] < 60 && fields[DateMath.SECONDS] < 60);
        if (!validTime || fields[DateMath.MONTH] < 0 || fields[DateMath.MONTH] > 11 || !isDay(fields[DateMath.DAY])) {
            return Double.NaN;
        }
        if (offset != offset) {
            return DateMath.join(fields, ZoneId.systemDefault());
        }
        fields[DateMath.MINUTES] -= offset;
        return DateMath.join(fields, ZoneOffset.UTC);
    }

    private static boolean isDay(double value) {
        return value >= 1 && value <= 31;
    }

    private static boolean isNumber(String token) {
        return token != null && token.charAt(0) >= '0' && token.charAt(0) <= '9';
    }

    private double parseLoosely() {
        while (!tokens.isEmpty()) {
            String token = tokens.remove();
            boolean valid = isNumber(token)
                ? number(Double.parseDouble(token))
                : Character.isLetter(token.charAt(0)) ? word(token) : symbol(token);
            if (!valid) {
                return Double.NaN;
            }
        }
        if (date.isEmpty() || date.size() > 3 || time.size() > 4) {
            return Double.NaN;
        }
        while (date.size() < 3) {
            date.add(1.0);
        }
        endTime();
        double hour = halfDay != halfDay ? time.get(0) : time.get(0) > 12 ? Double.NaN : (time.get(0) % 12) + halfDay;
        boolean yearFirst = !isDay(date.get(0));
        boolean named = namedMonth == namedMonth;
        double year = date.get(yearFirst ? 0 : named ? 1 : 2);
        double month = named ? namedMonth : date.get(yearFirst ? 1 : 0) - 1;
        double day = date.get((yearFirst ? 1 : 0) + (named ? 0 : 1));
        return finish(
            new double[] {
                year + (year < 50 ? 2000 : year < 100 ? 1900 : 0),
                month,
                day,
                hour,
                time.get(1),
                time.get(2),
                time.get(3),
            },
            offset
        );
    }

    private boolean number(double value) {
        seenNumber = true;
        boolean continuesTime = !time.isEmpty() && time.size() < 4 && value < (time.size() == 3 ? 1000 : 60);
        if (take(":")) {
            time.add(value);
        } else if (take(".") && continuesTime) {
            if (!isNumber(tokens.peek())) {
                return false;
            }
            time.add(value);
            time.add(milliseconds(tokens.remove()));
            endTime();
        } else if (continuesTime) {
            time.add(value);
            endTime();
            return (
                tokens.isEmpty() ||
                tokens.peek().trim().isEmpty() ||
                Arrays.asList("z", "+", "-").contains(tokens.peek())
            );
        } else {
            date.add(value);
            take("-");
        }
        return true;
    }

    private boolean word(String word) {
        for (int month = 0; month < DateText.MONTHS.length; month++) {
            if (word.regionMatches(true, 0, DateText.MONTHS[month], 0, 3)) {
                namedMonth = month;
                take("-");
                return true;
            }
        }
        if (("am".equals(word) || "pm".equals(word)) && !time.isEmpty()) {
            halfDay = "am".equals(word) ? 0 : 12;
        } else if (seenNumber && UTC_NAMES.contains(word)) {
            offset = 0;
        } else if (seenNumber && US_ZONES.contains(word)) {
            offset = -60 * (4 + US_ZONES.indexOf(word) / 2);
        } else {
            return !seenNumber && !isNumber(tokens.peek());
        }
        return true;
    }

    private boolean symbol(String symbol) {
        boolean sign = "+".equals(symbol) || "-".equals(symbol);
        if (!sign || (offset != 0 && time.isEmpty())) {
            return !seenNumber || !(sign || ")".equals(symbol));
        }
        String digits = isNumber(tokens.peek()) ? tokens.remove() : "0";
        double value = Double.parseDouble(digits);
        double minutes = digits.length() <= 2 ? value * 60 : Math.floor(value / 100) * 60 + (value % 100);
        if (take(":") && isNumber(tokens.peek())) {
            minutes = value * 60 + Double.parseDouble(tokens.remove());
        }
        offset = "-".equals(symbol) ? -minutes : minutes;
        return digits.length() <= 4;
    }

    private void endTime() {
        while (time.size() < 4) {
            time.add(0.0);
        }
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove() != null;
    }
}
