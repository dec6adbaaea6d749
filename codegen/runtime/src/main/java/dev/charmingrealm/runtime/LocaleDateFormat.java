package dev.charmingrealm.runtime;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;

/** The {@code toLocale…String} methods of a date, for US English. */
final class LocaleDateFormat {

    private final JsRecord options = new JsRecord();
    private final double[] fields;

    LocaleDateFormat(double time, Object locales, Object requested, boolean wantsDate, boolean wantsTime) {
        Locales.requireUsEnglish(locales);
        Locales.requireKnown(
            requested,
            "weekday",
            "year",
            "month",
            "day",
            "hour",
            "minute",
            "second",
            "hour12",
            "timeZone",
            "dateStyle",
            "timeStyle"
        );
        options.withAll(requested);
        expandStyles();
        if (
            !(wantsDate && hasAny("weekday", "year", "month", "day")) &&
            !(wantsTime && hasAny("hour", "minute", "second"))
        ) {
            if (wantsDate) {
                options.with("year", "numeric").with("month", "numeric").with("day", "numeric");
            }
            if (wantsTime) {
                options.with("hour", "numeric").with("minute", "numeric").with("second", "numeric");
            }
        }
        fields = DateMath.split(time, zone(options.$get("timeZone")));
    }

    private static ZoneId zone(Object name) {
        try {
            return name == null ? ZoneId.systemDefault() : ZoneId.of((String) name);
        } catch (DateTimeException unknown) {
            throw new JsRangeError("Invalid time zone specified: " + name);
        }
    }

    private void expandStyles() {
        if (hasAny("dateStyle")) {
            boolean brief = is("dateStyle", "short");
            options
                .with("year", brief ? "2-digit" : "numeric")
                .with("month", brief ? "numeric" : is("dateStyle", "medium") ? "short" : "long")
                .with("day", "numeric")
                .with("weekday", is("dateStyle", "full") ? "long" : null);
        }
        if (is("timeStyle", "long") || is("timeStyle", "full")) {
            throw Errors.unsupported("A time style that names the zone");
        }
        if (hasAny("timeStyle")) {
            options
                .with("hour", "numeric")
                .with("minute", "numeric")
                .with("second", is("timeStyle", "medium") ? "numeric" : null);
        }
    }

    @Override
    public String toString() {
        String date = date();
        String time = time();
        if (date.isEmpty() || time.isEmpty()) {
            return date + time;
        }
        boolean comma = hasAny("year", "month", "day") || (is("hour12", false) && !hasAny("minute"));
        return date + (is("month", "long") ? " at " : comma ? ", " : " ") + time;
    }

    private String date() {
        double fullYear = fields[DateMath.YEAR] > 0 ? fields[DateMath.YEAR] : 1 - fields[DateMath.YEAR];
        String year = number("year", is("year", "2-digit") ? fullYear % 100 : fullYear);
        String day = number("day", fields[DateMath.DAY]);
        String weekday = name("weekday", DateText.WEEKDAYS[(int) fields[DateMath.WEEKDAY]]);
        if (!hasAny("month")) {
            if (!year.isEmpty() && !(day + weekday).isEmpty()) {
                throw Errors.unsupported("A date with a year and a day but no month");
            }
            return join(" ", year, day, weekday);
        }
        if (day.isEmpty() && !weekday.isEmpty()) {
            throw Errors.unsupported("A date with a month and a weekday but no day");
        }
        if (is("month", "numeric") || is("month", "2-digit")) {
            return join(", ", weekday, join("/", number("month", fields[DateMath.MONTH] + 1), day, year));
        }
        String month = name("month", DateText.MONTHS[(int) fields[DateMath.MONTH]]);
        return day.isEmpty() ? join(" ", month, year) : join(", ", weekday, month + " " + day, year);
    }

    private String time() {
        if (hasAny("hour") && hasAny("second") && !hasAny("minute")) {
            throw Errors.unsupported("A time with hours and seconds but no minutes");
        }
        if (!hasAny("hour") && !(hasAny("minute") && hasAny("second"))) {
            return hasAny("minute", "second")
                ? Js.toStr(fields[hasAny("minute") ? DateMath.MINUTES : DateMath.SECONDS])
                : "";
        }
        String rest = join(
            ":",
            hasAny("minute") ? DateText.pad(fields[DateMath.MINUTES], 2) : "",
            hasAny("second") ? DateText.pad(fields[DateMath.SECONDS], 2) : ""
        );
        double hour = fields[DateMath.HOURS];
        if (!hasAny("hour")) {
            return rest;
        }
        if (is("hour12", false)) {
            return join(":", DateText.pad(hour == 0 ? 24 : hour, 2), rest);
        }
        return join(":", number("hour", ((hour + 11) % 12) + 1), rest) + (hour < 12 ? " AM" : " PM");
    }

    private String number(String option, double value) {
        return hasAny(option) ? DateText.pad(value, is(option, "2-digit") ? 2 : 1) : "";
    }

    private String name(String option, String full) {
        return !hasAny(option) ? "" : is(option, "long") ? full : full.substring(0, is(option, "narrow") ? 1 : 3);
    }

    private boolean is(String option, Object value) {
        return value.equals(options.$get(option));
    }

    private boolean hasAny(String... names) {
        return Arrays.stream(names).anyMatch(name -> options.$get(name) != null);
    }

    private static String join(String separator, String... parts) {
        return String.join(separator, Arrays.stream(parts).filter(part -> !part.isEmpty()).toArray(String[]::new));
    }
}
