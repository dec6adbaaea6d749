package handwritten;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

public final class Maps {

    private Maps() {}

    private static final class RecentCache extends LinkedHashMap<Integer, String> {
        private static final long serialVersionUID = 1;

        private final int capacity;

        RecentCache(int capacity) {
            super(16, 0.75f, true);
            this.capacity = capacity;
        }

        @Override
        protected boolean removeEldestEntry(Map.Entry<Integer, String> eldest) {
            return size() > capacity;
        }
    }

    public static String run(int size) {
        Random random = new Random(3);
        String[] vocabulary = new String[3000];
        Arrays.setAll(vocabulary, i -> random.word());
        long weight = 0;
        int largest = 0;
        int distinct = 0;
        int hits = 0;
        for (int round = 0; round < size; round++) {
            Map<String, Integer> counts = new HashMap<>();
            for (int i = 0; i < 10000; i++) {
                counts.merge(vocabulary[random.below(vocabulary.length)], 1, Integer::sum);
            }
            Map<Integer, List<String>> byCount = new HashMap<>();
            for (Map.Entry<String, Integer> entry : counts.entrySet()) {
                weight += entry.getKey().length() * entry.getValue();
                byCount.computeIfAbsent(entry.getValue(), count -> new ArrayList<>()).add(entry.getKey());
            }
            for (List<String> group : byCount.values()) {
                largest = Math.max(largest, group.size());
            }

            Set<Integer> seen = new HashSet<>();
            for (int i = 0; i < 10000; i++) {
                int id = random.below(8000);
                if (!seen.remove(id)) {
                    seen.add(id);
                }
            }
            distinct += seen.size();

            RecentCache cache = new RecentCache(500);
            for (int i = 0; i < 5000; i++) {
                int key = random.below(1000);
                if (cache.get(key) == null) {
                    cache.put(key, vocabulary[key]);
                } else {
                    hits++;
                }
            }
        }
        return weight + " " + largest + " " + distinct + " " + hits;
    }
}
