package org.tempoblock.analysis.support;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.MergeHierarchy;
import org.tempoblock.model.Partition;

/**
 * Finds the groups that hold.
 *
 * <ol>
 *   <li>Take the dispersion at full detail, and under it the level of the fit's two hierarchies that scores best.
 *   <li>Refine that level's groups, choose the time level again, and take the dispersion again, until no group is
 *       dissolved or split.
 *   <li>Where people come and go, the fit may have found only who came when. If its level had only a small part of the evidence
 *       that refining has brought, or too little to hold, take {@link FreshGroups} if those are better, and refine them.
 *   <li>If the groups are faint, take {@link AlikeGroups} if those are better.
 *   <li>Where people come and go, the fit may also have joined groups that were little seen. Part those that keep apart.
 *   <li>Keep the groups if they score clearly above one group, and are more than {@link Saturation}.
 * </ol>
 */
final class SupportedGroups {
    /** Bounds on the groups and on the blocks of the finest level that is scored, which bound time and memory. */
    private static final int MOST_GROUPS = 1000;

    static final int MOST_BLOCKS = 2_000_000;
    private static final int MOST_ROUNDS = 10;

    private final Ties ties;
    private final Labelling fitted;
    private final MergeHierarchy groupHierarchy;
    private final MergeHierarchy timeHierarchy;

    /** The most groups that may hold. */
    private final int most;

    /** The fit, or a step that has reason to go beyond it, says how many groups there are. Refining makes no more. */
    private int mostByRefining;

    /** The labels around which the dispersion was last measured. */
    private @Nullable Labelling measured;

    Partition groups;

    /** The best groups that were found, whether or not they hold. */
    final Partition bestDivision;

    /** The level of the time hierarchy in which the groups mix differently, and the dispersion around them. */
    int mixingLevel;

    double dispersion;

    /** The score of the best division into several groups, less that of one group. */
    double evidence = Double.NEGATIVE_INFINITY;

    SupportedGroups(Ties ties, SupportedLevel.Question question) {
        this.ties = ties;
        fitted = question.fitted();
        groupHierarchy = question.groupHierarchy();
        timeHierarchy = question.timeHierarchy();
        most = Math.min(question.mostGroups(), mostManageable(ties));
        mixingLevel = Math.min(timeHierarchy.leaves(), MOST_BLOCKS / ties.attendance.spans);
        take(groupHierarchy.cut(fitted.groups(), Math.min(most, groupHierarchy.leaves())));
        measureDispersion();
        double evidenceOfFit = Double.NEGATIVE_INFINITY;
        if (groups.clusters() > 1) {
            takeBestLevel();
            evidenceOfFit = refine();
        }
        boolean comeAndGo = !ties.attendance.isConstant() && most > 1;
        if (comeAndGo && Thresholds.fitMissedTheGroups(evidenceOfFit, evidence, ties.people)) {
            take(new FreshGroups(ties).betterThan(groups, evidence, most, dispersion));
            refine();
        }
        // Among people who pass through a few at a time, any way of dealing out the parties that came together would
        // pass for groups.
        boolean crowd = ties.attendance.mostPresent() >= Thresholds.LEAST_SHARE_PRESENT * ties.people;
        if (crowd && Thresholds.areFaint(evidence, ties.people) && !ties.saturated) {
            tryAlikeGroups();
        }
        if (crowd && comeAndGo && groups.clusters() > 1) {
            partJoinedGroups();
        }
        bestDivision = groups;
        if (evidence < Thresholds.forGroups(ties.people) || Saturation.explains(ties, groups, times())) {
            groups = Partition.single(ties.people);
            mixingLevel = 1;
            measureDispersion();
        }
    }

    /** The most groups whose dispersion can be measured, and whose sums fit into memory. */
    static int mostManageable(Ties ties) {
        int most = Math.min(MOST_GROUPS, 4 * MOST_BLOCKS / ties.attendance.spans);
        while (most > 1 && !TieDispersion.measurable(ties, most)) {
            most--;
        }
        return most;
    }

    Partition times() {
        return timeHierarchy.cut(fitted.timeClusters(), mixingLevel);
    }

    private void measureDispersion() {
        Labelling now = new Labelling(groups, times());
        if (!now.equals(measured)) {
            dispersion = TieDispersion.ofGroups(ties, groups, now.timeClusters());
            measured = now;
        }
    }

