package dev.charmingrealm.runtime;

import java.util.Objects;

/** One call of {@code replace} or {@code replaceAll}. */
final class Replacement {

    private final String text;
    private final JsFunction callback;
    private final String template;
    private final StringBuilder result = new StringBuilder();
    private int copied;

    Replacement(String text, Object replacement) {
        this.text = text;
        this.callback = replacement instanceof JsFunction ? (JsFunction) replacement : null;
        this.template = callback == null ? Js.toStr(replacement) : null;
    }

    String of(Object pattern, boolean all) {
        if (pattern instanceof JsRegExp) {
            JsRegExp regExp = (JsRegExp) pattern;
            for (int[] bounds : regExp.findForReplacing(text)) {
                substitute(bounds, regExp.namedGroups(text, bounds));
            }
        } else {
            String part = Js.toStr(pattern);
            int at = text.indexOf(part);
            while (at >= 0) {
                substitute(new int[] { at, at + part.length() }, null);
                at = all && at < text.length() ? text.indexOf(part, at + Math.max(1, part.length())) : -1;
            }
        }
        return copied == 0 && result.length() == 0 ? text : result.append(text, copied, text.length()).toString();
    }

    private void substitute(int[] bounds, JsRecord groups) {
        result.append(text, copied, bounds[0]);
        copied = bounds[1];
        if (callback != null) {
            result.append(Js.toStr(callback.apply(arguments(bounds, groups))));
            return;
        }
        int start = 0;
        for (
            int dollar = template.indexOf('$');
            dollar >= 0 && dollar + 1 < template.length();
            dollar = template.indexOf('$', start)
        ) {
            result.append(template, start, dollar);
            start = expand(dollar + 1, bounds, groups);
        }
        result.append(template, start, template.length());
    }

    private Object[] arguments(int[] bounds, JsRecord groups) {
        int count = bounds.length / 2;
        Object[] arguments = new Object[count + (groups == null ? 2 : 3)];
        for (int group = 0; group < count; group++) {
            arguments[group] = JsRegExpMatch.capture(text, bounds, group);
        }
        arguments[count] = (double) bounds[0];
        arguments[count + 1] = text;
        if (groups != null) {
            arguments[count + 2] = groups;
        }
        return arguments;
    }

    /** Appends what the pattern after a dollar sign stands for, and gives the position after it. */
    private int expand(int at, int[] bounds, JsRecord groups) {
        char code = template.charAt(at);
        int nameEnd = code == '<' && groups != null ? template.indexOf('>', at) : -1;
        if (nameEnd >= 0) {
            result.append(Objects.toString(groups.$get(template.substring(at + 1, nameEnd)), ""));
            return nameEnd + 1;
        }
        switch (code) {
            case '$':
                result.append('$');
                return at + 1;
            case '&':
                result.append(text, bounds[0], bounds[1]);
                return at + 1;
            case '`':
                result.append(text, 0, bounds[0]);
                return at + 1;
            case '\'':
                result.append(text, bounds[1], text.length());
                return at + 1;
            default:
                return expandNumber(at, bounds);
        }
    }

    private int expandNumber(int at, int[] bounds) {
        int count = bounds.length / 2;
        boolean twoDigits = digit(at) >= 0 && digit(at + 1) >= 0 && digit(at) * 10 + digit(at + 1) < count;
        int group = twoDigits ? digit(at) * 10 + digit(at + 1) : digit(at);
        if (group < 1 || group >= count) {
            result.append('$');
            return at;
        }
        result.append(Objects.toString(JsRegExpMatch.capture(text, bounds, group), ""));
        return at + (twoDigits ? 2 : 1);
    }

    private int digit(int at) {
        return at < template.length() ? "0123456789".indexOf(template.charAt(at)) : -1;
    }
}
