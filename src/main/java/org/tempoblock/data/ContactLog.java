package org.tempoblock.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tempoblock.message.InputException;
import org.tempoblock.settings.reading.ReadOption;
import org.tempoblock.text.Numbers;

/**
 * Who met whom and when, one row a contact, with times in the file's own numbers. People are numbered in the order of
 * their ids, so the order of the rows never changes a result.
 */
public final class ContactLog {
    private final List<String> ids;
    private final int rows;
    private final int[] sources;
    private final int[] targets;
    private final double[] times;
    private final double @Nullable [] ends;
    private final int @Nullable [] weights;
    private final int @Nullable [] gatheringSizes;
    private final long records;
    private final double first;
    private final double last;
    private final double lastEnd;
    private final boolean pseudonymous;

    private ContactLog(Builder builder, List<String> ids) {
        this.ids = ids;
        rows = builder.rows;
        sources = builder.sources;
        targets = builder.targets;
        times = builder.times;
        ends = builder.ends;
        weights = builder.weights;
        gatheringSizes = builder.gatheringSizes;
        records = builder.records;
        pseudonymous = builder.pseudonymous;
        first = builder.first;
        last = builder.last;
        lastEnd = builder.lastEnd;
    }

    public List<String> ids() {
        return ids;
    }

    public int rows() {
        return rows;
    }

    /** The number of records. A row that carries a count stands for that many. */
    public long records() {
        return records;
    }

    public int source(int row) {
        return sources[row];
    }

    public int target(int row) {
        return targets[row];
    }

    /** The time of an event, or the start of a spell. */
    public double time(int row) {
        return times[row];
    }

    /** The end of a spell; the time of an event. */
    public double end(int row) {
        return ends == null ? times[row] : ends[row];
    }

    public int weight(int row) {
        return weights == null ? 1 : weights[row];
    }

    /**
     * The number of people at the event that made a row: 2 for an ordinary contact, n for each of the pairs of a gathering of n, and one more than the recipients for a message to several.
     */
    public int gatheringSize(int row) {
        return gatheringSizes == null ? 2 : gatheringSizes[row];
    }

    /** Whether any row is one of several that a single event made. */
    public boolean hasGatherings() {
        return gatheringSizes != null;
    }

    public boolean hasSpells() {
        return ends != null;
    }

    /** The earliest {@link #time}. */
    public double first() {
        return first;
    }

    /** The latest {@link #time}. */
    public double last() {
        return last;
    }

    /** The latest {@link #end}. */
    public double lastEnd() {
        return lastEnd;
    }

    /** Whether this is a {@link #renamed} copy. */
    public boolean isPseudonymous() {
        return pseudonymous;
    }

    /** The same contacts with each id replaced by a code, of which no two may be alike. */
    public ContactLog renamed(UnaryOperator<String> newId) {
        List<String> renamed = ids.stream().map(newId).toList();
        Builder copy = new Builder();
        copy.pseudonymous = true;
        for (int row = 0; row < rows; row++) {
            copy.add(
                    renamed.get(source(row)),
                    renamed.get(target(row)),
                    time(row),
                    end(row),
                    weight(row),
                    gatheringSize(row));
        }
        return copy.build();
    }

    /** The wanted rows, with only the people who are in them; null if there is none. */
    public @Nullable ContactLog keep(IntPredicate wanted) {
        int[] kept = IntStream.range(0, rows).filter(wanted).toArray();
        if (kept.length == 0 || kept.length == rows) {
            return kept.length == 0 ? null : this;
        }
        Builder copy = new Builder();
        for (int row : kept) {
            copy.add(this, row, time(row), end(row));
        }
        return copy.build();
    }

    /** Collects rows. It hands its arrays to the log, so it is of no use after {@link #build}. */
    public static final class Builder {
        private final Map<String, Integer> numbers = new HashMap<>();
        private int rows;
        private long records;
        private double first = Double.POSITIVE_INFINITY;
        private double last = Double.NEGATIVE_INFINITY;
        private double lastEnd = Double.NEGATIVE_INFINITY;
        private boolean pseudonymous;
        private int[] sources = new int[1024];
        private int[] targets = new int[1024];
        private double[] times = new double[1024];
        private double @Nullable [] ends;
        private int @Nullable [] weights;
        private int @Nullable [] gatheringSizes;

