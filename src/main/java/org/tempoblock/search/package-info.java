/** Starts, exchange, merge, strategies, parallel restarts, progress and cancellation. */
@NullMarked
package org.tempoblock.search;

import org.jspecify.annotations.NullMarked;
