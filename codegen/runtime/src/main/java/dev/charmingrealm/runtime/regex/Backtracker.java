package dev.charmingrealm.runtime.regex;

import dev.charmingrealm.runtime.text.Whitespace;
import java.util.Arrays;

/** Runs a {@link Program} over one text. It keeps its own stack, so long input cannot overflow Java's. */
public final class Backtracker {

    private static final int FRAME = 3;
    private static final int FAILED = -1;
    /** The third word of a frame that is neither a run's nor a register's. */
    private static final int PLAIN = -1;

    private final Program program;
    private final int[] code;
    private final String text;
    private final int[] registers;
    /** Frames of (address, position, detail), or (~register, old value, unused) to undo a store. */
    private int[] stack = new int[8 * FRAME];
    private int top;
    private int position;

    public Backtracker(Program program, String text) {
        this.program = program;
        this.code = program.code;
        this.text = text;
        this.registers = new int[program.registerCount];
    }

    /** The start and end of each group of the first match from a position on (-1 if unused), or {@code null}. */
    public int[] find(int from, boolean sticky) {
        Arrays.fill(registers, -1);
        boolean onlyHere = sticky || (code[0] == Program.ANCHOR && code[1] == '^' && !program.multiline);
        boolean splitsPair =
            program.unicode &&
            from > 0 &&
            from < text.length() &&
            Character.isSurrogatePair(text.charAt(from - 1), text.charAt(from));
        CharSet first = program.firstCharacters;
        for (int start = splitsPair ? from - 1 : from; start <= text.length(); start += width(start, 1)) {
            if (first == null || step(first, start, 1) != FAILED) {
                top = 0;
                position = start;
                if (run(0)) {
                    int[] bounds = Arrays.copyOf(registers, 2 * program.groupCount);
                    bounds[0] = start;
                    bounds[1] = position;
                    return bounds;
                }
            }
            if (onlyHere) {
                break;
            }
        }
        return null;
    }

    private boolean run(int start) {
        int base = top;
        int address = start;
        while (code[address] != Program.MATCH) {
            address = execute(address);
            while (address == FAILED) {
                if (top == base) {
                    return false;
                }
                address = backtrack();
            }
        }
        return true;
    }

    /** Runs one instruction and gives the address of the next. */
    private int execute(int at) {
        int operand = code[at + 1];
        switch (code[at]) {
            case Program.CHARACTER:
                position = step(program.sets[operand], position, code[at + 2]);
                return position == FAILED ? FAILED : at + 3;
            case Program.RUN:
                return startRun(at);
            case Program.CHOICE:
                push(operand, position, PLAIN);
                return at + 2;
            case Program.JUMP:
                return operand;
            case Program.MARK:
                store(operand, position);
                return at + 2;
            case Program.RESET:
                for (int register = operand; register < code[at + 2]; register++) {
                    store(register, code[at + 3]);
                }
                return at + 4;
            case Program.LOOP:
                return loop(at);
            case Program.LOOP_END:
                return endRound(operand);
            case Program.ANCHOR:
                return holds(operand) ? at + 2 : FAILED;
            case Program.LOOK:
                return look(at + 3, operand == 1) ? code[at + 2] : FAILED;
            default:
                return repeats(operand, code[at + 2]) ? at + 3 : FAILED;
        }
    }

    private int backtrack() {
        top -= FRAME;
        int address = stack[top];
        if (address < 0) {
            registers[~address] = stack[top + 1];
            return FAILED;
        }
        position = stack[top + 1];
        return stack[top + 2] == PLAIN ? address : retryRun(address, stack[top + 2]);
    }

    /** A greedy run's frame remembers how far it may give back; a lazy one's, how many more it may take. */
    private int startRun(int at) {
        CharSet set = program.sets[code[at + 1]];
        int direction = code[at + 2];
        int end = position;
        for (int count = code[at + 3]; count > 0; count--) {
            end = step(set, end, direction);
            if (end == FAILED) {
                return FAILED;
            }
        }
        int spare = code[at + 4] - code[at + 3];
        if (code[at + 5] == 1) {
            int shortest = end;
            end = longestRun(set, end, direction, spare);
            if (end != shortest) {
                push(at, end, shortest);
            }
        } else if (spare > 0) {
            push(at, end, spare);
        }
        position = end;
        return at + 6;
    }

    private int longestRun(CharSet set, int from, int direction, int most) {
        int end = from;
        if (direction > 0 && !program.unicode) {
            int limit = from + Math.min(most, text.length() - from);
            while (end < limit && set.contains(text.charAt(end))) {
                end++;
            }
            return end;
        }
        for (int count = 0; count < most; count++) {
            int next = step(set, end, direction);
            if (next == FAILED) {
                break;
            }
            end = next;
        }
        return end;
    }

