/** Figures along the time axis: the timeline, the model check and the day-by-hour view. */
@NullMarked
package org.tempoblock.figure.time;

import org.jspecify.annotations.NullMarked;
