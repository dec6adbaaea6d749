package dev.charmingrealm.runtime.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** A part of a parsed pattern. The direction is 1, or -1 inside a lookbehind. */
interface Term {
    void emit(Assembler out, int direction);

    default boolean mayBeEmpty() {
        return true;
    }

    default boolean mayStartWith(int c) {
        return false;
    }

    final class Single implements Term {

        private final CharSet set;

        Single(IntPredicate members) {
            this.set = new CharSet(members);
        }

        @Override
        public void emit(Assembler out, int direction) {
            out.emit(Program.CHARACTER, out.add(set), direction);
        }

        @Override
        public boolean mayBeEmpty() {
            return false;
        }

        @Override
        public boolean mayStartWith(int c) {
            return set.contains(c);
        }
    }

    final class Sequence implements Term {

        private final List<Term> terms;

        Sequence(List<Term> terms) {
            this.terms = terms;
        }

        @Override
        public void emit(Assembler out, int direction) {
            for (int i = 0; i < terms.size(); i++) {
                terms.get(direction > 0 ? i : terms.size() - 1 - i).emit(out, direction);
            }
        }

        @Override
        public boolean mayBeEmpty() {
            for (Term term : terms) {
                if (!term.mayBeEmpty()) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public boolean mayStartWith(int c) {
            for (Term term : terms) {
                if (term.mayStartWith(c)) {
                    return true;
                }
                if (!term.mayBeEmpty()) {
                    break;
                }
            }
            return false;
        }
    }

    final class Alternatives implements Term {

        private final List<Term> options;

        Alternatives(List<Term> options) {
            this.options = options;
        }

        @Override
        public void emit(Assembler out, int direction) {
            List<Integer> exits = new ArrayList<>();
            for (Term option : options.subList(0, options.size() - 1)) {
                int otherwise = out.emit(Program.CHOICE, 0);
                option.emit(out, direction);
                exits.add(out.emit(Program.JUMP, 0));
                out.land(otherwise);
            }
            options.get(options.size() - 1).emit(out, direction);
            exits.forEach(out::land);
        }

        @Override
        public boolean mayBeEmpty() {
            for (Term option : options) {
                if (option.mayBeEmpty()) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public boolean mayStartWith(int c) {
            for (Term option : options) {
                if (option.mayStartWith(c)) {
                    return true;
                }
            }
            return false;
        }
    }

    final class Capture implements Term {

        private final int group;
        private final Term body;

        Capture(int group, Term body) {
            this.group = group;
            this.body = body;
        }

        @Override
        public void emit(Assembler out, int direction) {
            out.emit(Program.MARK, 2 * group + (direction > 0 ? 0 : 1));
            body.emit(out, direction);
            out.emit(Program.MARK, 2 * group + (direction > 0 ? 1 : 0));
        }

        @Override
        public boolean mayBeEmpty() {
            return body.mayBeEmpty();
        }

        @Override
        public boolean mayStartWith(int c) {
            return body.mayStartWith(c);
        }
    }

    final class Backreference implements Term {

        private final int group;

        Backreference(int group) {
            this.group = group;
        }

        @Override
        public void emit(Assembler out, int direction) {
            out.emit(Program.BACKREFERENCE, group, direction);
        }

        @Override
        public boolean mayStartWith(int c) {
            return true;
        }
    }

    final class Repeat implements Term {

        private final Term body;
        private final int least;
        private final int most;
        private final int greedy;
        private final int firstGroup;
        private final int endGroup;

        Repeat(Term body, int least, int most, boolean greedy, int firstGroup, int endGroup) {
            this.body = body;
            this.least = least;
            this.most = most;
            this.greedy = greedy ? 1 : 0;
            this.firstGroup = firstGroup;
            this.endGroup = endGroup;
        }

        @Override
        public void emit(Assembler out, int direction) {
            if (body instanceof Single) {
                out.emit(Program.RUN, out.add(((Single) body).set), direction, least, most, greedy);
                return;
            }
            int counter = out.loopRegisters();
            out.emit(Program.RESET, counter, counter + 1, 0);
            int loop = out.here();
            int exit = out.emit(Program.LOOP, counter, least, most, greedy, 0);
            out.emit(Program.MARK, counter + 1);
            // Each round forgets what the groups inside it captured in the last.
            out.emit(Program.RESET, 2 * firstGroup, 2 * endGroup, -1);
            body.emit(out, direction);
            out.emit(Program.LOOP_END, loop);
            out.land(exit);
        }

        @Override
        public boolean mayBeEmpty() {
            return least == 0 || body.mayBeEmpty();
        }

        @Override
        public boolean mayStartWith(int c) {
            return body.mayStartWith(c);
        }
    }
}
