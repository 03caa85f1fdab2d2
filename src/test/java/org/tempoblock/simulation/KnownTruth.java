package org.tempoblock.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempoblock.clock.Clock;
import org.tempoblock.counts.Counts;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.Dataset;
import org.tempoblock.data.Provenance;
import org.tempoblock.model.Partition;
import org.tempoblock.stays.Days;

/** Simulated contacts that the model does not describe exactly. Planted person i is in group i mod the number of groups. */
public final class KnownTruth {
    private static final int DAY = 86_400;

    private KnownTruth() {}

    public static Partition groups(Counts counts, int groups) {
        return Partition.of(counts.ids().stream()
                .mapToInt(id -> Integer.parseInt(id) % groups)
                .toArray());
    }

    /**
     * 1,200 ties among four groups of 30 unequally active people, so many times as likely inside a group as between two.
     * Each takes the timeline of a real tie, so its strength says nothing.
     */
    public static Dataset ties(Dataset real, double ratio, long seed) {
        Random random = new Random(seed);
        ContactLog log = real.log();
        Map<List<Integer>, List<Double>> byPair = new LinkedHashMap<>();
        for (int row = 0; row < log.rows(); row++) {
            byPair.computeIfAbsent(
                            Stream.of(log.source(row), log.target(row)).sorted().toList(), pair -> new ArrayList<>())
                    .add(log.time(row));
        }
        List<List<Double>> timelines = new ArrayList<>(byPair.values());
        Collections.shuffle(timelines, random);
        double[] activity = activities(120, 0.6, random);
        Set<List<Integer>> made = new HashSet<>();
        ContactLog.Builder planted = new ContactLog.Builder();
        while (made.size() < Math.min(1200, timelines.size())) {
            int one = draw(activity, person -> true, random);
            int other = draw(activity, person -> true, random);
            if (one < other
                    && (one % 4 == other % 4 || random.nextDouble() < 1 / ratio)
                    && made.add(List.of(one, other))) {
                timelines.get(made.size() - 1).forEach(time -> planted.add("" + one, "" + other, time));
            }
        }
        return Dataset.of("Simulated ties", planted.build(), real.clock());
    }

    /** 6,000 contacts in a week, nine in ten of them made within a household. */
    public static Dataset households(int households, int size, long seed) {
        Random random = new Random(seed);
        double[] activity = activities(households * size, 0.3, random);
        ContactLog.Builder log = new ContactLog.Builder();
        for (int row = 0; row < 6000; row++) {
            int one = draw(activity, person -> true, random);
            boolean atHome = random.nextDouble() < 0.9;
            int other =
                    draw(activity, person -> person != one && (!atHome || (person - one) % households == 0), random);
            log.add("" + one, "" + other, 1 + random.nextInt(7 * DAY));
        }
        return Dataset.of("Simulated households", log.build(), Clock.elapsedSeconds());
    }

    /** Gatherings of 2 up to so many of 60 people in a month. Each draws four in five of its people from one group. */
    public static Dataset gatherings(int events, int largest, int groups, long seed) {
        Random random = new Random(seed);
        double[] activity = activities(60, 0, random);
        ContactLog.Builder log = new ContactLog.Builder();
        for (int event = 0; event < events; event++) {
            int time = 1 + random.nextInt(30 * DAY);
            int host = random.nextInt(groups);
            List<Integer> present = new ArrayList<>();
            for (int size = 2 + random.nextInt(largest - 1); present.size() < size; ) {
                boolean ofHost = random.nextDouble() < 0.8 && present.size() < 60 / groups;
                present.add(draw(
                        activity, person -> !present.contains(person) && (!ofHost || person % groups == host), random));
            }
            for (int one : present) {
                for (int other : present.subList(0, present.indexOf(one))) {
                    log.add("" + one, "" + other, time, time, 1, present.size());
                }
            }
        }
        return Dataset.of("Simulated gatherings", log.build(), Clock.elapsedSeconds());
    }

