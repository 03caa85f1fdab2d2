package org.tempoblock.analysis.support;

import java.util.Arrays;
import java.util.List;

/**
 * The weight E that each block is expected to have, while people come and go between slots. What a person brings is booked in
 * their own slot's row alone, so a block is the sum of an entry in each of its two slots' rows.
 */
final class ExpectedBlocks {
    private final int clusters;
    private final boolean directed;

    /** By slot, and then by the partners' slot and time cluster. When undirected they are the same. */
    private final double[][] sent;

    private final double[][] received;

    ExpectedBlocks(int slots, int clusters, boolean directed) {
        this.clusters = clusters;
        this.directed = directed;
        sent = new double[slots][slots * clusters];
        received = directed ? new double[slots][slots * clusters] : sent;
    }

    double of(int from, int to, int cluster) {
        double booked = sent[from][to * clusters + cluster];
        return directed || from != to ? booked + received[to][from * clusters + cluster] : booked;
    }

    /** Writes the blocks of two slots, in every time cluster, into an array. */
    void read(int from, int to, double[] byCluster) {
        System.arraycopy(sent[from], to * clusters, byCluster, 0, clusters);
        double[] mirror = received[to];
        for (int cluster = 0; (directed || from != to) && cluster < clusters; cluster++) {
            byCluster[cluster] += mirror[from * clusters + cluster];
        }
    }

    /** Adds the person who was last measured to a slot, or with a sign of −1 takes them out. */
    void add(int slot, Opportunities ofPerson, int sign) {
        addRow(sent[slot], ofPerson.sending, sign);
        if (directed) {
            addRow(received[slot], ofPerson.receiving, sign);
        }
    }

    void merge(int gone, int kept) {
        for (double[][] rows : directed ? List.of(sent, received) : List.<double[][]>of(sent)) {
            addRow(rows[kept], rows[gone], 1);
            Arrays.fill(rows[gone], 0);
            for (double[] row : rows) {
                for (int cluster = 0; cluster < clusters; cluster++) {
                    row[kept * clusters + cluster] += row[gone * clusters + cluster];
                    row[gone * clusters + cluster] = 0;
                }
            }
        }
    }

    private static void addRow(double[] row, double[] more, double sign) {
        for (int at = 0; at < row.length; at++) {
            row[at] += sign * more[at];
        }
    }
}
