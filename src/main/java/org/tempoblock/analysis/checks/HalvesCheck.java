package org.tempoblock.analysis.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tempoblock.analysis.CheckFinding;
import org.tempoblock.analysis.Fit;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.analysis.support.GroupFinding;
import org.tempoblock.analysis.support.Prediction;
import org.tempoblock.counts.Binning;
import org.tempoblock.counts.Counts;
import org.tempoblock.counts.TimeAxis;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.Dataset;
import org.tempoblock.model.Partition;
import org.tempoblock.model.PartitionAgreement;
import org.tempoblock.search.SearchSettings;
import org.tempoblock.settings.Setting;
import org.tempoblock.settings.SettingType;
import org.tempoblock.settings.SettingValues;
import org.tempoblock.stays.Days;
import org.tempoblock.stays.StaySource;
import org.tempoblock.stays.Stays;

/** Asks whether the groups last: it fits every other day, judges on the days between, and does the same the other way round. */
public final class HalvesCheck implements Check<Boolean> {
    public static final Setting<Boolean> HALVES = new Setting<>(
            "halves",
            "Halves of the days",
            SettingType.SWITCH,
            null,
            "Also fit each half of the days, and see whether its groups hold on the other half.");

    /**
     * Groups last if the agreement of the halves and the share that they keep add up to this: either alone shows that more
     * stays than goes, and faint roles may have some of each. Chosen with the real sets in view.
     */
    private static final double LEAST_AGREEMENT_AND_SHARE = 0.5;

    /** Fewer people in both halves say nothing about groups, or about the other people. */
    private static final int FEWEST_PEOPLE = 8;

    private static final double LEAST_SHARE_OF_PEOPLE = 0.1;

    public enum Outcome {
        LAST,
        DO_NOT_LAST,
        /** No groups hold, in the whole or in a half. */
        NO_GROUPS,
        ONE_DAY_ONLY,
        FEW_PEOPLE_IN_BOTH_HALVES,
        /** A half is too little data to show any groups, and its best guess did not carry over. */
        HALVES_TOO_THIN
    }

    /**
     * The sizes are null where they could not be measured. Each is taken over the people who are in both halves.
     *
     * @param ari the agreement of the two halves' supported groups
     * @param lift how many times as likely the groups of one half make the meetings of the other, on average, as activity and
     *     stays alone do
     * @param shareKept the share of what the groups explain in their own half that they still explain in the other
     */
    public record Lasting(
            Outcome outcome,
            int people,
            @Nullable Double ari,
            @Nullable Double lift,
            @Nullable Double shareKept) implements CheckFinding {
        /** Null where the data cannot tell. */
        public @Nullable Boolean holds() {
            return switch (outcome) {
                case LAST -> true;
                case DO_NOT_LAST, NO_GROUPS -> false;
                case ONE_DAY_ONLY, FEW_PEOPLE_IN_BOTH_HALVES, HALVES_TOO_THIN -> null;
            };
        }

        @Override
        public SettingValues request() {
            return SettingValues.DEFAULTS.with(HALVES, true);
        }

        @Override
        public Map<String, Object> summary() {
            record LastingSummary(
                    @Nullable Boolean holds,
                    @Nullable Double ari,
                    @Nullable Double lift,
                    @Nullable Double shareKept,
                    int people,
                    String outcome) {}
            return Map.of(
                    "lasting", new LastingSummary(holds(), ari, lift, shareKept, people, SettingType.word(outcome)));
        }
    }

    @Override
    public Setting<Boolean> setting() {
        return HALVES;
    }

    @Override
    public Class<Lasting> findingType() {
        return Lasting.class;
    }

    @Override
    public Boolean usualRequest(Dataset dataset, FitSettings asked) {
        return true;
    }

    @Override
    public int plan(Dataset dataset, FitSettings asked, Boolean wanted) {
        return 2;
    }

