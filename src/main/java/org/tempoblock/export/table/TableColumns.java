package org.tempoblock.export.table;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tempoblock.analysis.AttributeMatch;
import org.tempoblock.analysis.GroupPair;
import org.tempoblock.analysis.checks.SweepCheck;
import org.tempoblock.analysis.checks.SweepCheck.SweepFit;
import org.tempoblock.analysis.support.Memberships;
import org.tempoblock.clock.Clock;
import org.tempoblock.clock.Durations;
import org.tempoblock.counts.Counts;
import org.tempoblock.counts.Periods;
import org.tempoblock.counts.TimeAxis;
import org.tempoblock.data.Attributes;
import org.tempoblock.findings.GroupRow;
import org.tempoblock.findings.IntervalRow;
import org.tempoblock.findings.ModelCheck;
import org.tempoblock.findings.PersonRow;
import org.tempoblock.findings.ScheduleRow;
import org.tempoblock.findings.TimeClusterRow;
import org.tempoblock.model.BlockTable;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.selection.SelectionStep;
import org.tempoblock.settings.SettingType;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.stays.Stay;
import org.tempoblock.wording.FindingSentences;
import org.tempoblock.wording.SelectionPhrases;

/** What each exported table holds. */
final class TableColumns {
    private record Rate(int from, int to, int timeCluster) {}

    private record Crossing(AttributeMatch match, int group, int value) {
        int people() {
            return match.count(group, value);
        }
    }

    private record Membership(int person, int period, int group) {}

    private record StayRow(int person, Stay stay) {}

    private record Cell(int interval, int cell) {}

    private final ShownResult result;
    private final Counts counts;
    private final Map<Integer, String> groupNames = new HashMap<>();
    private final Map<Integer, String> timeClusterNames = new HashMap<>();

    TableColumns(ShownResult result) {
        this.result = result;
        counts = result.counts();
    }

    CsvTable<PersonRow> people() {
        CsvTable<PersonRow> csv = new CsvTable<>(PersonRow.of(result)::stream)
                .text("node", PersonRow::id)
                .ordinal("group", PersonRow::group)
                .text("group_name", row -> group(row.group()))
                .number("volume", PersonRow::volume)
                .number("share_inside", PersonRow::shareInside)
                .ordinal("busiest_time_cluster", PersonRow::busiestTimeCluster)
                .ordinal("runner_up", PersonRow::runnerUp)
                .number("icl_margin", row -> margin(row.runnerUp(), row.margin()));
        Attributes attributes = result.dataset().attributes();
        attributes
                .names()
                .forEach(name ->
                        csv.text(name, row -> attributes.value(name, row.id()).orElse("")));
        // It stands after the attributes, whose places scripts may rely on.
        return csv.number("confidence", row -> confidence(row.confidence()));
    }

    CsvTable<IntervalRow> intervals() {
        TimeAxis axis = counts.axis();
        double[] expected = ModelCheck.expectedVolumes(result);
        return new CsvTable<>(IntervalRow.of(result)::stream)
                .ordinal("interval", IntervalRow::interval)
                .number("start", row -> axis.start(row.interval()))
                .number("end", row -> axis.end(row.interval()))
                .ordinal("time_cluster", IntervalRow::timeCluster)
                .number("volume", IntervalRow::volume)
                .text("time_cluster_name", row -> timeCluster(row.timeCluster()))
                .text("start_time", row -> dateTime(axis.start(row.interval())))
                .text("end_time", row -> dateTime(axis.end(row.interval())))
                .number("expected_volume", row -> expected[row.interval()])
                .ordinal("runner_up", IntervalRow::runnerUp)
                .number("icl_margin", row -> margin(row.runnerUp(), row.margin()))
                .number("length", row -> axis.share(row.interval()));
    }

    CsvTable<SelectionStep> selection() {
        return new CsvTable<>(counts.selectionSteps()::stream)
                .text("step", step -> SettingType.word(step.kind()))
                .text(
                        "value",
                        step -> step.kind()
                                .setting()
                                .flatMap(setting -> result.asked()
                                        .values()
                                        .argument(setting, counts.axis().text()))
                                .orElse(""))
                .number("people", SelectionStep::people)
                .number("records", SelectionStep::records)
                .text("description", step -> SelectionPhrases.step(counts, step));
    }

    CsvTable<?> rates() {
        BlockTable blocks = result.blocks();
        return new CsvTable<>(() -> GroupPair.all(result.clusters()).stream()
                        .flatMap(block -> IntStream.range(
                                        0, result.timeClusters().clusters())
                                .mapToObj(cluster -> new Rate(block.from(), block.to(), cluster))))
                .ordinal("from_group", Rate::from)
                .ordinal("to_group", Rate::to)
                .ordinal("time_cluster", Rate::timeCluster)
                .number("count", row -> blocks.count(row.from(), row.to(), row.timeCluster()))
                .number("exposure", row -> blocks.exposure(row.from(), row.to(), row.timeCluster()))
                .number("rate", row -> blocks.rate(row.from(), row.to(), row.timeCluster()))
                .number("rate_low", row -> blocks.rateLow(row.from(), row.to(), row.timeCluster()))
                .number("rate_high", row -> blocks.rateHigh(row.from(), row.to(), row.timeCluster()))
                .text("from_name", row -> group(row.from()))
                .text("to_name", row -> group(row.to()))
                .text("time_cluster_name", row -> timeCluster(row.timeCluster()));
    }

