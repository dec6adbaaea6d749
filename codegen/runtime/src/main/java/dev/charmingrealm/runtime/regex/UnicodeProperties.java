package dev.charmingrealm.runtime.regex;

import dev.charmingrealm.runtime.JsSyntaxError;
import dev.charmingrealm.runtime.text.PropertyRanges;
import dev.charmingrealm.runtime.text.Whitespace;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** The classes that {@code \p} names, from the running JVM's Unicode tables. */
final class UnicodeProperties {

    /** The short and long name of each general category, at the index that {@link Character#getType} gives it. */
    private static final String[] CATEGORIES = {
        "Cn Unassigned",
        "Lu Uppercase_Letter",
        "Ll Lowercase_Letter",
        "Lt Titlecase_Letter",
        "Lm Modifier_Letter",
        "Lo Other_Letter",
        "Mn Nonspacing_Mark",
        "Me Enclosing_Mark",
        "Mc Spacing_Mark",
        "Nd Decimal_Number",
        "Nl Letter_Number",
        "No Other_Number",
        "Zs Space_Separator",
        "Zl Line_Separator",
        "Zp Paragraph_Separator",
        "Cc Control",
        "Cf Format",
        "- -",
        "Co Private_Use",
        "Cs Surrogate",
        "Pd Dash_Punctuation",
        "Ps Open_Punctuation",
        "Pe Close_Punctuation",
        "Pc Connector_Punctuation",
        "Po Other_Punctuation",
        "Sm Math_Symbol",
        "Sc Currency_Symbol",
        "Sk Modifier_Symbol",
        "So Other_Symbol",
        "Pi Initial_Punctuation",
        "Pf Final_Punctuation",
    };
    private static final String[] MAJOR_CATEGORIES = {
        "C Other",
        "L Letter",
        "M Mark",
        "N Number",
        "P Punctuation",
        "S Symbol",
        "Z Separator",
    };

    private UnicodeProperties() {}

    /** The property's members, or {@code null} if there is no such script or category. */
    static IntPredicate named(String expression) {
        String[] parts = expression.split("=", 2);
        if (parts.length == 1) {
            IntPredicate category = category(expression);
            return category == null ? binary(expression) : category;
        }
        if ("Script".equals(parts[0]) || "sc".equals(parts[0])) {
            return script(parts[1]);
        }
        return "General_Category".equals(parts[0]) || "gc".equals(parts[0]) ? category(parts[1]) : binary(expression);
    }

    private static IntPredicate category(String name) {
        String prefix = Arrays.stream(MAJOR_CATEGORIES)
            .filter(names -> isCalled(names, name))
            .map(names -> names.substring(0, 1))
            .findFirst()
            .orElse("?");
        BitSet types = new BitSet();
        for (int type = 0; type < CATEGORIES.length; type++) {
            types.set(type, CATEGORIES[type].startsWith(prefix) || isCalled(CATEGORIES[type], name));
        }
        return types.isEmpty() ? null : c -> types.get(Character.getType(c));
    }

    private static boolean isCalled(String names, String name) {
        return Arrays.asList(names.split(" ")).contains(name);
    }

    private static IntPredicate script(String name) {
        try {
            Character.UnicodeScript script = Character.UnicodeScript.forName(name);
            return c -> Character.UnicodeScript.of(c) == script;
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    private static IntPredicate binary(String name) {
        switch (name) {
            case "Any":
                return c -> true;
            case "ASCII":
                return c -> c < 128;
            case "ASCII_Hex_Digit":
            case "AHex":
                return c -> c < 128 && Character.digit(c, 16) >= 0;
            case "Assigned":
                return Character::isDefined;
            case "Alphabetic":
            case "Alpha":
                return Character::isAlphabetic;
            case "Uppercase":
            case "Upper":
                return Character::isUpperCase;
            case "Lowercase":
            case "Lower":
                return Character::isLowerCase;
            case "Ideographic":
            case "Ideo":
                return Character::isIdeographic;
            case "White_Space":
            case "space":
                return c -> c == 0x85 || (c != 0xFEFF && Whitespace.isSpace(c));
            default:
                IntPredicate listed = PropertyRanges.named(name);
                if (listed == null) {
                    throw new JsSyntaxError(
                        "The Unicode property " + name + " is unknown or not supported in compiled code"
                    );
                }
                return listed;
        }
    }
}
