package org.tempoblock.counts;

import java.util.Arrays;

/** Sorts stretches of keys, some of whose bits number people. Long stretches are sorted by counting, which is several times as quick. */
public final class KeySort {
    private final int[] next;
    private final int mask;
    private long[] spare = new long[0];

    /** For fields of so many bits, whose numbers are all below a limit. */
    public KeySort(int bits, int limit) {
        next = new int[limit + 1];
        mask = (1 << bits) - 1;
    }

    /**
     * Sorts by the fields that begin at the given bits, the lowest first. The keys of the stretch must be alike above the
     * highest field. Those that differ only below the lowest field stay in order if they were.
     */
    public void sort(long[] keys, int from, int to, int... fields) {
        if (8L * (to - from) < next.length + 256) {
            Arrays.sort(keys, from, to);
            return;
        }
        if (spare.length < to - from) {
            spare = new long[to - from];
        }
        for (int field : fields) {
            sortBy(field, keys, from, to);
        }
    }

    private void sortBy(int field, long[] keys, int from, int to) {
        Arrays.fill(next, 0);
        for (int at = from; at < to; at++) {
            next[((int) (keys[at] >>> field) & mask) + 1]++;
        }
        for (int number = 1; number < next.length; number++) {
            next[number] += next[number - 1];
        }
        for (int at = from; at < to; at++) {
            spare[next[(int) (keys[at] >>> field) & mask]++] = keys[at];
        }
        System.arraycopy(spare, 0, keys, from, to - from);
    }
}