    private static double[] activities(int people, double spread, Random random) {
        return IntStream.range(0, people)
                .mapToDouble(person -> Math.exp(spread * random.nextGaussian()))
                .toArray();
    }

    /** One of the allowed people, in proportion to their activity. */
    private static int draw(double[] activity, IntPredicate allowed, Random random) {
        double most = Arrays.stream(activity).max().orElseThrow();
        while (true) {
            int person = random.nextInt(activity.length);
            if (allowed.test(person) && random.nextDouble() * most < activity[person]) {
                return person;
            }
        }
    }

    /** Real contacts in which some people have swapped ids, and the ids of those people. */
    public record Swapped(Dataset dataset, Set<String> movers) {}

    /**
     * From the middle of the contacts on, so many pairs of people from different recorded groups swap ids. Only people who
     * have contacts before and after are drawn, and no teachers.
     */
    public static Swapped swapped(Dataset real, int pairs, long seed) {
        ContactLog log = real.log();
        Map<String, String> recorded =
                real.attributes().columns().get(real.attributes().firstWithKinds());
        double middle = (log.first() + log.last()) / 2;
        Set<String> before = new TreeSet<>();
        Set<String> after = new TreeSet<>();
        for (int row = 0; row < log.rows(); row++) {
            (log.time(row) < middle ? before : after)
                    .addAll(List.of(log.ids().get(log.source(row)), log.ids().get(log.target(row))));
        }
        List<String> people = before.stream()
                .filter(id -> after.contains(id)
                        && !recorded.getOrDefault(id, "Teachers").equals("Teachers"))
                .toList();
        Random random = new Random(seed);
        Map<String, String> swaps = new HashMap<>();
        while (swaps.size() < 2 * pairs) {
            String one = people.get(random.nextInt(people.size()));
            String other = people.get(random.nextInt(people.size()));
            if (!recorded.get(one).equals(recorded.get(other))
                    && !swaps.containsKey(one)
                    && !swaps.containsKey(other)) {
                swaps.put(one, other);
                swaps.put(other, one);
            }
        }
        ContactLog.Builder copy = new ContactLog.Builder();
        for (int row = 0; row < log.rows(); row++) {
            Map<String, String> now = log.time(row) < middle ? Map.of() : swaps;
            String source = log.ids().get(log.source(row));
            String target = log.ids().get(log.target(row));
            copy.add(now.getOrDefault(source, source), now.getOrDefault(target, target), log.time(row));
        }
        return new Swapped(
                new Dataset(
                        real.name() + ", with swaps",
                        copy.build(),
                        real.clock(),
                        real.directed(),
                        real.stamp(),
                        real.suggestedDelta(),
                        real.attributes(),
                        Provenance.UNKNOWN),
                swaps.keySet());
    }

    /** Twelve households of four, each observed for two days. A new one begins after so many days, and neighbours meet now and then. */
    public static Dataset householdsInTurn(int daysApart, long seed) {
        Random random = new Random(seed);
        ContactLog.Builder log = new ContactLog.Builder();
        for (int row = 0; row < 3000; row++) {
            int one = random.nextInt(48);
            int day = one % 12 * daysApart + random.nextInt(2);
            int other = random.nextInt(10) == 0 ? random.nextInt(48) : (one + 12 * (1 + random.nextInt(3))) % 48;
            if (one != other && day - other % 12 * daysApart >= 0 && day - other % 12 * daysApart < 2) {
                log.add("" + one, "" + other, day * DAY + 8 * 3600 + random.nextInt(12 * 3600));
            }
        }
        return Dataset.of("Simulated households in turn", log.build(), Clock.elapsedSeconds());
    }

