/** Priors, partitions, block statistics, the exact ICL and its changes; simulation from the model. */
@NullMarked
package org.tempoblock.model;

import org.jspecify.annotations.NullMarked;
