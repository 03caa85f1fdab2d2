package org.tempoblock.model.simulation;

/** The mean count of one pair in one interval. */
@FunctionalInterface
interface Rates {
    double of(int fromGroup, int toGroup, int timeCluster);
}