    private int retryRun(int at, int detail) {
        int direction = code[at + 2];
        if (code[at + 5] == 1) {
            do {
                position -= direction * width(position, -direction);
            } while (position != detail && !mayContinue(at + 6));
            if (position != detail) {
                push(at, position, detail);
            }
        } else {
            position = step(program.sets[code[at + 1]], position, direction);
            if (position == FAILED) {
                return FAILED;
            }
            if (detail > 1) {
                push(at, position, detail - 1);
            }
        }
        return at + 6;
    }

    /** False if the next character rules out going on at this address, which saves trying. */
    private boolean mayContinue(int address) {
        int at = address;
        while (code[at] == Program.MARK) {
            at += 2;
        }
        return code[at] != Program.CHARACTER || step(program.sets[code[at + 1]], position, code[at + 2]) != FAILED;
    }

    private int loop(int at) {
        int rounds = registers[code[at + 1]];
        int body = at + 6;
        int exit = code[at + 5];
        if (rounds < code[at + 2]) {
            return body;
        }
        if (rounds >= code[at + 3]) {
            return exit;
        }
        boolean greedy = code[at + 4] == 1;
        push(greedy ? exit : body, position, PLAIN);
        return greedy ? body : exit;
    }

    private int endRound(int loop) {
        int counter = code[loop + 1];
        // An optional round that matched nothing does not count, or the loop would never end.
        if (registers[counter] >= code[loop + 2] && position == registers[counter + 1]) {
            return FAILED;
        }
        store(counter, registers[counter] + 1);
        return loop;
    }

    private boolean look(int body, boolean negated) {
        int start = position;
        int base = top;
        boolean found = run(body);
        position = start;
        // The body's choices are final, but its stores must still be undone if what follows fails.
        int end = top;
        top = base;
        for (int frame = base; frame < end; frame += FRAME) {
            if (stack[frame] < 0) {
                push(stack[frame], stack[frame + 1], PLAIN);
            }
        }
        return found != negated;
    }

    private boolean holds(int anchor) {
        if (anchor == '^') {
            return position == 0 || (program.multiline && Whitespace.isLineTerminator(text.charAt(position - 1)));
        }
        if (anchor == '$') {
            return (
                position == text.length() || (program.multiline && Whitespace.isLineTerminator(text.charAt(position)))
            );
        }
        return (isWord(position - 1) != isWord(position)) == (anchor == 'b');
    }

    private boolean isWord(int index) {
        return (
            index >= 0 &&
            index < text.length() &&
            CharSet.isWord(text.charAt(index), program.unicode && program.ignoreCase)
        );
    }

    private boolean repeats(int group, int direction) {
        int start = registers[2 * group];
        int length = start < 0 || registers[2 * group + 1] < 0 ? 0 : registers[2 * group + 1] - start;
        int from = direction > 0 ? position : position - length;
        if (from < 0 || from + length > text.length()) {
            return false;
        }
        for (int i = 0; i < length; i += width(start + i, 1)) {
            int expected = read(start + i, 1);
            int actual = read(from + i, 1);
            if (
                expected != actual &&
                !(program.ignoreCase &&
                    CharSet.canonical(expected, program.unicode) == CharSet.canonical(actual, program.unicode))
            ) {
                return false;
            }
        }
        position += direction * length;
        return true;
    }

    /** The position after one character of the set. */
    private int step(CharSet set, int from, int direction) {
        if (direction > 0 ? from >= text.length() : from <= 0) {
            return FAILED;
        }
        int c = read(from, direction);
        return set.contains(c) ? from + direction * Character.charCount(c) : FAILED;
    }

    private int read(int from, int direction) {
        if (program.unicode) {
            return direction > 0 ? text.codePointAt(from) : text.codePointBefore(from);
        }
        return text.charAt(direction > 0 ? from : from - 1);
    }

    private int width(int from, int direction) {
        return program.unicode && (direction < 0 || from < text.length())
            ? Character.charCount(read(from, direction))
            : 1;
    }

    private void store(int register, int value) {
        if (registers[register] != value) {
            push(~register, registers[register], PLAIN);
            registers[register] = value;
        }
    }

    private void push(int first, int second, int third) {
        if (top == stack.length) {
            stack = Arrays.copyOf(stack, 2 * top);
        }
        stack[top] = first;
        stack[top + 1] = second;
        stack[top + 2] = third;
        top += FRAME;
    }
}
