package org.tempoblock.search;

import java.util.List;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.incremental.State;

/** A labelling and its ICL. */
record Candidate(Labelling labelling, double icl) {
    static Candidate of(State state) {
        return new Candidate(state.labelling(), state.icl());
    }

    /** The first of those with the highest ICL. */
    static Candidate best(List<Candidate> candidates, double tolerance) {
        return candidates.stream()
                .reduce((best, other) -> other.icl > best.icl + tolerance ? other : best)
                .orElseThrow();
    }
}
