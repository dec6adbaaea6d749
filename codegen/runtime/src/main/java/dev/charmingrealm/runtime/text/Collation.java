package dev.charmingrealm.runtime.text;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * ICU's root order: letters first, then accents, then case. Latin, Greek, Cyrillic, kana and common punctuation follow
 * ICU's tables; other symbols and scripts go by code point within their group.
 */
public final class Collation implements Comparator<String> {

    private static final String PUNCTUATION =
        "\t\n\u000B\f\r\u0085\u2028\u2029 _-‐‒–—―,、;:!¡?¿.。·'‘’‚‹›\"“”„«»()[]{}〈〉《》「」『』【】" +
        "§¶@*/\\&#%‰†‡•`´¨^¯¸°©®←→↑↓+±÷×<=>¬|¦~−⁄";
    private static final String CURRENCIES = "¤¢$£¥₩€₹₽";
    private static final String LATIN = "abcdefghiıjklmnŋopqĸrstŧuvwxyzʒþ";
    private static final String CYRILLIC = "аәбвгғдђеєжзѕиійјкқлљмнңњоөпрстћуүұфхһцчџшщъыьэюя";
    /** Combining marks in the order of the accents they make. */
    private static final String ACCENTS =
        "\u0313\u0314\u0301\u0300\u0306\u0302\u030C\u030A\u0342\u0308\u030B\u0303\u0307\u0338\u0327\u0328\u0304\u0335";
    /** Letters without a canonical decomposition, each followed by what it sorts as. */
    private static final String[] EXPANSIONS = {
        "ßs\u0363s",
        "æa\u0363e",
        "œo\u0363e",
        "øo\u0338",
        "łl\u0335",
        "đd\u0335",
        "ħh\u0335",
        "ðd\u0363",
        "ςσ",
        "ґг\u0363",
    };

    private static final int GROUP = 1 << 21;
    private static final int SYMBOLS = GROUP;
    private static final int MONEY = 2 * GROUP;
    private static final int DIGITS = 3 * GROUP;
    private static final int LATIN_LETTERS = 4 * GROUP;
    private static final int OTHER_LETTERS = 5 * GROUP;
    private static final int[] ASCII_WEIGHTS = new int[128];

    static {
        Arrays.setAll(ASCII_WEIGHTS, c -> primary(Character.toLowerCase(c)));
    }

    private final boolean numeric;
    private final boolean accents;
    private final boolean cases;
    private final boolean upperFirst;
    private final boolean ignorePunctuation;

    public Collation(boolean numeric, boolean accents, boolean cases, boolean upperFirst, boolean ignorePunctuation) {
        this.numeric = numeric;
        this.accents = accents;
        this.cases = cases;
        this.upperFirst = upperFirst;
        this.ignorePunctuation = ignorePunctuation;
    }

    @Override
    public int compare(String left, String right) {
        // Most comparisons are settled by the first ASCII letters that differ.
        for (int i = 0; !numeric && !ignorePunctuation && i < left.length() && i < right.length(); i++) {
            int a = left.charAt(i) < 128 ? ASCII_WEIGHTS[left.charAt(i)] : 0;
            int b = right.charAt(i) < 128 ? ASCII_WEIGHTS[right.charAt(i)] : 0;
            if (a == 0 || b == 0) {
                break;
            }
            if (a != b) {
                return Integer.compare(a, b);
            }
        }
        if (left.equals(right)) {
            return 0;
        }
        List<int[]> a = weights(left);
        List<int[]> b = weights(right);
        int order = compareLevel(a, b, 0);
        if (order == 0 && accents) {
            order = compareLevel(a, b, 1);
        }
        return order == 0 && cases ? compareLevel(a, b, 2) : order;
    }

