/** The group-to-group rates of each time cluster, side by side on one scale. */
@NullMarked
package org.tempoblock.figure.rates;

import org.jspecify.annotations.NullMarked;
