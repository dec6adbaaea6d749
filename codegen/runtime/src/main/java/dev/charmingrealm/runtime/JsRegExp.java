package dev.charmingrealm.runtime;

import dev.charmingrealm.runtime.regex.Backtracker;
import dev.charmingrealm.runtime.regex.Program;
import dev.charmingrealm.runtime.text.Whitespace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** JavaScript's {@code RegExp}. */
public class JsRegExp {

    private static final String FLAG_ORDER = "dgimsuy";

    private final String pattern;
    private final String flags;
    private final Program program;
    private final boolean global;
    private final boolean sticky;
    private double lastIndex;

    public JsRegExp(Object pattern) {
        this(pattern, null);
    }

    public JsRegExp(Object pattern, String flags) {
        JsRegExp original = pattern instanceof JsRegExp ? (JsRegExp) pattern : null;
        this.pattern = original != null ? original.pattern : pattern == null ? "" : Js.toStr(pattern);
        this.flags = flags != null ? checkFlags(flags) : original != null ? original.flags : "";
        this.global = has('g');
        this.sticky = has('y');
        this.program = Program.of(this.pattern, this.flags);
    }

    public static JsRegExp call(Object pattern) {
        return pattern instanceof JsRegExp ? (JsRegExp) pattern : new JsRegExp(pattern);
    }

    public static JsRegExp call(Object pattern, String flags) {
        return new JsRegExp(pattern, flags);
    }

    private static String checkFlags(String flags) {
        for (int i = 0; i < flags.length(); i++) {
            if (flags.charAt(i) == 'v') {
                throw Errors.unsupported("The regular expression flag v");
            }
            if (FLAG_ORDER.indexOf(flags.charAt(i)) < 0 || flags.indexOf(flags.charAt(i)) < i) {
                throw new JsSyntaxError("Invalid flags supplied to RegExp constructor '" + flags + "'");
            }
        }
        return flags;
    }

    public String source() {
        StringBuilder text = new StringBuilder();
        boolean inClass = false;
        boolean escaped = false;
        for (char c : pattern.toCharArray()) {
            if (Whitespace.isLineTerminator(c)) {
                text
                    .append(escaped ? "" : "\\")
                    .append(c == '\n' ? "n" : c == '\r' ? "r" : "u" + Integer.toHexString(c));
            } else {
                text.append(c == '/' && !inClass && !escaped ? "\\" : "").append(c);
            }
            inClass = escaped ? inClass : c == '[' || (inClass && c != ']');
            escaped = !escaped && c == '\\';
        }
        return pattern.isEmpty() ? "(?:)" : text.toString();
    }

    public String flags() {
        char[] sorted = flags.toCharArray();
        Arrays.sort(sorted);
        return new String(sorted);
    }

    public boolean global() {
        return global;
    }

    public boolean sticky() {
        return sticky;
    }

    public boolean ignoreCase() {
        return has('i');
    }

    public boolean multiline() {
        return has('m');
    }

    public boolean dotAll() {
        return has('s');
    }

    public boolean unicode() {
        return has('u');
    }

    public boolean hasIndices() {
        return has('d');
    }

    public double lastIndex() {
        return lastIndex;
    }

    public void setLastIndex(double index) {
        lastIndex = index;
    }

    public boolean test(String text) {
        return findNext(Js.toStr(text)) != null;
    }

    public Object exec(String text) {
        String input = Js.toStr(text);
        int[] bounds = findNext(input);
        return bounds == null ? Js.NULL : new JsRegExpMatch(this, input, bounds);
    }

    @Override
    public String toString() {
        return "/" + source() + "/" + flags();
    }

    private boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    /** The start and end of each group of the next match, or {@code null}. May move {@code lastIndex}. */
    private int[] findNext(String text) {
        if (!global && !sticky) {
            return new Backtracker(program, text).find(0, false);
        }
        int[] bounds = new Backtracker(program, text).find(Math.max(0, (int) lastIndex), sticky);
        lastIndex = bounds == null ? 0 : bounds[1];
        return bounds;
    }

    private int resumeAfter(String text, int[] bounds) {
        int end = bounds[1];
        return end > bounds[0]
            ? end
            : end + (end < text.length() && unicode() ? Character.charCount(text.codePointAt(end)) : 1);
    }

    final List<int[]> findForReplacing(String text) {
        List<int[]> matches = new ArrayList<>();
        if (!global) {
            int[] bounds = findNext(text);
            return bounds == null ? matches : Collections.singletonList(bounds);
        }
        lastIndex = 0;
        Backtracker matcher = new Backtracker(program, text);
        for (
            int[] bounds = matcher.find(0, sticky);
            bounds != null;
            bounds = matcher.find(resumeAfter(text, bounds), sticky)
        ) {
            matches.add(bounds);
        }
        return matches;
    }

    final Object match(String text) {
        if (!global) {
            return exec(text);
        }
        JsRegExpMatch all = new JsRegExpMatch();
        for (int[] bounds : findForReplacing(text)) {
            all.push(text.substring(bounds[0], bounds[1]));
        }
        return all.length() == 0 ? Js.NULL : all;
    }

    final JsIterator<JsRegExpMatch> matchAll(String text) {
        if (!global) {
            throw new JsTypeError("String.prototype.matchAll called with a non-global RegExp argument");
        }
        Backtracker matcher = new Backtracker(program, text);
        return new JsIterator<JsRegExpMatch>() {
            private int from = Math.max(0, (int) lastIndex);

            @Override
            public boolean advance() {
                int[] bounds = matcher.find(from, sticky);
                from = bounds == null ? Integer.MAX_VALUE : resumeAfter(text, bounds);
                return bounds != null && produce(new JsRegExpMatch(JsRegExp.this, text, bounds));
            }
        }.named("RegExp String Iterator");
    }

    final int search(String text) {
        int[] bounds = new Backtracker(program, text).find(0, sticky);
        return bounds == null ? -1 : bounds[0];
    }

    final JsArray<String> split(String text) {
        Backtracker matcher = new Backtracker(program, text);
        JsArray<String> parts = JsArray.empty();
        int[] bounds = matcher.find(0, false);
        if (text.isEmpty() && bounds != null) {
            return parts;
        }
        int start = 0;
        while (bounds != null && bounds[0] < text.length()) {
            if (bounds[1] > start) {
                parts.push(text.substring(start, bounds[0]));
                for (int group = 1; group < bounds.length / 2; group++) {
                    parts.push(JsRegExpMatch.capture(text, bounds, group));
                }
                start = bounds[1];
            }
            bounds = matcher.find(resumeAfter(text, bounds), false);
        }
        return parts.append(text.substring(start));
    }

    final JsRecord namedGroups(String text, int[] bounds) {
        return byName(group -> JsRegExpMatch.capture(text, bounds, group));
    }

    /** A value for each named group, or {@code null} if the pattern names none. */
    final JsRecord byName(IntFunction<Object> value) {
        if (program.groupNames().isEmpty()) {
            return null;
        }
        JsRecord groups = JsRecord.bare();
        program.groupNames().forEach((name, group) -> groups.$set(name, value.apply(group)));
        return groups;
    }
}
