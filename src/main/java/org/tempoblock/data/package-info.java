/** The immutable contact log, people's attributes, the time axis, and the sparse counts that Δ makes of them. */
@NullMarked
package org.tempoblock.data;

import org.jspecify.annotations.NullMarked;
