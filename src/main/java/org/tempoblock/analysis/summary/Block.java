package org.tempoblock.analysis.summary;

import java.util.ArrayList;
import java.util.List;
import org.tempoblock.analysis.Result;

/** A pair of groups. */
public record Block(int from, int to) {
    /** Every block once: when undirected, those with {@code from <= to}. */
    public static List<Block> all(Result result) {
        List<Block> blocks = new ArrayList<>();
        for (int from = 0; from < result.groups().clusters(); from++) {
            for (int to = result.counts().directed() ? 0 : from;
                    to < result.groups().clusters();
                    to++) {
                blocks.add(new Block(from, to));
            }
        }
        return blocks;
    }
}
