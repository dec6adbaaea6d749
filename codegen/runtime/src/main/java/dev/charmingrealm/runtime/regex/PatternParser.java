package dev.charmingrealm.runtime.regex;

import dev.charmingrealm.runtime.text.Whitespace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parses a pattern, with the leniencies that browsers allow when the {@code u} flag is absent. */
final class PatternParser {

    private final PatternReader in;
    private final boolean dotAll;
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private int groupCount = 1;
    private int nextGroup = 1;

    PatternParser(PatternReader in, boolean dotAll) {
        this.in = in;
        this.dotAll = dotAll;
    }

    Term parse() {
        findGroups();
        Term root = alternatives();
        if (!in.atEnd()) {
            throw in.error("Unmatched ')'");
        }
        return root;
    }

    Map<String, Integer> names() {
        return names;
    }

    /** The number of groups, counting the whole match. */
    int groupCount() {
        return groupCount;
    }

    /** References may come before their groups, so those are listed first. */
    private void findGroups() {
        boolean inClass = false;
        while (!in.atEnd()) {
            int c = in.next();
            in.position += c == '\\' ? 1 : 0;
            inClass = c == '[' || (inClass && c != ']');
            if (c != '(' || inClass || in.take("?<=") || in.take("?<!")) {
                continue;
            }
            if (in.take("?<")) {
                if (names.put(groupName(), groupCount++) != null) {
                    throw in.error("Duplicate capture group name");
                }
            } else if (in.peek() != '?') {
                groupCount++;
            }
        }
        in.position = 0;
    }

    private String groupName() {
        String name = in.until('>', "Invalid capture group name");
        if (
            !Character.isJavaIdentifierStart(name.codePointAt(0)) ||
            !name.codePoints().allMatch(Character::isJavaIdentifierPart)
        ) {
            throw in.error("Invalid capture group name");
        }
        return name;
    }

    private Term alternatives() {
        List<Term> options = new ArrayList<>();
        do {
            List<Term> terms = new ArrayList<>();
            while (!in.atEnd() && in.peek() != '|' && in.peek() != ')') {
                terms.add(term());
            }
            options.add(terms.size() == 1 ? terms.get(0) : new Term.Sequence(terms));
        } while (in.take("|"));
        return options.size() == 1 ? options.get(0) : new Term.Alternatives(options);
    }

    private Term term() {
        if (in.take("^") || in.take("$") || in.take("\\b") || in.take("\\B")) {
            char anchor = in.source.charAt(in.position - 1);
            return (out, direction) -> out.emit(Program.ANCHOR, anchor);
        }

        int firstGroup = nextGroup;
        boolean behind = in.take("(?<=") || in.take("(?<!");
        boolean ahead = !behind && (in.take("(?=") || in.take("(?!"));
        Term atom = behind || ahead ? lookaround(behind ? -1 : 1) : atom();
        int[] counts = quantifier();
        if (counts != null && (behind || (ahead && in.unicode))) {
            throw in.error("Invalid quantifier");
        }
        return counts == null
            ? atom
            : new Term.Repeat(atom, counts[0], counts[1], !in.take("?"), firstGroup, nextGroup);
    }

    private Term lookaround(int way) {
        int negated = in.source.charAt(in.position - 1) == '!' ? 1 : 0;
        Term body = groupBody();
        return (out, direction) -> {
            int after = out.emit(Program.LOOK, negated, 0);
            body.emit(out, way);
            out.emit(Program.MATCH);
            out.land(after);
        };
    }

    private Term groupBody() {
        Term body = alternatives();
        if (!in.take(")")) {
            throw in.error("Unterminated group");
        }
        return body;
    }

    private Term atom() {
        if (quantifier() != null || (in.unicode && in.peek() == '{')) {
            throw in.error("Nothing to repeat");
        }
        int c = in.next();
        switch (c) {
            case '.':
                return new Term.Single(other -> dotAll || !Whitespace.isLineTerminator(other));
            case '[':
                return new Term.Single(in.characterClass());
            case '(':
                return group();
            case '\\':
                return escape();
            default:
                if (in.unicode && (c == ']' || c == '}')) {
                    throw in.error("Lone quantifier brackets");
                }
                return new Term.Single(in.literal(c));
        }
    }

    private Term group() {
        if (in.take("?:")) {
            return groupBody();
        }
        if (in.take("?<")) {
            groupName();
        } else if (in.peek() == '?') {
            throw in.error("Invalid group");
        }
        int group = nextGroup++;
        return new Term.Capture(group, groupBody());
    }

    private Term escape() {
        if ((in.unicode || !names.isEmpty()) && in.take("k")) {
            if (!in.take("<")) {
                throw in.error("Invalid named reference");
            }
            Integer group = names.get(groupName());
            if (group == null) {
                throw in.error("Invalid named capture referenced");
            }
            return new Term.Backreference(group);
        }
        int start = in.position;
        int group = in.peek() == '0' ? -1 : in.number();
        if (group > 0 && group < groupCount) {
            return new Term.Backreference(group);
        }
        if (group > 0 && in.unicode) {
            throw in.error("Invalid escape");
        }
        in.position = start;
        return new Term.Single(in.escape());
    }

    /** The least and most repetitions, or {@code null} if no quantifier follows. */
    private int[] quantifier() {
        int c = in.peek();
        if (in.take("*") || in.take("+") || in.take("?")) {
            return new int[] { c == '+' ? 1 : 0, c == '?' ? 1 : Integer.MAX_VALUE };
        }
        int start = in.position;
        int least = in.take("{") ? in.number() : -1;
        int most = least >= 0 && in.take(",") ? in.number() : least;
        if (least < 0 || !in.take("}")) {
            if (c == '{' && in.unicode && start > 0) {
                throw in.error("Incomplete quantifier");
            }
            in.position = start;
            return null;
        }
        if (most >= 0 && most < least) {
            throw in.error("numbers out of order in {} quantifier");
        }
        return new int[] { least, most < 0 ? Integer.MAX_VALUE : most };
    }
}