    /** The time levels that are worth trying, from the present one down. Of many, every third or so is enough. */
    private int[] timeLevels() {
        return IntStream.iterate(mixingLevel, level -> level > 0, level -> level - Math.max(1, level / 3))
                .toArray();
    }

    /** Moves to the best level that has several groups. */
    private void takeBestLevel() {
        int best = 2;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int level : timeLevels()) {
            double[] scores = scoresOfCoarserLevels(timeHierarchy.cut(fitted.timeClusters(), level));
            for (int count = 2; count < scores.length; count++) {
                if (scores[count] > bestScore) {
                    bestScore = scores[count];
                    best = count;
                    mixingLevel = level;
                }
            }
        }
        groups = groupHierarchy.cut(fitted.groups(), best);
    }

    /** Takes the time level that suits the present groups best, and weighs them there against one group. */
    private void weighEvidence() {
        if (groups.clusters() == 1) {
            evidence = Math.min(0, evidence);
            return;
        }
        evidence = Double.NEGATIVE_INFINITY;
        for (int level : timeLevels()) {
            double gain =
                    GroupScore.evidence(ties, groups, timeHierarchy.cut(fitted.timeClusters(), level), dispersion);
            if (gain > evidence) {
                evidence = gain;
                mixingLevel = level;
            }
        }
    }

    /** The score at each number of groups from the present one down, by walking the hierarchy's merges. */
    private double[] scoresOfCoarserLevels(Partition times) {
        int finest = groups.clusters();
        int leaves = groupHierarchy.leaves();
        GroupScore score = new GroupScore(ties, groups, finest, times, dispersion);
        int[] ids = groupHierarchy.cut(finest);
        int[] slotOfId = new int[2 * leaves - 1];
        for (int person = 0; person < ties.people; person++) {
            slotOfId[ids[fitted.groups().label(person)]] = groups.label(person);
        }
        double[] scores = new double[finest + 1];
        scores[finest] = score.total();
        for (int count = finest; count > 1; count--) {
            MergeHierarchy.Merge merge = groupHierarchy.merges().get(leaves - count);
            slotOfId[2 * leaves - count] = slotOfId[merge.left()];
            scores[count - 1] = scores[count] + score.merge(slotOfId[merge.right()], slotOfId[merge.left()]);
        }
        return scores;
    }

    /** Goes on with other groups, in no more time clusters than their blocks leave memory for. */
    private void take(Partition other) {
        groups = other;
        mostByRefining = Math.max(mostByRefining, groups.clusters());
        mixingLevel = Math.max(1, Math.min(mixingLevel, MOST_BLOCKS / (mostByRefining * mostByRefining)));
    }

    /** Groups that are too few leave too high a dispersion, so both sides are weighed under the lower of their two. */
    private void tryAlikeGroups() {
        Partition alike = AlikeGroups.best(ties, Math.max(2, groups.clusters() / 2), most, dispersion);
        Partition allTimes = Partition.single(ties.intervals);
        double lower = Math.min(dispersion, TieDispersion.ofGroups(ties, alike, allTimes));
        double toBeat = groups.clusters() == 1 ? evidence : GroupScore.evidence(ties, groups, times(), lower);
        if (alike.clusters() > 1 && GroupScore.evidence(ties, alike, allTimes, lower) > toBeat) {
            mixingLevel = 1;
            take(alike);
            measureDispersion();
            weighEvidence();
        }
    }

    private void partJoinedGroups() {
        Partition parted = JoinedGroups.part(ties, groups, most, dispersion);
        if (parted.clusters() > groups.clusters()) {
            take(parted);
            refine();
        }
    }

    /** Returns the evidence for the groups as they were before. */
    private double refine() {
        double before = 0;
        boolean changed = true;
        for (int round = 0; ; round++) {
            measureDispersion();
            weighEvidence();
            before = round == 0 ? evidence : before;
            if (!changed || round == MOST_ROUNDS) {
                return before;
            }
            int slots = Math.min(mostByRefining, groups.clusters() + 1 + groups.clusters() / 2);
            GroupScore score = new GroupScore(ties, groups, slots, times(), dispersion);
            changed = new GroupRefinement(score, ties.people).improve();
            groups = score.partition();
        }
    }
}