        public Builder add(String source, String target, double time) {
            return add(source, target, time, time, 1);
        }

        /** Adds a contact between two different people, with {@code end >= time} and {@code weight >= 1}. */
        public Builder add(String source, String target, double time, double end, int weight) {
            return add(source, target, time, end, weight, 2);
        }

        /** Adds a contact that arose at an event of the given number of people, which is 2 or more. */
        public Builder add(String source, String target, double time, double end, int weight, int gatheringSize) {
            if (gatheringSize < 2
                    || source.equals(target)
                    || !Double.isFinite(end - time)
                    || end < time
                    || weight < 1) {
                throw new IllegalArgumentException("not a contact: " + List.of(source, target, time, end, weight));
            }
            if (rows == times.length) {
                grow();
            }
            sources[rows] = number(source);
            targets[rows] = number(target);
            times[rows] = time;
            if (ends == null && end != time) {
                ends = times.clone();
            }
            if (ends != null) {
                ends[rows] = end;
            }
            if (weights == null && weight != 1) {
                weights = new int[times.length];
                Arrays.fill(weights, 1);
            }
            if (weights != null) {
                weights[rows] = weight;
            }
            if (gatheringSizes == null && gatheringSize != 2) {
                gatheringSizes = new int[times.length];
                Arrays.fill(gatheringSizes, 2);
            }
            if (gatheringSizes != null) {
                gatheringSizes[rows] = gatheringSize;
            }
            first = Math.min(first, time);
            last = Math.max(last, time);
            lastEnd = Math.max(lastEnd, end);
            records += weight;
            rows++;
            return this;
        }

        /** Adds a row of another log, at the given times. */
        public Builder add(ContactLog log, int row, double time, double end) {
            return add(
                    log.ids.get(log.source(row)),
                    log.ids.get(log.target(row)),
                    time,
                    end,
                    log.weight(row),
                    log.gatheringSize(row));
        }

        public int rows() {
            return rows;
        }

        public ContactLog build() {
            if (rows == 0) {
                throw new InputException("There are no contacts. A contact needs a time and two different people.");
            }
            List<String> ids = new ArrayList<>(numbers.keySet());
            ids.sort(IdOrder::compare);
            int[] rank = new int[ids.size()];
            for (int person = 0; person < rank.length; person++) {
                rank[number(ids.get(person))] = person;
            }
            for (int row = 0; row < rows; row++) {
                sources[row] = rank[sources[row]];
                targets[row] = rank[targets[row]];
            }
            return new ContactLog(this, List.copyOf(ids));
        }

        private int number(String id) {
            Integer known = numbers.get(id);
            if (known != null) {
                return known;
            }
            if (numbers.size() == DataLimits.PEOPLE) {
                throw new InputException(
                        "There are more than " + Numbers.grouped(DataLimits.PEOPLE)
                                + " people. Check which columns hold the ids, or keep a part of the rows.",
                        ReadOption.COLUMNS,
                        ReadOption.WHERE);
            }
            numbers.put(id, numbers.size());
            return numbers.size() - 1;
        }

        private void grow() {
            if (rows == DataLimits.ROWS) {
                throw new InputException(
                        "There are more than " + Numbers.grouped(DataLimits.ROWS)
                                + " rows. Keep a part of them, or split the file by time.",
                        ReadOption.WHERE);
            }
            int capacity = Math.min(DataLimits.ROWS, rows + rows / 2);
            sources = Arrays.copyOf(sources, capacity);
            targets = Arrays.copyOf(targets, capacity);
            times = Arrays.copyOf(times, capacity);
            ends = ends == null ? null : Arrays.copyOf(ends, capacity);
            weights = weights == null ? null : Arrays.copyOf(weights, capacity);
            gatheringSizes = gatheringSizes == null ? null : Arrays.copyOf(gatheringSizes, capacity);
        }
    }
}
