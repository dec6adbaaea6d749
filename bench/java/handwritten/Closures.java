package handwritten;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

public final class Closures {

    private long large;
    private double unpaid;

    private Closures() {}

    private static DoubleUnaryOperator randomCurve(Random random, int depth) {
        double constant = random.next();
        if (depth == 0) {
            return x -> x * constant;
        }
        DoubleUnaryOperator f = randomCurve(random, depth - 1);
        DoubleUnaryOperator g = randomCurve(random, depth - 1);
        if (constant < 0.4) {
            return x -> f.applyAsDouble(x) + g.applyAsDouble(x);
        }
        if (constant < 0.7) {
            return x -> f.applyAsDouble(g.applyAsDouble(x));
        }
        return x -> x > constant ? f.applyAsDouble(x) : g.applyAsDouble(1 - x);
    }

    private static double integrate(DoubleUnaryOperator curve, int steps) {
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            sum += curve.applyAsDouble((double) i / steps);
        }
        return sum / steps;
    }

    private static final class Emitter<T> {
        private final List<Consumer<T>> listeners = new ArrayList<>();

        void on(Consumer<T> listener) {
            listeners.add(listener);
        }

        void emit(T event) {
            listeners.forEach(listener -> listener.accept(event));
        }
    }

    private static final class Order {
        final double price;
        final int quantity;
        final boolean paid;

        Order(double price, int quantity, boolean paid) {
            this.price = price;
            this.quantity = quantity;
            this.paid = paid;
        }
    }

    private static double revenueAbove(List<Order> orders, int least) {
        return orders.stream()
            .filter(order -> order.paid && order.price > least)
            .mapToDouble(order -> order.price * order.quantity)
            .reduce(0, Double::sum);
    }

    public static String run(int size) {
        Random random = new Random(11);
        List<Order> orders = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            orders.add(new Order(random.next() * 100, 1 + random.below(9), random.next() < 0.7));
        }
        Closures totals = new Closures();
        Emitter<Order> emitter = new Emitter<>();
        for (int limit : new int[] { 2, 4, 6 }) {
            emitter.on(order -> {
                if (order.quantity > limit) {
                    totals.large++;
                }
            });
        }
        emitter.on(order -> {
            if (!order.paid) {
                totals.unpaid += order.price;
            }
        });
        double area = 0;
        double revenue = 0;
        for (int round = 0; round < size; round++) {
            area += integrate(randomCurve(random, 5), 1000);
            orders.forEach(emitter::emit);
            for (int least = 0; least < 50; least += 10) {
                revenue += revenueAbove(orders, least);
            }
        }
        return (long) Math.floor(area * 1000) + " " + totals.large + " " + (long) totals.unpaid + " " + (long) revenue;
    }
}
