package org.tempoblock.analysis.support;

/**
 * What counts as evidence at the supported level. Gains are in the pair score, whose unit is a natural logarithm. Those
 * that were chosen on data were chosen on other seeds than docs/validation.md reports.
 */
final class Thresholds {
    /** A cluster that was proposed holds if it makes the data twenty times as likely. This is the usual convention. */
    static final double LEAST_GAIN = 3;

    /**
     * A division that was searched for under this very score must make the data some twenty thousand times as likely.
     * Chosen on rewired copies of real data.
     */
    static final double CLEAR_GAIN = 10;

    /**
     * The score describes real ties only roughly, and what a search can gain from that grows with the people. Chosen on
     * rewired copies of real data.
     */
    private static final double MISFIT_PER_PERSON = 0.1;

    /** Below this evidence for each person, greedy moves often leave groups muddled. Chosen on simulated ties and worlds. */
    private static final double FAINT_PER_PERSON = 5;

    /**
     * Groups of the fit that have less than this share of the evidence that refining finds were mostly something else, such as
     * attendance. Chosen on real data, whole and cut down to stays: in the two schools the share is above 0.9.
     */
    private static final double LEAST_SHARE_OF_THE_FIT = 0.4;

    /**
     * Two parts of a group keep apart if they meet each other less than this share of how much they meet themselves. Chosen on real
     * data cut down to stays, in which classes that were joined keep 0.04 to 0.47, and circles of friends mostly more.
     */
    static final double MOST_SHARE_BETWEEN_PARTS = 0.5;

    /**
     * Twice as many fresh groups must bring 2 to this power times the evidence. Equal groups that keep to themselves do so up to
     * some 150 of them, and the circles of friends within the classes of the two schools do not.
     */
    private static final double GROWTH_OF_EVIDENCE = 0.2;

    /**
     * Groups are taken to be alike, or parted, only if this share of the people is ever there together. It lies between the Science
     * Gallery's visitors, at under a hundredth, and the simulated worlds, at a third or more.
     */
    static final double LEAST_SHARE_PRESENT = 0.1;

    /** Groups are called attendance when stays explain most of what they do. This is what "mostly" means. */
    static final double LEAST_SHARE_BEYOND_ATTENDANCE = 0.5;

    /** Two equal groups with nine meetings in ten inside them gain so much from each observation: ln 2 less that split's entropy. */
    private static final double GAIN_OF_CLEAR_GROUPS = 0.37;

    /** People of whose pairs more than this share have met are saturated. Chosen on rewired copies of dense data. */
    static final double SATURATED_SHARE_OF_PAIRS = 0.85;

    /**
     * Where people come and go, a pair's count says as much about the time that they shared as about their tie, so it enters
     * with this power, and not as its square root. Under {@link Saturation} the square root stays, since
     * the counts are then all that tells pairs apart. Chosen on simulated day tickets.
     */
    static final double POWER_UNDER_STAYS = 0.25;

    /** Groups that meet themselves less than this much more than by chance are too faint, or are roles, and no slices. */
    static final double LEAST_RATIO_WITHIN_A_SLICE = 1.5;

    /** Chosen between simulated rings, which keep 0.87 or more across a border, and planted and recorded groups, which keep up to 0.63. */
    static final double LEAST_SHARE_ACROSS_A_SLICE = 0.75;

    /** A trend explains more than half of the variance, and is clear by the usual convention. */
    static final double LEAST_SHARE_OF_A_TREND = 0.5;

    static final double STANDARD_ERRORS_OF_A_TREND = 2;

    private Thresholds() {}

    /** Whether two clear groups would hold on so many independent observations, once everybody's label is paid for. */
    static boolean showsClearGroups(double observations, int people) {
        return GAIN_OF_CLEAR_GROUPS * observations > people * Math.log(2) + forGroups(people);
    }

    static boolean areFaint(double evidence, int people) {
        return evidence < FAINT_PER_PERSON * people;
    }

    /** Whether the fit's own groups do not hold, or have little of the evidence that refining them has brought. */
    static boolean fitMissedTheGroups(double evidenceOfFit, double refined, int people) {
        return evidenceOfFit < Math.max(forGroups(people), LEAST_SHARE_OF_THE_FIT * refined);
    }

    /** Evidence, discounted for the number of groups that it takes. */
    static double worth(double evidence, int groups) {
        return evidence > 0 ? evidence / StrictMath.pow(groups, GROWTH_OF_EVIDENCE) : evidence;
    }

    /** By how much several groups must beat one. */
    static double forGroups(int people) {
        return CLEAR_GAIN + MISFIT_PER_PERSON * people;
    }

    /**
     * What a change of group must gain: the cost of saying who moves and where to, and a margin that was chosen on real
     * data in which people swapped ids.
     */
    static double forAMove(int people, int groups) {
        return Math.log((double) people * groups) + 2;
    }
}
