package org.tempoblock.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tempoblock.clock.Clock;
import org.tempoblock.counts.Binning;
import org.tempoblock.counts.Counting;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.Dataset;
import org.tempoblock.data.Schedule;
import org.tempoblock.data.TimeStamping;
import org.tempoblock.findings.TimeClusterRow;
import org.tempoblock.model.Activity;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.model.Partition;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.shown.Studies;

class WordsTest {
    /** Night from 20:00 to 08:00, lunch from 12:00 to 14:00, and work in between. */
    private static int routine(int hour) {
        return hour % 24 >= 12 ? 0 : hour % 24 == 4 || hour % 24 == 5 ? 2 : 1;
    }

    private final ShownResult days = Studies.hourly(Studies.ROME, 72, WordsTest::routine, 0, 10, 50);

    @Test
    void timeClustersAreNamedAfterHowBusyTheyAreAndWhenTheyOccur() {
        assertThat(names(days)).containsExactly("Night", "Quiet, 08:00–20:00", "Busiest, 12:00–14:00");
        assertThat(names(Studies.hourly(Studies.ROME, 72, hour -> hour == 26 || hour == 27 ? 1 : 0, 10, 50)))
                .endsWith("Busiest, Tue 10:00–12:00");
        assertThat(names(Studies.hourly(Studies.ROME, 72, hour -> hour % 24 == 15 || hour % 24 == 16 ? 1 : 0, 10, 50)))
                .endsWith("Busiest, 23:00–01:00");
        assertThat(names(Studies.hourly(
                        Studies.ROME, 14 * 24, hour -> hour % 24 >= 12 || hour / 24 % 7 >= 5 ? 0 : 1, 0, 9)))
                .startsWith("Night and weekend");
    }

    @Test
    void noTimeOfDayIsClaimedWithoutAClockOrWithoutAPattern() {
        assertThat(names(Studies.hourly(Clock.elapsedSeconds(), 72, WordsTest::routine, 0, 10, 50)))
                .containsExactly("No contact", "Quiet", "Busiest");
        for (int seed = 0; seed < 30; seed++) {
            int[] labels = new Random(seed).ints(240, 0, 3).toArray();
            assertThat(names(Studies.hourly(Studies.ROME, 240, hour -> labels[hour], 1, 10, 20)))
                    .containsExactly("Very quiet", "Moderate", "Busiest");
        }
    }

    @Test
    void aRunOfNightsIsNotNamedAsOneStretchThatHoldsTheDaysBetween() {
        for (int days = 3; days <= 6; days++) {
            for (int open = 4; open <= 12; open += 2) {
                int hoursOpen = open;
                assertThat(names(Studies.hourly(
                                Clock.elapsedSeconds(),
                                24 * (days - 1) + open,
                                hour -> hour % 24 < hoursOpen ? 1 : 0,
                                0,
                                10)))
                        .startsWith("No contact");
            }
        }
    }

    @Test
    void aScheduleNamesTheTimeClustersThatItCovers() {
        Schedule twoLunches = Schedule.NONE.with(4 * 3600, 6 * 3600, "Lunch").with(28 * 3600, 30 * 3600, "Lunch");
        assertThat(names(Studies.scheduled(days, twoLunches)))
                .as("two of three is too few")
                .endsWith("Busiest, 12:00–14:00");
        ShownResult covered = Studies.scheduled(days, twoLunches.with(52 * 3600, 54 * 3600, "Party"));
        assertThat(names(covered)).containsExactly("Night", "Quiet, 08:00–20:00", "Lunch + Party");
        assertThat(ResultInWords.of(covered)).contains("T3 (mostly during “Lunch” and “Party”)");
    }

