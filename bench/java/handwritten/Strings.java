package handwritten;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

public final class Strings {

    private Strings() {}

    private static String capitalize(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    private static List<String> wrap(List<String> words, int width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : words) {
            if (line.length() + word.length() >= width) {
                lines.add(line.toString());
                line.setLength(0);
            }
            if (line.length() > 0) {
                line.append(' ');
            }
            line.append(word);
        }
        lines.add(line.toString());
        return lines;
    }

    private static String rotate(String text, int shift) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            result.append(c >= 'a' && c <= 'z' ? (char) ((c - 'a' + shift) % 26 + 'a') : c);
        }
        return result.toString();
    }

    private static int countVowels(String text) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            if ("aeiou".indexOf(text.charAt(i)) >= 0) {
                count++;
            }
        }
        return count;
    }

    private static int occurrences(String text, String part) {
        int count = 0;
        for (int at = text.indexOf(part); at != -1; at = text.indexOf(part, at + 1)) {
            count++;
        }
        return count;
    }

    private static int hash(String text) {
        int value = 0;
        for (int i = 0; i < text.length(); i++) {
            value = value * 31 + text.charAt(i);
        }
        return value;
    }

    public static String run(int size) {
        Random random = new Random(5);
        int digest = 0;
        int found = 0;
        for (int round = 0; round < size; round++) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < 2000; i++) {
                text.append(random.word()).append(' ');
            }
            List<String> words = new ArrayList<>();
            for (String word : text.toString().trim().split(" ")) {
                words.add(capitalize(word));
            }
            List<String> lines = wrap(words, 72);
            for (int i = 0; i < lines.size(); i++) {
                lines.set(i, i + 1 + ": " + lines.get(i));
            }
            String secret = rotate(String.join("\n", lines), 13);
            found += countVowels(secret) + occurrences(secret, "ab");
            digest ^= hash(secret.replace(' ', '_').toUpperCase(Locale.ROOT));
        }
        return digest + " " + found;
    }
}
