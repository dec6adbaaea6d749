package handwritten;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

public final class Objects {

    private Objects() {}

    private static final class TreeNode {
        final int key;
        TreeNode left;
        TreeNode right;
        int height = 1;

        TreeNode(int key) {
            this.key = key;
        }
    }

    private static int heightOf(TreeNode node) {
        return node == null ? 0 : node.height;
    }

    private static TreeNode measured(TreeNode node) {
        node.height = 1 + Math.max(heightOf(node.left), heightOf(node.right));
        return node;
    }

    private static TreeNode rotateRight(TreeNode node) {
        TreeNode top = node.left;
        node.left = top.right;
        top.right = measured(node);
        return measured(top);
    }

    private static TreeNode rotateLeft(TreeNode node) {
        TreeNode top = node.right;
        node.right = top.left;
        top.left = measured(node);
        return measured(top);
    }

    private static TreeNode insert(TreeNode node, int key) {
        if (node == null) {
            return new TreeNode(key);
        }
        if (key < node.key) {
            node.left = insert(node.left, key);
        } else if (key > node.key) {
            node.right = insert(node.right, key);
        }
        int balance = heightOf(node.left) - heightOf(node.right);
        if (balance > 1) {
            if (key > node.left.key) {
                node.left = rotateLeft(node.left);
            }
            return rotateRight(node);
        }
        if (balance < -1) {
            if (key < node.right.key) {
                node.right = rotateRight(node.right);
            }
            return rotateLeft(node);
        }
        return measured(node);
    }

    private interface Shape {
        double area();
    }

    private static final class Circle implements Shape {
        private final double radius;

        Circle(double radius) {
            this.radius = radius;
        }

        @Override
        public double area() {
            return Math.PI * radius * radius;
        }
    }

    private static final class Rectangle implements Shape {
        private final double width;
        private final double depth;

        Rectangle(double width, double depth) {
            this.width = width;
            this.depth = depth;
        }

        @Override
        public double area() {
            return width * depth;
        }
    }

    private static final class Group implements Shape {
        final List<Shape> children = new ArrayList<>();

        @Override
        public double area() {
            double total = 0;
            for (Shape child : children) {
                total += child.area();
            }
            return total;
        }
    }

    private static Shape buildShape(Random random, int levels) {
        if (levels == 0) {
            return random.next() < 0.5 ? new Circle(random.next()) : new Rectangle(random.next(), 2);
        }
        Group group = new Group();
        for (int count = 2 + random.below(4); count > 0; count--) {
            group.children.add(buildShape(random, levels - 1));
        }
        return group;
    }

    private static final class Town {
        final List<Town> roads = new ArrayList<>();
        int hops = -1;
    }

    private static int totalHops(List<Town> towns, Town start) {
        for (Town town : towns) {
            town.hops = -1;
        }
        start.hops = 0;
        Queue<Town> queue = new ArrayDeque<>();
        queue.add(start);
        int total = 0;
        while (!queue.isEmpty()) {
            Town town = queue.remove();
            total += town.hops;
            for (Town next : town.roads) {
                if (next.hops < 0) {
                    next.hops = town.hops + 1;
                    queue.add(next);
                }
            }
        }
        return total;
    }

    public static String run(int size) {
        Random random = new Random(7);
        int heights = 0;
        double area = 0;
        long hops = 0;
        for (int round = 0; round < size; round++) {
            TreeNode root = null;
            for (int i = 0; i < 4000; i++) {
                root = insert(root, random.below(100000));
            }
            heights += heightOf(root);

            Shape scene = buildShape(random, 7);
            for (int i = 0; i < 5; i++) {
                area += scene.area();
            }

            List<Town> towns = new ArrayList<>();
            for (int i = 0; i < 2000; i++) {
                towns.add(new Town());
            }
            for (Town town : towns) {
                for (int i = 0; i < 4; i++) {
                    town.roads.add(towns.get(random.below(towns.size())));
                }
            }
            for (int i = 0; i < 8; i++) {
                hops += totalHops(towns, towns.get(i));
            }
        }
        return heights + " " + (long) area + " " + hops;
    }
}
