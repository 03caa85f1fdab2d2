package org.tempoblock.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tempoblock.clock.Clock;
import org.tempoblock.clock.Durations;
import org.tempoblock.clock.TimeText;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.DataLimits;
import org.tempoblock.data.IntervalLengths;
import org.tempoblock.data.StrayTimes;
import org.tempoblock.data.TimeStamping;
import org.tempoblock.message.InputException;
import org.tempoblock.selection.KeptTimes;
import org.tempoblock.text.Numbers;

/**
 * The intervals that Δ cuts a time window into, numbered from 0, with edges in the file's own numbers. Times that a
 * selection leaves out are in no interval, so one interval may end before the next starts, or be shorter than the rest.
 */
public final class TimeAxis {
    /** The search counts lengths in whole parts of an interval, and never in finer ones than this. */
    private static final int MOST_PARTS = 3600;

    private final Clock clock;
    private final TimeStamping stamp;
    private final double delta;
    private final KeptTimes keptTimes;
    private final double windowStart;
    private final double windowEnd;
    private final double[] starts;
    private final double[] ends;
    private final double wholeLength;
    private final int partsOfWhole;
    private final int[] parts;
    private final boolean lastIsShort;

    /** The stretch of time that the data covers. */
    private final double coveredFrom;

    private final double coveredTo;

    /** The last edge is that of a whole interval, even where the window ends before it. */
    private TimeAxis(Clock clock, Binning binning, double[] edges, double coveredFrom, double coveredTo) {
        this.coveredFrom = coveredFrom;
        this.coveredTo = coveredTo;
        this.clock = clock;
        stamp = binning.stamp();
        delta = binning.delta();
        windowStart = edges[0];
        windowEnd = Objects.requireNonNullElse(binning.to(), edges[edges.length - 1]);
        keptTimes = binning.selection().times(clock, windowStart, windowEnd);
        boolean allTimes = keptTimes.equals(KeptTimes.ALL);
        lastIsShort = allTimes && windowEnd < edges[edges.length - 1];
        List<double[]> kept = new ArrayList<>();
        for (int edge = 1; edge < edges.length; edge++) {
            List<double[]> pieces = keptTimes.within(edges[edge - 1], Math.min(edges[edge], windowEnd));
            double length =
                    pieces.stream().mapToDouble(piece -> piece[1] - piece[0]).sum();
            // A calendar day or month that is kept whole counts as one interval, whatever its length.
            boolean whole = allTimes || length == edges[edge] - edges[edge - 1];
            if (!pieces.isEmpty()) {
                kept.add(new double[] {
                    pieces.get(0)[0], pieces.get(pieces.size() - 1)[1], whole ? delta : Math.min(delta, length)
                });
            }
        }
        starts = kept.stream().mapToDouble(interval -> interval[0]).toArray();
        ends = kept.stream().mapToDouble(interval -> interval[1]).toArray();
        double[] lengths = kept.stream().mapToDouble(interval -> interval[2]).toArray();
        wholeLength = delta * clock.unitSeconds() < 86_400
                ? delta
                : Arrays.stream(lengths).max().orElse(delta);
        double[] shares =
                Arrays.stream(lengths).map(length -> length / wholeLength).toArray();
        partsOfWhole = commonDenominator(shares);
        parts = Arrays.stream(shares)
                .mapToInt(share -> (int) Math.max(1, Math.round(share * partsOfWhole)))
                .toArray();
    }

    private static int commonDenominator(double[] shares) {
        double[] distinct = Arrays.stream(shares).distinct().toArray();
        return IntStream.range(1, MOST_PARTS)
                .filter(parts -> Arrays.stream(distinct)
                        .allMatch(share -> Math.abs(share * parts - Math.rint(share * parts)) < 1e-6))
                .findFirst()
                .orElse(MOST_PARTS);
    }

    /** Lays the intervals over a log that has contacts in the window. Whole days follow the local calendar when the clock has a local grid. */
    public static TimeAxis of(ContactLog log, Clock clock, Binning binning) {

        double earliest = earliestMoment(log, binning.stamp());
        double latest = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < log.rows(); row++) {

            latest = Math.max(latest, binning.stamp().lastMoment(log, row));
        }
        Double from = binning.from();
        Double to = binning.to();

        double reach = to != null ? Math.nextDown(to) : latest;
        double intervals = (reach - (from != null ? from : earliest)) / binning.delta();
        if (intervals > DataLimits.INTERVALS + 1) {
            throw tooManyIntervals(log, clock, binning, intervals);
        }
        IntervalGrid grid = from != null
                ? IntervalGrid.startingAt(from, binning.delta(), clock)
                : IntervalGrid.roundBefore(earliest, binning.delta(), clock);
        double[] edges = grid.edgesPast(reach);
        if (edges.length - 1 > DataLimits.INTERVALS) {
            throw tooManyIntervals(log, clock, binning, edges.length - 1);
        }