    /** A hundred very unequally sociable people with no groups, of whose pairs some four in five meet a few times in two days. */
    public static Dataset dense(long seed) {
        Random random = new Random(seed);
        double[] activity = activities(100, 1, random);
        ContactLog.Builder log = new ContactLog.Builder();
        for (int one = 0; one < activity.length; one++) {
            for (int other = 0; other < one; other++) {
                for (boolean meet = random.nextDouble() > Math.exp(-3 * activity[one] * activity[other]);
                        meet;
                        meet = random.nextDouble() < 0.6) {
                    log.add("" + one, "" + other, random.nextInt(2) * DAY + 1 + random.nextInt(8 * 3600));
                }
            }
        }
        return Dataset.of("Simulated dense meeting", log.build(), Clock.elapsedSeconds());
    }

    /** On each day, 10 to 40 parties of four come for an hour. They mostly meet each other, and now and then the party before them. */
    public static Dataset visitors(int days, long seed) {
        Random random = new Random(seed);
        ContactLog.Builder log = new ContactLog.Builder();
        for (int day = 0, first = 0; day < days; day++) {
            int parties = 10 + random.nextInt(31);
            for (int party = 0; party < parties; party++, first += 4) {
                for (int contact = 0; contact < 30; contact++) {
                    int one = first + random.nextInt(4);
                    int other = first + random.nextInt(4) - (party > 0 && contact % 10 == 0 ? 4 : 0);
                    if (one != other) {
                        log.add("" + one, "" + other, day * DAY + 9 * 3600 + party * 600 + random.nextInt(3600));
                    }
                }
            }
        }
        return Dataset.of("Simulated visitors", log.build(), Clock.elapsedSeconds());
    }

    /** Real contacts, as if each badge had been worn for one stretch that holds three to six tenths of the records. */
    public static Dataset worn(Dataset real, long seed) {
        Random random = new Random(seed);
        ContactLog log = real.log();
        double[] times =
                IntStream.range(0, log.rows()).mapToDouble(log::time).sorted().toArray();
        DoubleUnaryOperator timeAt = share -> times[(int) (Math.max(0, Math.min(1, share)) * (times.length - 1))];
        double[][] stretches = new double[log.ids().size()][];
        for (int person = 0; person < stretches.length; person++) {
            double length = 0.3 + 0.3 * random.nextDouble();
            double start = (1 - 0.6 * length) * random.nextDouble() - 0.2 * length;
            stretches[person] = new double[] {timeAt.applyAsDouble(start), timeAt.applyAsDouble(start + length)};
        }
        return real.withLog(log.keep(row -> IntStream.of(log.source(row), log.target(row))
                .allMatch(person -> stretches[person][0] <= log.time(row) && log.time(row) <= stretches[person][1])));
    }

    /** The contacts among so many of the people who have the most records. */
    public static Dataset mostActive(Dataset real, int people) {
        ContactLog log = real.log();
        int[] records = new int[log.ids().size()];
        for (int row = 0; row < log.rows(); row++) {
            records[log.source(row)]++;
            records[log.target(row)]++;
        }
        int least = IntStream.of(records).sorted().toArray()[records.length - people];
        return real.withLog(log.keep(row -> records[log.source(row)] >= least && records[log.target(row)] >= least));
    }

    /** The same contacts, with the ids dealt out afresh on each day. */
    public static Dataset dealtDaily(Dataset real, long seed) {
        ContactLog log = real.log();
        Days days = new Days(log, real.clock());
        Map<Integer, List<String>> dealt = new HashMap<>();
        ContactLog.Builder copy = new ContactLog.Builder();
        for (int row = 0; row < log.rows(); row++) {
            List<String> ids = dealt.computeIfAbsent(days.of(log.time(row)), day -> {
                List<String> shuffled = new ArrayList<>(log.ids());
                Collections.shuffle(shuffled, new Random(1000 * seed + day));
                return shuffled;
            });
            copy.add(ids.get(log.source(row)), ids.get(log.target(row)), log.time(row));
        }
        return real.withLog(copy.build());
    }
}
