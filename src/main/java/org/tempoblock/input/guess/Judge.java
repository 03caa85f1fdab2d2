package org.tempoblock.input.guess;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempoblock.input.options.ReadQuestion;

/** Takes the candidate that is clearly ahead, or else names those to ask about. The order in which they come has no effect. */
final class Judge {
    private static final double CLEAR_LEAD = 1;
    /** A reading that is further behind the best is not worth offering. */
    private static final double OFFERED_WITHIN = 2.5;

    /**
     * What the evidence comes to.
     *
     * @param best may be a refusal
     * @param remaining the readings that may be right, the likeliest first
     */
    record Ruling(Candidate best, boolean isClear, List<Candidate> remaining) {}

    private Judge() {}

    static Ruling decide(Collection<Candidate> candidates) {
        List<Candidate> ranked = ranked(candidates.stream());
        Candidate best = ranked.get(0);
        boolean ahead = ranked.size() == 1 || best.points() - ranked.get(1).points() >= CLEAR_LEAD;
        List<Candidate> near = ranked.stream()
                .filter(other -> other.refusal() == null && best.points() - other.points() <= OFFERED_WITHIN)
                .limit(30)
                .toList();
        // A third reading of one shape gives way to the first of another.
        return new Ruling(
                best,
                ahead
                        && best.refusal() == null
                        && best.words(Evidence.Effect.ASKS).isEmpty(),
                near.stream()
                        .sorted(Comparator.comparing(reading -> near.subList(0, near.indexOf(reading)).stream()
                                        .filter(earlier -> earlier.layout().shape()
                                                == reading.layout().shape())
                                        .count()
                                > 1))
                        .limit(ReadQuestion.MOST_ANSWERS)
                        .toList());
    }

    /** The best first, and each reading once. Of equals, the one that uses the earlier columns leads. */
    static List<Candidate> ranked(Stream<Candidate> candidates) {
        Set<String> seen = new HashSet<>();
        IdentityHashMap<Candidate, String> keys = new IdentityHashMap<>();
        Function<Candidate, String> key = candidate -> keys.computeIfAbsent(candidate, Candidate::key);
        return candidates
                .sorted(Comparator.comparingDouble((Candidate candidate) -> -candidate.points())
                        .thenComparing(key)
                        .thenComparing(candidate -> candidate.evidence().stream()
                                .map(Evidence::words)
                                .collect(Collectors.joining())))
                .filter(candidate -> seen.add(key.apply(candidate)))
                .toList();
    }
}
