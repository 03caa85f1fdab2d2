package org.tempoblock.counts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class KeySortTest {
    /** Short stretches and long ones are sorted in different ways. The lowest bits number the keys, and so show their order. */
    @Property(tries = 60, seed = "1")
    void aStretchIsSortedAsByComparingAndTheRestIsLeft(
            @ForAll long seed,
            @ForAll @IntRange(max = 600) int length,
            @ForAll @IntRange(min = 1, max = 1024) int limit) {
        Random random = new Random(seed);
        long[] keys = new long[length + 6];
        Arrays.setAll(
                keys,
                at -> (5L << 50) | ((long) random.nextInt(limit) << 30) | ((long) random.nextInt(limit) << 20) | at);
        long[] expected = keys.clone();
        Arrays.sort(expected, 3, 3 + length);
        new KeySort(10, limit).sort(keys, 3, 3 + length, 20, 30);
        assertThat(keys).isEqualTo(expected);
    }
}