    CsvTable<GroupRow> groups() {
        return new CsvTable<>(GroupRow.of(result)::stream)
                .ordinal("group", GroupRow::group)
                .text("name", GroupRow::name)
                .number("people", GroupRow::people)
                .number("volume", GroupRow::volume)
                .number("volume_per_person", GroupRow::volumePerPerson)
                .number("share_inside", GroupRow::shareInside)
                .ordinal("busiest_time_cluster", GroupRow::busiestTimeCluster);
    }

    CsvTable<TimeClusterRow> timeClusters() {
        return new CsvTable<>(TimeClusterRow.of(result)::stream)
                .ordinal("time_cluster", TimeClusterRow::timeCluster)
                .text("name", row -> timeCluster(row.timeCluster()))
                .number("intervals", TimeClusterRow::intervals)
                .number("volume", TimeClusterRow::volume)
                .number("volume_per_interval", TimeClusterRow::volumePerInterval)
                .text("spans", row -> FindingSentences.spans(result, row))
                .text("distinct_blocks", row -> FindingSentences.distinctBlocks(result, row));
    }

    CsvTable<?> attributes() {
        List<Crossing> rows = new ArrayList<>();
        for (AttributeMatch match : AttributeMatch.all(result.dataset(), result.clusters())) {
            for (int group = 0; group < match.groups().clusters(); group++) {
                for (int value = 0; value < match.values().size(); value++) {
                    if (match.count(group, value) > 0) {
                        rows.add(new Crossing(match, group, value));
                    }
                }
            }
        }
        return new CsvTable<>(rows::stream)
                .text("attribute", row -> row.match().attribute())
                .text("value", row -> row.match().values().get(row.value()))
                .ordinal("group", Crossing::group)
                .text("group_name", row -> group(row.group()))
                .number("people", Crossing::people);
    }

    CsvTable<?> memberships() {
        Memberships found = result.memberships().orElseThrow();
        Periods periods = found.periods();
        return new CsvTable<>(() -> IntStream.range(0, counts.people())
                        .boxed()
                        .flatMap(person -> IntStream.range(0, periods.size())
                                .mapToObj(period -> new Membership(person, period, found.group(person, period)))))
                .text("node", row -> counts.ids().get(row.person()))
                .ordinal("period", Membership::period)
                .number("start", row -> periods.start(row.period()))
                .number("end", row -> periods.end(row.period()))
                .ordinal("group", Membership::group)
                .text("group_name", row -> row.group() == Memberships.ABSENT ? "" : group(row.group()))
                .number(
                        "confidence",
                        row -> row.group() == Memberships.ABSENT
                                ? Double.NaN
                                : confidence(found.confidence(row.person(), row.period())))
                .text("start_time", row -> dateTime(periods.start(row.period())))
                .text("end_time", row -> dateTime(periods.end(row.period())));
    }

    CsvTable<?> stays() {
        return new CsvTable<>(() -> IntStream.range(0, counts.people())
                        .boxed()
                        .flatMap(person -> result.stays().of(person).stream().map(stay -> new StayRow(person, stay))))
                .text("person", row -> counts.ids().get(row.person()))
                .number("start", row -> row.stay().start())
                .number("end", row -> row.stay().end())
                .ordinal("group", row -> result.groups().label(row.person()))
                .text("start_time", row -> dateTime(row.stay().start()))
                .text("end_time", row -> dateTime(row.stay().end()));
    }

    CsvTable<ScheduleRow> schedule() {
        return new CsvTable<>(ScheduleRow.of(result)::stream)
                .text("label", ScheduleRow::label)
                .ordinal("time_cluster", ScheduleRow::timeCluster)
                .text("time_cluster_name", row -> timeCluster(row.timeCluster()))
                .number("intervals", ScheduleRow::intervals);
    }

    CsvTable<?> sweep() {
        return new CsvTable<>(() ->
                        result.found().check(SweepCheck.Sweep.class).stream().flatMap(sweep -> sweep.fits().stream()))
                .number("delta", SweepFit::delta)
                .number("groups", SweepFit::groups)
                .number("time_clusters", SweepFit::timeClusters)
                .number("supported_groups", SweepFit::supportedGroups)
                .number("supported_time_clusters", SweepFit::supportedTimeClusters)
                .number("group_ari", row -> row.groupAri(result.result()))
                .text(
                        "delta_name",
                        row -> Durations.flag(row.delta(), counts.axis().clock()));
    }

    CsvTable<?> counts() {
        return new CsvTable<>(() -> IntStream.range(0, counts.intervals())
                        .boxed()
                        .flatMap(interval -> IntStream.range(counts.firstCell(interval), counts.firstCell(interval + 1))
                                .mapToObj(cell -> new Cell(interval, cell))))
                .text("source", row -> counts.ids().get(counts.source(row.cell())))
                .text("target", row -> counts.ids().get(counts.target(row.cell())))
                .ordinal("interval", Cell::interval)
                .number("count", row -> counts.value(row.cell()));
    }

    private static double confidence(double exact) {
        return Math.floor(exact * 1e4 + 0.5) / 1e4;
    }

    private static double margin(int runnerUp, double margin) {
        return runnerUp < 0 ? Double.NaN : margin;
    }

    private String dateTime(double time) {
        return dateTime(counts.axis().clock(), time);
    }

    /** Empty when the clock has no dates. */
    static String dateTime(Clock clock, double time) {
        return clock.kind() == Clock.ClockKind.CALENDAR
                ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(clock.dateTime(time))
                : "";
    }

    private String group(int group) {
        return groupNames.computeIfAbsent(group, unnamed -> result.name(ClusterAxis.PEOPLE, group));
    }

    private String timeCluster(int cluster) {
        return timeClusterNames.computeIfAbsent(cluster, result.titles()::nameInTables);
    }
}
