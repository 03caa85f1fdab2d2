package org.tempoblock.search;

/** How a start's first labels are chosen. */
public enum Init {
    HIERARCHICAL,
    KMEANS,
    RANDOM,
    SINGLETONS
}