        // A time stands for a whole step of the file's clock, and the watch began about one usual gap before the first
        // record.
        double step = IntervalLengths.resolution(log);
        double gap = latest - earliest > 0 ? (latest - earliest) / log.rows() : binning.delta();
        double before = Math.max(gap, binning.stamp() == TimeStamping.END ? step : 0);
        double after = Math.max(gap, binning.stamp() == TimeStamping.START ? step : 0);
        return new TimeAxis(clock, binning, edges, earliest - before, latest + after);
    }

    /** The first moment that an interval must hold. */
    public static double earliestMoment(ContactLog log, TimeStamping stamp) {
        double earliest = Double.POSITIVE_INFINITY;
        for (int row = 0; row < log.rows(); row++) {
            earliest = Math.min(earliest, stamp.firstMoment(log, row));
        }
        return earliest;
    }

    public int size() {
        return starts.length;
    }

    public double start(int interval) {
        return starts[interval];
    }

    public double end(int interval) {
        return ends[interval];
    }

    public double delta() {
        return delta;
    }

    public TimeStamping stamp() {
        return stamp;
    }

    public Clock clock() {
        return clock;
    }

    /** Where the grid of intervals begins, which is before the first interval if that time is left out. */
    public double windowStart() {
        return windowStart;
    }

    public double windowEnd() {
        return windowEnd;
    }

    public KeptTimes keptTimes() {
        return keptTimes;
    }

    /** Whether time is left out between an interval and the next. */
    public boolean gapFollows(int interval) {
        return interval + 1 < size() && ends[interval] < starts[interval + 1];
    }

    /**
     * The length that a rate "per interval" refers to. It is Δ, but when Δ is a day or longer it is the longest time
     * that any interval keeps, so that a day from 08:00 to 18:00 is still one day.
     */
    public double wholeLength() {
        return wholeLength;
    }

    /** An interval's length in whole intervals: 1, unless the selection cuts it. */
    public double share(int interval) {
        return (double) parts[interval] / partsOfWhole;
    }

    /** An interval's length as a whole number, of which {@link #partsOfWhole} make a whole interval. */
    public int parts(int interval) {
        return parts[interval];
    }

    public int partsOfWhole() {
        return partsOfWhole;
    }

    /** Whether the window ends within the last interval, and the model takes that for a whole one all the same. */
    public boolean lastIsShort() {
        return lastIsShort;
    }

    /** The length of the part of an interval that is kept and lies within the data's own span. */
    public double coveredLength(int interval) {
        return Math.max(
                0,
                keptTimes.withoutGaps(Math.min(end(interval), coveredTo))
                        - keptTimes.withoutGaps(Math.max(start(interval), coveredFrom)));
    }

    /** Whether the data covers so little of an interval that it may look quieter than it was. */
    public boolean isPartlyCovered(int interval) {
        return coveredLength(interval) < 0.9 * wholeLength;
    }

    public TimeText text() {
        return new TimeText(clock, starts[0], ends[size() - 1]);
    }

    /** The interval that holds a time, or the last before it in a gap; −1 before them all and {@link #size} after. */
    public int intervalAt(double time) {
        int guess = (int) ((time - starts[0]) / delta);
        if (guess >= 0 && guess < size() && starts[guess] <= time && time < ends[guess]) {
            return guess;
        }
        int found = Arrays.binarySearch(starts, time + 0.0);
        return time >= ends[size() - 1] ? size() : found >= 0 ? found : -found - 2;
    }

    /** The first interval that ends after a time; {@link #size} if none does. */
    public int firstEndingAfter(double time) {
        int interval = Math.max(0, intervalAt(time));
        return interval < size() && ends[interval] <= time ? interval + 1 : interval;
    }

    /** The first interval that a row counts in. It is past {@link #lastInterval} when the row counts in none. */
    public int firstInterval(ContactLog log, int row) {
        return firstEndingAfter(stamp.firstMoment(log, row));
    }

    public int lastInterval(ContactLog log, int row) {
        return Math.min(size() - 1, intervalAt(stamp.lastMoment(log, row)));
    }

    private static InputException tooManyIntervals(ContactLog log, Clock clock, Binning binning, double intervals) {
        return new InputException(
                "Δ = " + Durations.format(binning.delta(), clock) + " gives "
                        + Numbers.grouped(Math.ceil(intervals), 0) + " intervals, and the limit is "
                        + Numbers.grouped(DataLimits.INTERVALS)
                        + "."
                        + StrayTimes.describe(log, clock)
                                .map(stray -> " " + stray)
                                .orElse("")
                        + " Choose a longer Δ or a shorter window.",
                Binning.DELTA,
                Binning.FROM,
                Binning.TO);
    }

    /** The time from the start of one interval to the end of another, as "Mon 13:30–14:15". */
    public String span(int first, int last) {
        return text().span(start(first), end(last));
    }
}
