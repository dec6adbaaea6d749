package dev.charmingrealm.runtime;

import java.time.ZoneId;
import java.time.ZoneOffset;

/** JavaScript's {@code Date}. Local time is the JVM's default zone. */
public class JsDate {

    private static final String INVALID = "Invalid Date";

    private double time;

    public JsDate() {
        time = now();
    }

    public JsDate(double time) {
        this.time = DateMath.clip(time);
    }

    public JsDate(Object value) {
        Object primitive = value instanceof JsDate
            ? (Object) ((JsDate) value).time
            : Conversions.toPrimitive(value, Conversions.Hint.DEFAULT);
        time = primitive instanceof String ? parse((String) primitive) : DateMath.clip(Js.toNumber(primitive));
    }

    public JsDate(double year, double month, double... rest) {
        time = compose(year, month, rest, local());
    }

    public static String call() {
        return new JsDate().toString();
    }

    public static double now() {
        return System.currentTimeMillis();
    }

    public static double parse(String text) {
        return DateParser.parse(Js.toStr(text));
    }

    public static double UTC(double year) {
        return UTC(year, 0);
    }

    public static double UTC(double year, double month, double... rest) {
        return compose(year, month, rest, ZoneOffset.UTC);
    }

    public double getTime() {
        return time;
    }

    public double valueOf() {
        return time;
    }

    public double setTime(double value) {
        time = DateMath.clip(value);
        return time;
    }

    public double getTimezoneOffset() {
        return time != time ? time : -DateMath.offsetMinutes(time, local());
    }

    public double getFullYear() {
        return field(DateMath.YEAR, local());
    }

    public double getMonth() {
        return field(DateMath.MONTH, local());
    }

    public double getDate() {
        return field(DateMath.DAY, local());
    }

    public double getHours() {
        return field(DateMath.HOURS, local());
    }

    public double getMinutes() {
        return field(DateMath.MINUTES, local());
    }

    public double getSeconds() {
        return field(DateMath.SECONDS, local());
    }

    public double getMilliseconds() {
        return field(DateMath.MILLISECONDS, local());
    }

    public double getDay() {
        return field(DateMath.WEEKDAY, local());
    }

    public double setFullYear(double year, double... smaller) {
        return change(DateMath.YEAR, local(), year, smaller);
    }

    public double setMonth(double month, double... smaller) {
        return change(DateMath.MONTH, local(), month, smaller);
    }

    public double setDate(double day) {
        return change(DateMath.DAY, local(), day);
    }

    public double setHours(double hours, double... smaller) {
        return change(DateMath.HOURS, local(), hours, smaller);
    }

    public double setMinutes(double minutes, double... smaller) {
        return change(DateMath.MINUTES, local(), minutes, smaller);
    }

    public double setSeconds(double seconds, double... smaller) {
        return change(DateMath.SECONDS, local(), seconds, smaller);
    }

    public double setMilliseconds(double milliseconds) {
        return change(DateMath.MILLISECONDS, local(), milliseconds);
    }

    public double getUTCFullYear() {
        return field(DateMath.YEAR, ZoneOffset.UTC);
    }

    public double getUTCMonth() {
        return field(DateMath.MONTH, ZoneOffset.UTC);
    }

    public double getUTCDate() {
        return field(DateMath.DAY, ZoneOffset.UTC);
    }

    public double getUTCHours() {
        return field(DateMath.HOURS, ZoneOffset.UTC);
    }

    public double getUTCMinutes() {
        return field(DateMath.MINUTES, ZoneOffset.UTC);
    }

    public double getUTCSeconds() {
        return field(DateMath.SECONDS, ZoneOffset.UTC);
    }

    public double getUTCMilliseconds() {
        return field(DateMath.MILLISECONDS, ZoneOffset.UTC);
    }

    public double getUTCDay() {
        return field(DateMath.WEEKDAY, ZoneOffset.UTC);
    }

