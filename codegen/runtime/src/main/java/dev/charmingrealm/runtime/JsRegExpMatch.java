package dev.charmingrealm.runtime;

import java.util.Arrays;
import java.util.List;

/** What {@code exec} and {@code match} give: the matched text and its groups. */
public final class JsRegExpMatch extends JsArray<String> {

    private final double index;
    private final String input;
    private final JsRecord groups;
    private JsArray<JsArray<Double>> indices;

    /** The result of a global {@code match}, which is a plain list. */
    JsRegExpMatch() {
        index = Js.UNDEFINED;
        input = null;
        groups = null;
    }

    JsRegExpMatch(JsRegExp regExp, String input, int[] bounds) {
        this.index = bounds[0];
        this.input = input;
        this.groups = regExp.namedGroups(input, bounds);
        length = bounds.length / 2;
        items = new Object[length];
        for (int group = 0; group < length; group++) {
            items[group] = capture(input, bounds, group);
        }
        if (regExp.hasIndices()) {
            indices = empty();
            for (int start = 0; start < bounds.length; start += 2) {
                indices.push(bounds[start + 1] < 0 ? null : ofNumbers(bounds[start], bounds[start + 1]));
            }
            indices.setProperty("groups", regExp.byName(indices::get));
        }
    }

    static String capture(String text, int[] bounds, int group) {
        return bounds[2 * group + 1] < 0 ? null : text.substring(bounds[2 * group], bounds[2 * group + 1]);
    }

    public double index() {
        return index;
    }

    public String input() {
        return input;
    }

    public JsRecord groups() {
        return groups;
    }

    public JsArray<JsArray<Double>> indices() {
        return indices;
    }

    List<String> propertyNames() {
        return Arrays.asList("index", "input", "groups", "indices").subList(
            0,
            input == null ? 0 : indices == null ? 3 : 4
        );
    }
}
