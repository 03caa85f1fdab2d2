/** Writes simulated contacts and their true labels. */
@NullMarked
package org.tempoblock.io.simulation;

import org.jspecify.annotations.NullMarked;
