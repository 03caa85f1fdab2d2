package org.tempoblock.io.read;

import org.tempoblock.data.Dataset;

/** What was read, and how it went. */
public record Reading(Dataset dataset, ReadReport report) {}
