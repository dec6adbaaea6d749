package handwritten;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public final class Parser {

    private static final String[] NAMES = { "width", "depth", "level", "price" };

    private final List<Token> tokens;
    private int position;

    private Parser(List<Token> tokens) {
        this.tokens = tokens;
    }

    private enum Kind { NUMBER, NAME, SYMBOL, END }

    private static final class Token {
        final Kind kind;
        final String text;
        final char symbol;

        Token(Kind kind, String text, char symbol) {
            this.kind = kind;
            this.text = text;
            this.symbol = symbol;
        }
    }

    private interface Formula {
        double evaluate(Map<String, Double> variables);
    }

    private static final class Binary implements Formula {
        private final char operator;
        private final Formula left;
        private final Formula right;

        Binary(char operator, Formula left, Formula right) {
            this.operator = operator;
            this.left = left;
            this.right = right;
        }

        @Override
        public double evaluate(Map<String, Double> variables) {
            double a = left.evaluate(variables);
            double b = right.evaluate(variables);
            switch (operator) {
                case '+':
                    return a + b;
                case '-':
                    return a - b;
                case '*':
                    return a * b;
                default:
                    return b == 0 ? 0 : a / b;
            }
        }
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isLetter(char c) {
        return c >= 'a' && c <= 'z';
    }

    private static List<Token> tokenize(String source) {
        List<Token> tokens = new ArrayList<>();
        int position = 0;
        while (position < source.length()) {
            int start = position;
            char c = source.charAt(position++);
            if (isDigit(c)) {
                while (position < source.length() && isDigit(source.charAt(position))) {
                    position++;
                }
                tokens.add(new Token(Kind.NUMBER, source.substring(start, position), ' '));
            } else if (isLetter(c)) {
                while (position < source.length() && isLetter(source.charAt(position))) {
                    position++;
                }
                tokens.add(new Token(Kind.NAME, source.substring(start, position), ' '));
            } else if (c != ' ') {
                tokens.add(new Token(Kind.SYMBOL, null, c));
            }
        }
        tokens.add(new Token(Kind.END, null, ' '));
        return tokens;
    }

    private Formula sum() {
        Formula left = product();
        while (isAt('+') || isAt('-')) {
            left = new Binary(take().symbol, left, product());
        }
        return left;
    }

    private Formula product() {
        Formula left = operand();
        while (isAt('*') || isAt('/')) {
            left = new Binary(take().symbol, left, operand());
        }
        return left;
    }

    private Formula operand() {
        Token token = take();
        if (token.kind == Kind.NUMBER) {
            double value = Integer.parseInt(token.text);
            return variables -> value;
        }
        if (token.kind == Kind.NAME) {
            String name = token.text;
            return variables -> variables.getOrDefault(name, 0.0);
        }
        if (token.symbol == '-') {
            Formula negated = operand();
            return variables -> -negated.evaluate(variables);
        }
        if (token.symbol != '(') {
            throw new IllegalArgumentException("Unexpected " + token.symbol);
        }
        Formula inner = sum();
        if (take().symbol != ')') {
            throw new IllegalArgumentException("Expected )");
        }
        return inner;
    }

    private boolean isAt(char symbol) {
        return tokens.get(position).symbol == symbol;
    }

    private Token take() {
        return tokens.get(position++);
    }

    private static String randomSource(Random random, int depth) {
        if (depth == 0) {
            return random.next() < 0.5 ? Integer.toString(random.below(1000)) : NAMES[random.below(NAMES.length)];
        }
        String left = randomSource(random, depth - 1);
        String text = left + " " + "+-*/".charAt(random.below(4)) + " " + randomSource(random, depth - 1);
        int choice = random.below(4);
        return choice == 0 ? "-(" + text + ")" : choice == 1 ? text : "(" + text + ")";
    }

    public static String run(int size) {
        Random random = new Random(13);
        String[] sources = new String[40];
        Arrays.setAll(sources, i -> randomSource(random, 6));
        Map<String, Double> variables = new HashMap<>();
        int positive = 0;
        for (int round = 0; round < size; round++) {
            for (String source : sources) {
                Formula formula = new Parser(tokenize(source)).sum();
                for (int i = 0; i < 3; i++) {
                    for (String name : NAMES) {
                        variables.put(name, random.next() * 100);
                    }
                    if (formula.evaluate(variables) > 0) {
                        positive++;
                    }
                }
            }
        }
        return Integer.toString(positive);
    }
}
