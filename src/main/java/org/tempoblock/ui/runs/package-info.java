/** The list of runs, and the comparison of two of them. */
@NullMarked
package org.tempoblock.ui.runs;

import org.jspecify.annotations.NullMarked;
