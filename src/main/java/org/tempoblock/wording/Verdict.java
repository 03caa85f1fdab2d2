package org.tempoblock.wording;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempoblock.analysis.Fit;
import org.tempoblock.analysis.checks.HalvesCheck;
import org.tempoblock.analysis.checks.ShuffleCheck;
import org.tempoblock.analysis.support.GroupFinding;
import org.tempoblock.findings.ModelCheck;
import org.tempoblock.search.SearchSettings;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.text.Numbers;
import org.tempoblock.text.Phrases;

/** What holds, in the sentences that the window, the report and the command line share. The {@link Ladder} gives the reasons. */
public final class Verdict {
    private Verdict() {}

    /** What holds, in one or two sentences. */
    public static String headline(ShownResult result) {
        Fit fit = result.found();
        if (!fit.isJudged()) {
            return "The search was stopped, so there is no verdict on which clusters hold.";
        }
        int groups = fit.supported().groups();
        int times = fit.supported().timeClusters();
        Optional<String> doubt = doubtOfGroups(fit);
        if (groups > 1 && times > 1) {
            return Phrases.clusters(groups, times) + " hold" + doubt.orElse("") + ".";
        }
        SearchSettings search = result.asked().search();
        boolean seeksTimes = !Objects.equals(search.dmax(), 1)
                && !Objects.equals(search.exactTimeClusters(), 1)
                && result.counts().intervals() > 1;
        return (groups > 1 ? groups + " groups hold" + doubt.orElse("") + "." : noGroups(result)) + " "
                + (times > 1
                        ? times + " time clusters hold."
                        : seeksTimes ? "No evidence of time clusters." : "Time clusters were not searched for.");
    }

    /** Present when the clusters on show go beyond what holds. */
    public static Optional<String> caution(ShownResult result) {
        Fit fit = result.found();
        boolean mayBeAttendance = fit.isJudged()
                && result.groups().clusters() > 1
                && !result.showsGroupsThatHold()
                && result.asked().seeksGroupsBeyondAttendance()
                && StayPhrases.showAbsences(result.stays());
        if (!mayBeAttendance && !result.detail().isPastSupported(fit)) {
            return Optional.empty();
        }
        return Optional.of("What holds is "
                + Phrases.clusters(fit.supported().groups(), fit.supported().timeClusters())
                + ". The detail shown here may be chance" + (mayBeAttendance ? ", or who came when." : "."));
    }

    /** The headline, any caution, the ladder and the statements, as one paragraph. */
    public static String summary(ShownResult result) {
        return Stream.of(
                        Stream.of(headline(result)),
                        Ladder.of(result).stream().map(Ladder.Rung::sentence),
                        caution(result).stream(),
                        Stream.of(ResultInWords.of(result)))
                .flatMap(Function.identity())
                .collect(Collectors.joining(" "));
    }

    /** How many people are placed firmly; empty when there is only one group to be in. It takes a pass over the counts. */
    public static Optional<String> confidence(ShownResult result) {
        int people = result.counts().people();
        if (result.groups().clusters() == 1 || !result.found().isJudged()) {
            return Optional.empty();
        }
        long unsure = IntStream.range(0, people).filter(result::isUnsure).count();
        return Optional.of(
                unsure == 0
                        ? "Everybody is placed with a confidence of " + ShownResult.SURE + " or more."
                        : Numbers.grouped(unsure) + " of the " + Phrases.people(people) + (unsure == 1 ? " is" : " are")
                                + " unsure, with a confidence below " + ShownResult.SURE + ".");
    }

    /** How well the model describes the counts, with a warning where bursts have made groups that are shown. */
    public static String modelCheck(ShownResult result) {
        ModelCheck check = ModelCheck.of(result);
        boolean inflated =
                result.groups().clusters() > result.found().supported().groups();
        return FindingSentences.of(check)
                + FindingSentences.burstWarning(check)
                        .filter(warning -> inflated)
                        .map(warning -> " " + warning)
                        .orElse("");
    }

    static boolean seeksGroups(ShownResult result) {
        SearchSettings search = result.asked().search();
        return !Objects.equals(search.kmax(), 1) && !Objects.equals(search.exactGroups(), 1);
    }

    private static String noGroups(ShownResult result) {
        GroupFinding.Standing standing = result.found().supported().finding().standing();
        if (!seeksGroups(result)) {
            return "Groups were not searched for.";
        } else if (standing == GroupFinding.Standing.TOO_LITTLE_DATA) {
            return "There is too little data to tell whether there are groups.";
        }
        return standing == GroupFinding.Standing.NO_EVIDENCE
                        && result.asked().seeksGroupsBeyondAttendance()
                        && StayPhrases.showAbsences(result.stays())
                ? "No evidence of groups: activity aside, people differ in when they came and in nothing else that we can find."
                : "No evidence of groups.";
    }

    /** The lowest rung of the ladder that the groups fail, as the end of a sentence. */
    private static Optional<String> doubtOfGroups(Fit fit) {
        GroupFinding.Standing standing = fit.supported().finding().standing();
        if (standing == GroupFinding.Standing.ATTENDANCE) {
            return Optional.of(", but the groups are mostly who came when");
        } else if (standing == GroupFinding.Standing.NEVER_TOGETHER) {
            return Optional.of(", but the groups were never there together");
        } else if (fit.check(ShuffleCheck.Shuffles.class)
                .filter(made -> CheckSentences.refutes(made.groups()))
                .isPresent()) {
            return Optional.of(", but the groups do not beat shuffled copies");
        }
        return fit.check(HalvesCheck.Lasting.class)
                .filter(found -> Objects.equals(found.holds(), false))
                .map(found -> ", but the groups do not last");
    }
}