    public double setUTCFullYear(double year, double... smaller) {
        return change(DateMath.YEAR, ZoneOffset.UTC, year, smaller);
    }

    public double setUTCMonth(double month, double... smaller) {
        return change(DateMath.MONTH, ZoneOffset.UTC, month, smaller);
    }

    public double setUTCDate(double day) {
        return change(DateMath.DAY, ZoneOffset.UTC, day);
    }

    public double setUTCHours(double hours, double... smaller) {
        return change(DateMath.HOURS, ZoneOffset.UTC, hours, smaller);
    }

    public double setUTCMinutes(double minutes, double... smaller) {
        return change(DateMath.MINUTES, ZoneOffset.UTC, minutes, smaller);
    }

    public double setUTCSeconds(double seconds, double... smaller) {
        return change(DateMath.SECONDS, ZoneOffset.UTC, seconds, smaller);
    }

    public double setUTCMilliseconds(double milliseconds) {
        return change(DateMath.MILLISECONDS, ZoneOffset.UTC, milliseconds);
    }

    public String toISOString() {
        if (time != time) {
            throw new JsRangeError("Invalid time value");
        }
        return new DateText(time, ZoneOffset.UTC).iso();
    }

    public Object toJSON() {
        return time != time ? Js.NULL : toISOString();
    }

    public String toUTCString() {
        return time != time ? INVALID : new DateText(time, ZoneOffset.UTC).utc();
    }

    public String toDateString() {
        return time != time ? INVALID : new DateText(time, local()).date();
    }

    public String toTimeString() {
        return time != time ? INVALID : new DateText(time, local()).timeOfDay();
    }

    @Override
    public String toString() {
        return time != time ? INVALID : toDateString() + " " + toTimeString();
    }

    public String toLocaleString() {
        return toLocaleString(null, null);
    }

    public String toLocaleString(Object locales) {
        return toLocaleString(locales, null);
    }

    public String toLocaleString(Object locales, Object options) {
        return time != time ? INVALID : new LocaleDateFormat(time, locales, options, true, true).toString();
    }

    public String toLocaleDateString() {
        return toLocaleDateString(null, null);
    }

    public String toLocaleDateString(Object locales) {
        return toLocaleDateString(locales, null);
    }

    public String toLocaleDateString(Object locales, Object options) {
        return time != time ? INVALID : new LocaleDateFormat(time, locales, options, true, false).toString();
    }

    public String toLocaleTimeString() {
        return toLocaleTimeString(null, null);
    }

    public String toLocaleTimeString(Object locales) {
        return toLocaleTimeString(locales, null);
    }

    public String toLocaleTimeString(Object locales, Object options) {
        return time != time ? INVALID : new LocaleDateFormat(time, locales, options, false, true).toString();
    }

    private static ZoneId local() {
        return ZoneId.systemDefault();
    }

    private static double compose(double year, double month, double[] rest, ZoneId zone) {
        double[] fields = { year > -1 && year < 100 ? 1900 + (int) year : year, month, 1, 0, 0, 0, 0 };
        System.arraycopy(rest, 0, fields, DateMath.DAY, Math.min(rest.length, fields.length - DateMath.DAY));
        return DateMath.join(fields, zone);
    }

    private double field(int field, ZoneId zone) {
        return time != time ? time : DateMath.split(time, zone)[field];
    }

    private double change(int field, ZoneId zone, double value, double... smaller) {
        if (time != time && field != DateMath.YEAR) {
            return time;
        }
        double[] fields = time != time ? DateMath.split(0, ZoneOffset.UTC) : DateMath.split(time, zone);
        fields[field] = value;
        int last = field <= DateMath.DAY ? DateMath.DAY : DateMath.MILLISECONDS;
        System.arraycopy(smaller, 0, fields, field + 1, Math.min(smaller.length, last - field));
        time = DateMath.join(fields, zone);
        return time;
    }
}
