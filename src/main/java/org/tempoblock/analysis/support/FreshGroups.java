package org.tempoblock.analysis.support;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.ejml.data.DMatrixRMaj;
import org.tempoblock.model.Partition;
import org.tempoblock.search.start.SpectralEmbedding;

/**
 * Proposes groups that owe nothing to the fit, which may have found only who came when. They are clusters in the leading
 * eigenvectors of the weights less their {@link Expectation}, a matrix that is never formed.
 */
final class FreshGroups {
    private static final int TRIES = 2;

    /** The search ends after so many numbers of groups in a row that brought nothing. */
    private static final int MOST_FAILURES = 3;

    private final Ties ties;

    /** One over the root of a person's weight plus the mean, so that neither busy nor quiet people take over. */
    private final double[] scale;

    private final UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);
    private final SpectralEmbedding embedding;

    FreshGroups(Ties ties) {
        this.ties = ties;
        scale = IntStream.range(0, ties.people)
                .mapToDouble(person -> 1
                        / Math.sqrt(ties.sent[person]
                                + ties.received[person]
                                + (ties.directed ? 2 : 4) * ties.total / ties.people))
                .toArray();
        embedding = SpectralEmbedding.of(ties.people, this::multiply, 0, random, () -> false);
    }

    /**
     * Tries more and more groups, and returns the given ones if none are better. No fit says here how many there are, so more
     * groups are taken only if the evidence grows in some proportion to their number. That tells classes from the circles of
     * friends within them.
     */
    Partition betterThan(Partition groups, double evidence, int most, double dispersion) {
        Partition allTimes = Partition.single(ties.intervals);
        Partition best = groups;
        double bestWorth = Thresholds.worth(evidence, groups.clusters());
        double bestFreshWorth = Double.NEGATIVE_INFINITY;
        for (int count = 2, failures = 0; count <= most && failures < MOST_FAILURES; count += 1 + count / 6) {
            failures++;
            for (int attempt = 0; attempt < TRIES; attempt++) {
                ties.checkStop();
                Partition start = Partition.of(embedding.leading(count - 1).cluster(count, random, () -> false));
                GroupScore score = new GroupScore(ties, start, count, allTimes, dispersion);
                new GroupRefinement(score, ties.people).settle();
                double worth = Thresholds.worth(score.evidence(), score.groups());
                if (score.groups() > 1 && worth > bestFreshWorth) {
                    bestFreshWorth = worth;
                    failures = 0;
                    best = worth > bestWorth ? score.partition() : best;
                    bestWorth = Math.max(worth, bestWorth);
                }
            }
        }
        return best;
    }

    /** Directed weights are added to their answers, which makes the matrix symmetric. */
    private void multiply(DMatrixRMaj vectors) {
        Expectation expectation = ties.expectation;
        for (int column = 0; column < vectors.numCols; column++) {
            ties.checkStop();
            double[] given = new double[ties.people];
            for (int person = 0; person < ties.people; person++) {
                given[person] = scale[person] * vectors.get(person, column);
            }
            double[] taken = new double[ties.people];
            for (int tie = 0; tie < ties.size(); tie++) {
                taken[ties.from[tie]] += ties.weight(tie) * given[ties.to[tie]];
                taken[ties.to[tie]] += ties.weight(tie) * given[ties.from[tie]];
            }
            double[] toOthers = expectation.overPartners(other -> expectation.receives[other] * given[other]);
            double[] fromOthers = ties.directed
                    ? expectation.overPartners(other -> expectation.sends[other] * given[other])
                    : new double[ties.people];
            for (int person = 0; person < ties.people; person++) {
                double expected = expectation.sends[person] * toOthers[person]
                        + expectation.receives[person] * fromOthers[person];
                vectors.set(person, column, scale[person] * (taken[person] - expected));
            }
        }
    }
}