    @Test
    void theSummaryGivesTheFiguresAndUsesTheUsersNames() {
        assertThat(ResultInWords.of(
                        Studies.named(days, ClusterAxis.INTERVALS, cluster -> cluster == 2 ? "Canteen" : "")))
                .isEqualTo(
                        "The 2 groups have 2 people each; 100% of records are within a group, where random mixing would give 50%."
                                + " The busiest time cluster is Canteen (mostly 12:00–14:00), with 100 records per 1 h, against 20 in T2 (mostly 08:00–20:00).");
    }

    @Test
    void oneGroupAndOneTimeClusterAreDescribedAsSuch() {
        ShownResult one = days.atDetail(1, 1);
        assertThat(names(one)).containsExactly("All times");
        assertThat(ResultInWords.of(one))
                .isEqualTo(
                        "The 4 people are shown as one group, with 600 records each. The time is shown as one time cluster, with a mean of 17 records per 1 h.");
    }

    @Test
    void timeClustersThatDifferOnlyInWhoMeetsAreToldApartByThat() {
        ContactLog.Builder log = new ContactLog.Builder();
        for (int step = 0; step < 20; step++) {
            log.add("a", step % 2 == 0 ? "b" : "c", step, step, 10).add("d", step % 2 == 0 ? "c" : "b", step, step, 10);
        }
        ShownResult flip = Studies.of(
                Dataset.of("Flip", log.build(), Clock.undated(Clock.ClockKind.STEPS, 1)),
                new Binning(1, 0.0, 20.0, TimeStamping.START, false, Counting.RECORDS),
                Activity.NONE,
                Partition.of(0, 0, 1, 1),
                Partition.of(IntStream.range(0, 20).map(step -> step % 2).toArray()));
        assertThat(names(flip)).containsExactly("Moderate, groups apart", "Moderate, groups mix");
        assertThat(ResultInWords.of(flip))
                .contains(
                        "about equally busy",
                        "Groups mix most in T2, where 100% of records are between them, and least in T1 (0%).",
                        "T2 stands out for contact between G1 and G2 (2× its usual share)");
    }

    private static List<String> names(ShownResult named) {
        return TimeClusterRow.of(named).stream().map(TimeClusterRow::name).toList();
    }

    /** The routine, with a few hours dealt to another time cluster. */
    @Property(tries = 200, seed = "1")
    void theHoursInANameHoldEveryIntervalOfItsCluster(@ForAll long seed) {
        Random random = new Random(seed);
        int[] labels = IntStream.range(0, 72).map(WordsTest::routine).toArray();
        random.ints(random.nextInt(3), 0, 72).forEach(hour -> labels[hour] = 2 - labels[hour]);
        ShownResult result = Studies.hourly(Studies.ROME, 72, hour -> labels[hour], 0, 10, 50);
        for (int interval = 0; interval < 72; interval++) {
            String name = result.name(
                            ClusterAxis.INTERVALS, result.timeClusters().label(interval))
                    .replace("Night", "20:00–08:00");
            Matcher hours =
                    Pattern.compile("(outside )?(\\d\\d):00–(\\d\\d):00").matcher(name);
            if (hours.find()) {
                int from = Integer.parseInt(hours.group(2));
                boolean inside = Math.floorMod(8 + interval - from, 24)
                        < Math.floorMod(Integer.parseInt(hours.group(3)) - from, 24);
                assertThat(inside).as("hour %d in %s", interval, name).isEqualTo(hours.group(1) == null);
            }
        }
    }

    @Test
    void aNameSaysWhereItFitsOnlyMostOfItsCluster() {
        assertThat(names(Studies.hourly(Studies.ROME, 72, hour -> hour % 24 < 8 ? 1 : 0, 0, 9)))
                .startsWith("No contact, outside 08:00–16:00");
        Schedule nearlyAll = Schedule.NONE
                .with(4 * 3600, 6 * 3600, "Lunch")
                .with(28 * 3600, 30 * 3600, "Lunch")
                .with(52 * 3600, 53 * 3600, "Lunch");
        assertThat(names(Studies.scheduled(days, nearlyAll))).endsWith("Mostly Lunch");
    }
}
