package dev.charmingrealm.runtime.regex;

import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A compiled regular expression: instructions for the {@link Backtracker}. It is immutable, so patterns are cached. */
public final class Program {

    // Each instruction is its code followed by the operands named here.
    static final int MATCH = 0;
    /** Set, direction. */
    static final int CHARACTER = 1;
    /** Set, direction, least, most, greedy: a repeated single character, which needs only one choice point. */
    static final int RUN = 2;
    /** Where to go if what follows fails. */
    static final int CHOICE = 3;
    /** Target. */
    static final int JUMP = 4;
    /** The register that takes the position. */
    static final int MARK = 5;
    /** First register, end register, value. */
    static final int RESET = 6;
    /** Counter, least, most, greedy, exit. */
    static final int LOOP = 7;
    /** The address of the loop. */
    static final int LOOP_END = 8;
    /** One of the characters {@code ^ $ b B}. */
    static final int ANCHOR = 9;
    /** Negated, the address after its body. */
    static final int LOOK = 10;
    /** Group, direction. */
    static final int BACKREFERENCE = 11;

    private static final int CACHE_SIZE = 1024;
    private static final Map<String, Program> CACHE = new ConcurrentHashMap<>();

    final boolean ignoreCase;
    final boolean multiline;
    final boolean dotAll;
    final boolean unicode;
    final int groupCount;
    final int registerCount;
    final int[] code;
    final CharSet[] sets;
    /** What a match can start with, or {@code null} if it may be empty. */
    final CharSet firstCharacters;

    private final String flags;
    private final Map<String, Integer> groupNames;
    /** The same source under other flags. */
    private final Program sibling;

    private Program(String source, String flags, Program sibling) {
        this.flags = flags;
        this.sibling = sibling;
        ignoreCase = flags.contains("i");
        multiline = flags.contains("m");
        dotAll = flags.contains("s");
        unicode = flags.contains("u");
        PatternReader reader = new PatternReader(source, flags);
        PatternParser parser = new PatternParser(reader, dotAll);
        Term root = parser.parse();
        groupNames = Collections.unmodifiableMap(parser.names());
        groupCount = parser.groupCount();
        Assembler assembler = new Assembler(2 * groupCount);
        root.emit(assembler, 1);
        assembler.emit(MATCH);
        code = assembler.code();
        sets = assembler.sets();
        registerCount = assembler.registerCount();
        firstCharacters = root.mayBeEmpty() ? null : new CharSet(root::mayStartWith);
    }

    public static Program of(String source, String flags) {
        Program cached = CACHE.get(source);
        for (Program program = cached; program != null; program = program.sibling) {
            if (program.flags.equals(flags)) {
                return program;
            }
        }
        if (CACHE.size() >= CACHE_SIZE) {
            CACHE.clear();
        }
        Program program = new Program(source, flags, cached);
        CACHE.put(source, program);
        return program;
    }

    public Map<String, Integer> groupNames() {
        return groupNames;
    }
}
