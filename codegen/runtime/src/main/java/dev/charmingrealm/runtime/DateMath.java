package dev.charmingrealm.runtime;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Converts between time values and calendar fields. */
final class DateMath {

    static final int YEAR = 0;
    static final int MONTH = 1;
    static final int DAY = 2;
    static final int HOURS = 3;
    static final int MINUTES = 4;
    static final int SECONDS = 5;
    static final int MILLISECONDS = 6;
    static final int WEEKDAY = 7;

    static final long MINUTE_MS = 60_000;
    static final long DAY_MS = 86_400_000;

    private static final double MAX_TIME = 8.64e15;
    private static final int MAX_YEAR = 1_000_000;

    private DateMath() {}

    static double clip(double time) {
        return Math.abs(time) <= MAX_TIME ? Conversions.toInteger(time) : Double.NaN;
    }

    /** The fields of a valid time, indexed by the constants above. */
    static double[] split(double time, ZoneId zone) {
        LocalDateTime at = LocalDateTime.ofInstant(Instant.ofEpochMilli((long) time), zone);
        return new double[] {
            at.getYear(),
            at.getMonthValue() - 1,
            at.getDayOfMonth(),
            at.getHour(),
            at.getMinute(),
            at.getSecond(),
            at.getNano() / 1_000_000,
            at.getDayOfWeek().getValue() % 7,
        };
    }

    /** The time with these fields, which may overflow into each other. */
    static double join(double[] fields, ZoneId zone) {
        double[] whole = new double[WEEKDAY];
        for (int i = 0; i < whole.length; i++) {
            if (!Double.isFinite(fields[i])) {
                return Double.NaN;
            }
            whole[i] = Conversions.toInteger(fields[i]);
        }
        double year = whole[YEAR] + Math.floor(whole[MONTH] / 12);
        if (Math.abs(year) > MAX_YEAR) {
            return Double.NaN;
        }
        double day =
            LocalDate.of((int) year, (int) Math.floorMod((long) whole[MONTH], 12L) + 1, 1).toEpochDay() +
            whole[DAY] -
            1;
        double wall =
            day * DAY_MS +
            ((whole[HOURS] * 60 + whole[MINUTES]) * MINUTE_MS + whole[SECONDS] * 1000 + whole[MILLISECONDS]);
        if (!(Math.abs(wall) <= MAX_TIME + DAY_MS)) {
            return Double.NaN;
        }
        // Java, like JavaScript, reads a skipped or repeated wall time with the offset from before the change.
        return clip(
            LocalDateTime.ofInstant(Instant.ofEpochMilli((long) wall), ZoneOffset.UTC)
                .atZone(zone)
                .toInstant()
                .toEpochMilli()
        );
    }

    static int offsetMinutes(double time, ZoneId zone) {
        return zone.getRules().getOffset(Instant.ofEpochMilli((long) time)).getTotalSeconds() / 60;
    }
}
