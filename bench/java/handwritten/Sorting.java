package handwritten;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public final class Sorting {

    private Sorting() {}

    private static final class Player {
        final String name;
        final int score;

        Player(String name, int score) {
            this.name = name;
            this.score = score;
        }
    }

    private static void quicksort(int[] values, int low, int high) {
        if (low >= high) {
            return;
        }
        int pivot = values[(low + high) >> 1];
        int i = low;
        int j = high;
        while (i <= j) {
            while (values[i] < pivot) {
                i++;
            }
            while (values[j] > pivot) {
                j--;
            }
            if (i <= j) {
                int held = values[i];
                values[i++] = values[j];
                values[j--] = held;
            }
        }
        quicksort(values, low, j);
        quicksort(values, i, high);
    }

    private static int binarySearch(int[] values, int wanted) {
        int low = 0;
        int high = values.length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (values[middle] == wanted) {
                return middle;
            }
            if (values[middle] < wanted) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    public static String run(int size) {
        Random random = new Random(9);
        int checksum = 0;
        String leader = "";
        for (int round = 0; round < size; round++) {
            int[] values = new int[10000];
            for (int i = 0; i < values.length; i++) {
                values[i] = random.below(1000000);
            }
            int[] copy = values.clone();
            quicksort(values, 0, values.length - 1);
            Arrays.sort(copy);
            for (int i = 0; i < copy.length; i += 3) {
                checksum = (checksum + binarySearch(values, copy[i])) % 1000003;
            }

            List<Player> players = new ArrayList<>();
            for (int i = 0; i < 4000; i++) {
                players.add(new Player(random.word(), random.below(500)));
            }
            players.sort((a, b) -> a.score != b.score ? Integer.compare(b.score, a.score) : a.name.compareTo(b.name));
            leader = players.get(0).name;
        }
        return checksum + " " + leader;
    }
}