    @Override
    public Lasting make(Refitter refitter, Fit main, Boolean wanted) {
        Counts whole = Counts.of(refitter.dataset, refitter.asked.binning());
        Binning grid = whole.binning().forCopies(whole.axis());
        List<Counts> halves = halves(whole).stream()
                .map(log -> Counts.of(refitter.dataset.withLog(log), grid))
                .toList();
        if (halves.isEmpty()) {
            return new Lasting(Outcome.ONE_DAY_ONLY, 0, null, null, null);
        }
        Set<String> inBoth = new HashSet<>(halves.get(0).ids());
        inBoth.retainAll(Set.copyOf(halves.get(1).ids()));
        if (inBoth.size() < Math.max(FEWEST_PEOPLE, LEAST_SHARE_OF_PEOPLE * whole.people())) {
            return new Lasting(Outcome.FEW_PEOPLE_IN_BOTH_HALVES, inBoth.size(), null, null, null);
        }
        StaySource stays = refitter.staysAsPicked(Stays.of(whole, refitter.asked.stays(), refitter.stop));
        FitSettings settings = refitter.asked
                .with(grid)
                .with(stays)
                .with(refitter.asked
                        .search()
                        .with(SearchSettings.EXACT_GROUPS, null)
                        .with(SearchSettings.EXACT_TIME_CLUSTERS, null));
        List<Partition> common = new ArrayList<>();
        double atHome = 0;
        double heldOut = 0;
        int judged = 0;
        boolean thin = main.supported().finding().standing() == GroupFinding.Standing.TOO_LITTLE_DATA;
        for (int half = 0; half < 2; half++) {
            Counts own = halves.get(half);
            Fit fit = refitter.fit(own, settings);
            // What foretells the other half is real, however faint it is in its own.
            boolean guessed = fit.supported().groups() == 1 && main.supported().groups() > 1;
            thin |= guessed;
            Partition groups = guessed
                    ? Prediction.bestGuess(own, settings.question(fit.full()), refitter.stop)
                    : fit.supported().labelling().groups();
            common.add(Partition.of(IntStream.range(0, own.people())
                    .filter(person -> inBoth.contains(own.ids().get(person)))
                    .map(groups::label)
                    .toArray()));
            if (groups.clusters() > 1) {
                Prediction prediction = Prediction.of(own, groups, halves.get(1 - half), stays, refitter.stop);
                atHome += prediction.atHome();
                heldOut += prediction.heldOut();
                judged++;
            }
        }
        if (judged == 0) {
            return new Lasting(thin ? Outcome.HALVES_TOO_THIN : Outcome.NO_GROUPS, inBoth.size(), null, null, null);
        }
        double ari = PartitionAgreement.ari(common.get(0), common.get(1));
        // Groups that were never there together explain nothing beyond stays, which leaves the agreement as the
        // measure.
        Double kept = atHome > 1e-6 ? heldOut / atHome : null;
        boolean last = judged == 2 && ari + (kept == null ? 0 : Math.max(0, kept)) >= LEAST_AGREEMENT_AND_SHARE;
        return new Lasting(
                last ? Outcome.LAST : thin ? Outcome.HALVES_TOO_THIN : Outcome.DO_NOT_LAST,
                inBoth.size(),
                ari,
                Math.exp(heldOut / judged),
                kept);
    }

    /**
     * The contacts of every other day that has any, and those of the days between; none if there is only one day. Times that have no
     * days are cut in the middle.
     */
    private static List<ContactLog> halves(Counts whole) {
        ContactLog log = whole.log();
        TimeAxis axis = whole.axis();
        int[] rows = IntStream.range(0, log.rows())
                .filter(row -> axis.firstInterval(log, row) <= axis.lastInterval(log, row))
                .toArray();
        Days days = axis.clock().hasDuration() ? new Days(log, axis.clock()) : null;
        IntUnaryOperator partOfRow = row -> days == null ? axis.firstInterval(log, row) : days.of(log.time(row));
        int[] parts = IntStream.of(rows).map(partOfRow).distinct().sorted().toArray();
        if (parts.length < 2) {
            return List.of();
        }
        List<ContactLog.Builder> halves = List.of(new ContactLog.Builder(), new ContactLog.Builder());
        for (int row : rows) {
            int part = Arrays.binarySearch(parts, partOfRow.applyAsInt(row));
            halves.get(days == null ? 2 * part / parts.length : part % 2).add(log, row, log.time(row), log.end(row));
        }
        return halves.stream().map(ContactLog.Builder::build).toList();
    }
}
