package org.tempoblock.model.incremental;

import java.util.Arrays;

/**
 * Sorts the clusters of an axis into classes of equal length, which for groups is their size. Within a class exposures are the
 * same, so sums can be added up before any logarithm is taken.
 */
final class EqualLengths {
    private final MutablePartition partition;
    private int[] lengths = new int[0];

    /** A class's clusters run from {@code order[first[class]]} up to the first of the next class. */
    private int[] order = new int[0];

    private int[] first = {0};

    private int[] classOf = new int[0];
    private int[] classLengths = new int[0];

    EqualLengths(MutablePartition partition) {
        this.partition = partition;
    }

    /** Brings the classes up to date, and returns how many there are. */
    int count() {
        int clusters = partition.count;
        if (!Arrays.equals(lengths, 0, lengths.length, partition.length, 0, clusters)) {
            sort(clusters);
        }
        return first.length - 1;
    }

    int clusters(int lengthClass) {
        return first[lengthClass + 1] - first[lengthClass];
    }

    int length(int lengthClass) {
        return classLengths[lengthClass];
    }

    /** One of the class's clusters. */
    int member(int lengthClass, int position) {
        return order[first[lengthClass] + position];
    }

    int classOf(int cluster) {
        return classOf[cluster];
    }

    private void sort(int clusters) {
        lengths = Arrays.copyOf(partition.length, clusters);
        long[] keys = new long[clusters];
        for (int cluster = 0; cluster < clusters; cluster++) {
            keys[cluster] = ((long) lengths[cluster] << Integer.SIZE) | cluster;
        }
        Arrays.sort(keys);
        order = new int[clusters];
        classOf = new int[clusters];
        classLengths = new int[clusters];
        int[] starts = new int[clusters + 1];
        int classes = 0;
        for (int at = 0; at < clusters; at++) {
            order[at] = (int) keys[at];
            if (at == 0 || lengths[order[at]] != lengths[order[at - 1]]) {
                classLengths[classes] = lengths[order[at]];
                starts[classes++] = at;
            }
            classOf[order[at]] = classes - 1;
        }
        starts[classes] = clusters;
        first = Arrays.copyOf(starts, classes + 1);
    }
}