    private static int compareLevel(List<int[]> left, List<int[]> right, int level) {
        for (int i = 0, j = 0;; i++, j++) {
            while (i < left.size() && left.get(i)[level] == 0) {
                i++;
            }
            while (j < right.size() && right.get(j)[level] == 0) {
                j++;
            }
            int a = i < left.size() ? left.get(i)[level] : 0;
            int b = j < right.size() ? right.get(j)[level] : 0;
            if (a != b || a == 0) {
                return Integer.compare(a, b);
            }
        }
    }

    /** The letter, accent and case weights of each element; 0 is ignored at that level. */
    private List<int[]> weights(String text) {
        List<int[]> weights = new ArrayList<>();
        for (int i = 0; i < text.length();) {
            int c = text.codePointAt(i);
            int next = i + Character.charCount(c);
            if (numeric && Character.isDigit(c)) {
                while (next < text.length() && Character.isDigit(text.charAt(next))) {
                    next++;
                }
                String digits = new BigInteger(text.substring(i, next)).toString();
                weights.add(new int[] { DIGITS + digits.length(), 1, 1 });
                digits.chars().forEach(digit -> weights.add(new int[] { digit, 0, 0 }));
            } else {
                addCharacter(weights, c);
            }
            i = next;
        }
        return weights;
    }

    private void addCharacter(List<int[]> weights, int c) {
        int lower = c == 'İ' ? c : Character.toLowerCase(c);
        String plain = new String(Character.toChars(lower));
        String parts = c < 128 || lower == 'й' || PUNCTUATION.indexOf(c) >= 0
            ? plain
            : Normalizer.normalize(plain, Normalizer.Form.NFKD);
        boolean variant =
            c >= 128 && !parts.equals(plain) && !parts.equals(Normalizer.normalize(plain, Normalizer.Form.NFD));
        parts
            .codePoints()
            .forEach(part -> {
                int letter = Character.toLowerCase(part);
                boolean katakana = letter >= 0x30A1 && letter <= 0x30F6;
                boolean upper = lower != c || letter != part;
                int caseWeight =
                    (upper == upperFirst ? 1 : 3) + (accents && (variant || katakana || letter == 'ς') ? 1 : 0);
                expand(katakana ? letter - 0x60 : letter)
                    .codePoints()
                    .forEach(unit -> addUnit(weights, unit, caseWeight));
            });
    }

    private void addUnit(List<int[]> weights, int unit, int caseWeight) {
        if (Character.getType(unit) == Character.NON_SPACING_MARK) {
            weights.add(new int[] { 0, ACCENTS.indexOf(unit) < 0 ? unit : 2 + ACCENTS.indexOf(unit), 0 });
            return;
        }
        int weight = primary(unit);
        if (weight != 0 && !(ignorePunctuation && weight <= PUNCTUATION.indexOf('`'))) {
            weights.add(new int[] { weight, 1, caseWeight });
        }
    }

    private static String expand(int letter) {
        for (String expansion : EXPANSIONS) {
            if (expansion.charAt(0) == letter) {
                return expansion.substring(1);
            }
        }
        return new String(Character.toChars(letter));
    }

    private static int primary(int c) {
        if (PUNCTUATION.indexOf(c) >= 0) {
            return 1 + PUNCTUATION.indexOf(c);
        }
        if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
            return 0;
        }
        if (Character.getType(c) == Character.CURRENCY_SYMBOL) {
            return MONEY + (CURRENCIES.indexOf(c) < 0 ? c : CURRENCIES.indexOf(c));
        }
        if (Character.isDigit(c)) {
            return DIGITS + Character.digit(c, 10);
        }
        if (LATIN.indexOf(c) >= 0) {
            return LATIN_LETTERS + LATIN.indexOf(c);
        }
        if (CYRILLIC.indexOf(c) >= 0) {
            return OTHER_LETTERS + 0x400 + CYRILLIC.indexOf(c);
        }
        return (Character.isLetter(c) ? OTHER_LETTERS : SYMBOLS) + c;
    }
}
