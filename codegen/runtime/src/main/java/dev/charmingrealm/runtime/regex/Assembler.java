package dev.charmingrealm.runtime.regex;

import java.util.ArrayList;
import java.util.List;

/** Collects the instructions of a {@link Program}. */
final class Assembler {

    private final List<Integer> code = new ArrayList<>();
    private final List<CharSet> sets = new ArrayList<>();
    private int registerCount;

    Assembler(int captureRegisters) {
        registerCount = captureRegisters;
    }

    /** Appends an instruction, and gives the address of its last operand. */
    int emit(int... instruction) {
        for (int word : instruction) {
            code.add(word);
        }
        return code.size() - 1;
    }

    int here() {
        return code.size();
    }

    /** Makes an earlier operand point at the next instruction. */
    void land(int operand) {
        code.set(operand, here());
    }

    int add(CharSet set) {
        sets.add(set);
        return sets.size() - 1;
    }

    /** Reserves two registers: a loop's counter, and where its current round began. */
    int loopRegisters() {
        registerCount += 2;
        return registerCount - 2;
    }

    int[] code() {
        return code.stream().mapToInt(Integer::intValue).toArray();
    }

    CharSet[] sets() {
        return sets.toArray(new CharSet[0]);
    }

    int registerCount() {
        return registerCount;
    }
}
