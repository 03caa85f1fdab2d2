package org.tempoblock.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.DataLimits;
import org.tempoblock.message.InputException;
import org.tempoblock.selection.SelectionStep;
import org.tempoblock.settings.reading.ReadOption;
import org.tempoblock.text.Numbers;

/** Turns a log into {@link Counts}: rows are bucketed by interval, then sorted and summed by pair. */
final class CountsBuilder {
    // An entry packs source, target and weight into a long that sorts by pair. 17 bits number the most people.
    private static final int PERSON_BITS = 17;
    private static final int WEIGHT_BITS = 30;

    private final ContactLog log;
    private final TimeAxis axis;
    private final Binning binning;
    private final int[] firstEntry;
    private final int[] numberInWindow;
    private final List<String> ids = new ArrayList<>();
    private long records;

    CountsBuilder(ContactLog log, TimeAxis axis, Binning binning) {
        this.log = log;
        this.axis = axis;
        this.binning = binning;
        firstEntry = new int[axis.size() + 1];
        numberInWindow = new int[log.ids().size()];
    }

    Counts count(List<SelectionStep> selectionSteps) {
        findPeopleAndSizes();
        long[] entries = bucket();
        int[] firstCell = new int[axis.size() + 1];
        KeySort byPair = new KeySort(PERSON_BITS, ids.size());
        int cells = 0;
        for (int interval = 0; interval < axis.size(); interval++) {
            byPair.sort(
                    entries, firstEntry[interval], firstEntry[interval + 1], WEIGHT_BITS, WEIGHT_BITS + PERSON_BITS);
            for (int at = firstEntry[interval]; at < firstEntry[interval + 1]; at++) {
                if (cells > firstCell[interval] && (entries[cells - 1] ^ entries[at]) >>> WEIGHT_BITS == 0) {
                    entries[cells - 1] += field(entries[at], 0, WEIGHT_BITS);
                } else {
                    entries[cells++] = entries[at];
                }
            }
            firstCell[interval + 1] = cells;
        }
        int[] sources = new int[cells];
        int[] targets = new int[cells];
        int[] values = new int[cells];
        for (int cell = 0; cell < cells; cell++) {
            sources[cell] = field(entries[cell], WEIGHT_BITS + PERSON_BITS, PERSON_BITS);
            targets[cell] = field(entries[cell], WEIGHT_BITS, PERSON_BITS);
            values[cell] = binning.counting() == Counting.PRESENCE ? 1 : field(entries[cell], 0, WEIGHT_BITS);
        }
        float[] gatheringSizes = log.hasGatherings() ? gatheringSizes(entries, firstCell) : null;
        return new Counts(
                log,
                binning,
                axis,
                List.copyOf(ids),
                firstCell,
                sources,
                targets,
                values,
                gatheringSizes,
                records,
                selectionSteps);
    }

    /** For each cell, the size n whose 1/(n − 1) is the mean of its records' own. */
    private float[] gatheringSizes(long[] cells, int[] firstCell) {
        float[] records = new float[firstCell[axis.size()]];
        float[] shares = new float[records.length];
        for (int row = 0; row < log.rows(); row++) {
            int last = axis.lastInterval(log, row);
            for (int interval = axis.firstInterval(log, row); interval <= last; interval++) {
                // Every cell has a weight, so its pair with no weight would be inserted just before it.
                int cell = -1
                        - Arrays.binarySearch(
                                cells, firstCell[interval], firstCell[interval + 1], pair(row) << WEIGHT_BITS);
                records[cell] += log.weight(row);
                shares[cell] += log.weight(row) / (log.gatheringSize(row) - 1f);
            }
        }
        for (int cell = 0; cell < shares.length; cell++) {
            shares[cell] = 1 + records[cell] / shares[cell];
        }
        return shares;
    }

    /** Presence takes no account of weights, however large they are. */
    private int weight(int row) {
        return binning.counting() == Counting.PRESENCE ? 1 : log.weight(row);
    }

    private long pair(int row) {
        long source = numberInWindow[log.source(row)];
        long target = numberInWindow[log.target(row)];
        return binning.directed() || source < target
                ? (source << PERSON_BITS) | target
                : (target << PERSON_BITS) | source;
    }

    /** Finds who is in the window and how many entries each interval gets. */
    private void findPeopleAndSizes() {
        boolean[] present = new boolean[numberInWindow.length];
        long entries = 0;
        long volume = 0;
        for (int row = 0; row < log.rows(); row++) {
            int first = axis.firstInterval(log, row);
            int last = axis.lastInterval(log, row);
            if (first > last) {
                continue;
            }
            entries += last - first + 1;
            volume += (last - first + 1L) * weight(row);
            checkSize(entries, volume);
            records += log.weight(row);
            present[log.source(row)] = true;
            present[log.target(row)] = true;
            for (int interval = first; interval <= last; interval++) {
                firstEntry[interval + 1]++;
            }
        }

        Arrays.parallelPrefix(firstEntry, Integer::sum);
        for (int person = 0; person < present.length; person++) {
            if (present[person]) {
                numberInWindow[person] = ids.size();
                ids.add(log.ids().get(person));
            }
        }
    }

    private static void checkSize(long entries, long volume) {
        if (entries > DataLimits.ROWS) {
            throw new InputException(
                    "The spells cover more than " + Numbers.grouped(DataLimits.ROWS)
                            + " intervals between them. Choose a longer Δ or a shorter window.",
                    Binning.DELTA,
                    Binning.FROM,
                    Binning.TO);
        }
        if (volume > DataLimits.VOLUME) {
            throw new InputException(
                    "The counts add up to more than " + Numbers.grouped(DataLimits.VOLUME)
                            + ". Check which column holds the count, count presence, or choose a shorter window.",
                    ReadOption.COLUMNS,
                    Binning.COUNT,
                    Binning.FROM,
                    Binning.TO);
        }
    }

    private long[] bucket() {
        long[] entries = new long[firstEntry[axis.size()]];
        int[] next = firstEntry.clone();
        for (int row = 0; row < log.rows(); row++) {
            long pair = pair(row);
            int last = axis.lastInterval(log, row);
            for (int interval = axis.firstInterval(log, row); interval <= last; interval++) {
                entries[next[interval]++] = (pair << WEIGHT_BITS) | weight(row);
            }
        }
        return entries;
    }

    private static int field(long entry, int shift, int bits) {
        return (int) (entry >>> shift) & ((1 << bits) - 1);
    }
}
