package org.tempoblock.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tempoblock.analysis.CheckFinding;
import org.tempoblock.analysis.Detail;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.analysis.Preset;
import org.tempoblock.analysis.checks.HalvesCheck;
import org.tempoblock.analysis.checks.ShuffleCheck;
import org.tempoblock.clock.Clock;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.Dataset;
import org.tempoblock.model.PartitionAgreement;
import org.tempoblock.model.PriorSettings;
import org.tempoblock.model.Priors;
import org.tempoblock.search.SearchSettings;
import org.tempoblock.settings.SettingValues;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.shown.Studies;
import org.tempoblock.simulation.Shuffle;
import org.tempoblock.simulation.SimulatedTruth;
import org.tempoblock.simulation.World;
import org.tempoblock.simulation.WorldSimulation;
import org.tempoblock.stays.StaySource;

/** Each sentence of the verdict is a claim, and is tried here on data where it is true and on data where it is not. */
class LadderTest {
    private static ShownResult fit(Dataset dataset, Preset preset, StaySource stays) {
        FitSettings usual = FitSettings.defaults(dataset).with(preset).with(stays);
        return Studies.fit(
                        dataset,
                        usual.with(usual.binning().withDelta(7200))
                                .with(usual.search().with(SearchSettings.RESTARTS, 2)),
                        2)
                .atSupported();
    }

    private static Dataset dayTickets(int ratio) {
        return SimulatedTruth.dataset(new WorldSimulation(World.DAY_TICKETS, ratio, 31));
    }

    private static List<Ladder.Reply> replies(ShownResult result) {
        return Ladder.of(result).stream().map(Ladder.Rung::reply).toList();
    }

    @Test
    void groupsThatAreOnlyAttendanceNeverPassThatRung() {
        ShownResult byVolume = fit(dayTickets(1), Preset.PAPER, StaySource.AUTO);
        assertThat(replies(byVolume)).containsExactly(Ladder.Reply.YES, Ladder.Reply.NO, Ladder.Reply.UNKNOWN);
        assertThat(Verdict.headline(byVolume)).contains("mostly who came when");
        assertThat(replies(fit(dayTickets(1), Preset.GROUPS, StaySource.ALWAYS)).get(1))
                .isEqualTo(Ladder.Reply.UNKNOWN);

        ShownResult social = fit(dayTickets(1), Preset.GROUPS, StaySource.AUTO);
        assertThat(replies(social)).containsExactly(Ladder.Reply.NO);
        assertThat(Verdict.caution(social)).isEmpty();
        assertThat(Verdict.caution(social.at(Detail.full(social.found()))).orElseThrow())
                .contains("or who came when");
    }

    @Test
    void aFullFitWhoseGroupsAreThoseThatHoldIsNotSuspectedOfAttendance() {
        // Four classes of ten, in each of which one pupil leaves half-way.
        ContactLog.Builder log = new ContactLog.Builder();
        Random random = new Random(1);
        for (int time = 20; time < 72_000; time += 20) {
            int first = 10 * random.nextInt(4);
            int present = time < 36_000 ? 10 : 9;
            int one = random.nextInt(present);
            log.add("p" + (first + one), "p" + (first + (one + 1 + random.nextInt(present - 1)) % present), time);
        }
        ShownResult holding =
                fit(Dataset.of("Classes", log.build(), Clock.elapsedSeconds()), Preset.GROUPS, StaySource.AUTO);
        ShownResult full = holding.at(Detail.full(holding.found()));
        assertThat(StayPhrases.showAbsences(full.stays())).isTrue();
        assertThat(PartitionAgreement.ari(full.groups(), holding.groups())).isOne();
        assertThat(Verdict.caution(full).orElse("")).doesNotContain("who came when");
        assertThat(Verdict.caution(full.atDetail(2, 1)).orElseThrow()).contains("or who came when");
    }

    @Test
    void aHandfulOfContactsIsTooLittleToTell() {
        ShownResult small = Studies.small().atSupported();
        assertThat(Verdict.headline(small)).startsWith("There is too little data to tell");
        assertThat(replies(small)).containsExactly(Ladder.Reply.UNKNOWN);
    }

    @ParameterizedTest
    @CsvSource({
        "49, none of 19 rewired copies came close, false",
        "51, none of 19 rewired copies gave as much evidence, false",
        "100, 1 of 19 rewired copies gave as much evidence, true"
    })
    void copiesComeCloseFromHalfTheEvidence(double bestCopy, String words, boolean refuted) {
        ShuffleCheck.EvidenceTest test = new ShuffleCheck.EvidenceTest(
                100,
                Stream.concat(Collections.nCopies(18, -3.0).stream(), Stream.of(bestCopy))
                        .toList());
        assertThat(CheckSentences.copies(test, Shuffle.REWIRED)).isEqualTo(words);
        assertThat(CheckSentences.refutes(test)).isEqualTo(refuted);
    }

    @Test
    void aCheckThatTheGroupsFailIsInTheHeadline() {
        ShownResult real = fit(dayTickets(8), Preset.GROUPS, StaySource.AUTO);
        assertThat(replies(real)).containsExactly(Ladder.Reply.YES, Ladder.Reply.YES, Ladder.Reply.UNKNOWN);
        assertThat(Verdict.headline(real)).doesNotContain("but");
        ShuffleCheck.EvidenceTest beaten = new ShuffleCheck.EvidenceTest(5, List.of(6.0, 7.0));
        Map<CheckFinding, String> failures = Map.of(
                new ShuffleCheck.Shuffles(beaten, beaten),
                "do not beat shuffled copies",
                new HalvesCheck.Lasting(HalvesCheck.Outcome.DO_NOT_LAST, 50, 0.0, 1.0, 0.0),
                "do not last");
        failures.forEach((finding, words) -> {
            ShownResult checked = real.with(real.result().with(real.found().withChecks(List.of(finding))));
            assertThat(Verdict.headline(checked)).contains(words);
            assertThat(replies(checked)).containsOnlyOnce(Ladder.Reply.NO);
        });
    }

    @Test
    void anAutomaticPriorAtItsLimitIsCalledABound() {
        PriorSettings automatic =
                PriorSettings.of(SettingValues.DEFAULTS.with(PriorSettings.A, OptionalDouble.empty()));
        assertThat(automatic.automaticAtLimit(new Priors(1, 1, 1e6, 1e6))).containsExactly("a");
        assertThat(automatic.automaticAtLimit(new Priors(1, 1, 0.5, 1))).isEmpty();
    }
}
