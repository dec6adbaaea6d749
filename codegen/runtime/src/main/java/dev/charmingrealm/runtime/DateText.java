package dev.charmingrealm.runtime;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import java.util.TimeZone;

/** The fixed formats of a valid date. */
final class DateText {

    static final String[] MONTHS = {
        "January",
        "February",
        "March",
        "April",
        "May",
        "June",
        "July",
        "August",
        "September",
        "October",
        "November",
        "December",
    };
    static final String[] WEEKDAYS = { "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday" };

    private final double time;
    private final ZoneId zone;
    private final double[] fields;

    DateText(double time, ZoneId zone) {
        this.time = time;
        this.zone = zone;
        this.fields = DateMath.split(time, zone);
    }

    static String pad(double value, int width) {
        return Strings.padStart(Js.toStr(Math.abs(value)), width, "0");
    }

    String iso() {
        double year = fields[DateMath.YEAR];
        String yearText = year >= 0 && year <= 9999 ? pad(year, 4) : (year < 0 ? "-" : "+") + pad(year, 6);
        return (
            yearText +
            "-" +
            pad(fields[DateMath.MONTH] + 1, 2) +
            "-" +
            day() +
            "T" +
            clock() +
            "." +
            pad(fields[DateMath.MILLISECONDS], 3) +
            "Z"
        );
    }

    String utc() {
        return weekday() + ", " + day() + " " + month() + " " + year() + " " + clock() + " GMT";
    }

    String date() {
        return weekday() + " " + month() + " " + day() + " " + year();
    }

    String timeOfDay() {
        int offset = DateMath.offsetMinutes(time, zone);
        boolean summer = zone.getRules().isDaylightSavings(Instant.ofEpochMilli((long) time));
        String name = TimeZone.getTimeZone(zone).getDisplayName(summer, TimeZone.LONG, Locale.US);
        return (
            clock() + " GMT" + (offset < 0 ? "-" : "+") + pad(offset / 60, 2) + pad(offset % 60, 2) + " (" + name + ")"
        );
    }

    private String weekday() {
        return WEEKDAYS[(int) fields[DateMath.WEEKDAY]].substring(0, 3);
    }

    private String month() {
        return MONTHS[(int) fields[DateMath.MONTH]].substring(0, 3);
    }

    private String day() {
        return pad(fields[DateMath.DAY], 2);
    }

    private String year() {
        return fields[DateMath.YEAR] < 0 ? "-" + pad(fields[DateMath.YEAR], 6) : pad(fields[DateMath.YEAR], 4);
    }

    private String clock() {
        return (
            pad(fields[DateMath.HOURS], 2) +
            ":" +
            pad(fields[DateMath.MINUTES], 2) +
            ":" +
            pad(fields[DateMath.SECONDS], 2)
        );
    }
}
