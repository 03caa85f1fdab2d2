package org.tempoblock.analysis.support;

import java.util.Arrays;
import org.tempoblock.model.Partition;

/** Who of each group is there when, and so what weight one person is expected to have with each group. */
final class Opportunities {
    private final Ties ties;
    private final int slots;
    private final int clusters;

    /** A slice is the part of a span in one time cluster. Those of a span run from its first up to the next span's first. */
    private final int[] firstSlice;

    private final int[] sliceCluster;
    private final double[] sliceRate;

    /** By span and slot, the activity of the people who are there. */
    private final double[] sendersPresent;

    private final double[] receiversPresent;

    /** By slot and time cluster, what the person last {@linkplain #measure measured} would send to it, and receive from it. */
    final double[] sending;

    final double[] receiving;

    Opportunities(Ties ties, int slots, Partition times, double dispersion) {
        this.ties = ties;
        this.slots = slots;
        clusters = times.clusters();
        Attendance attendance = ties.attendance;
        firstSlice = new int[attendance.spans + 1];
        sliceCluster = new int[attendance.pieceSpan.length];
        sliceRate = new double[sliceCluster.length];
        int[] sliceOfCluster = new int[clusters];
        Arrays.fill(sliceOfCluster, -1);
        for (int piece = 0, slices = 0; piece < sliceCluster.length; piece++) {
            int span = attendance.pieceSpan[piece];
            int cluster = times.label(attendance.pieceInterval[piece]);
            if (sliceOfCluster[cluster] < firstSlice[span]) {
                sliceCluster[slices] = cluster;
                sliceOfCluster[cluster] = slices++;
            }
            sliceRate[sliceOfCluster[cluster]] += ties.expectation.rate(piece) / dispersion;
            firstSlice[span + 1] = slices;
        }
        sendersPresent = new double[attendance.spans * slots];
        receiversPresent = ties.directed ? new double[sendersPresent.length] : sendersPresent;
        sending = new double[slots * clusters];
        receiving = ties.directed ? new double[sending.length] : sending;
    }

    /** Takes what is expected between a person who is in no slot and the people in each. */
    void measure(int person) {
        measure(person, ties.expectation.sends[person], receiversPresent, sending);
        if (ties.directed) {
            measure(person, ties.expectation.receives[person], sendersPresent, receiving);
        }
    }

    /** Adds a person to a slot, or with a sign of −1 takes them out. */
    void count(int person, int slot, int sign) {
        int[] edges = ties.attendance.edges[person];
        for (int at = 0; at < edges.length; at += 2) {
            for (int span = edges[at]; span < edges[at + 1]; span++) {
                sendersPresent[span * slots + slot] += sign * ties.expectation.sends[person];
                if (ties.directed) {
                    receiversPresent[span * slots + slot] += sign * ties.expectation.receives[person];
                }
            }
        }
    }

    private void measure(int person, double activity, double[] partners, double[] profile) {
        Arrays.fill(profile, 0);
        int[] edges = ties.attendance.edges[person];
        for (int at = 0; at < edges.length; at += 2) {
            for (int span = edges[at]; span < edges[at + 1]; span++) {
                for (int slice = firstSlice[span]; slice < firstSlice[span + 1]; slice++) {
                    double rate = activity * sliceRate[slice];
                    for (int slot = 0, place = sliceCluster[slice];
                            rate > 0 && slot < slots;
                            slot++, place += clusters) {
                        profile[place] += rate * partners[span * slots + slot];
                    }
                }
            }
        }
    }
}
