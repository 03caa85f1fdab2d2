/** Lays out each figure as a drawing that the screen and the exports paint alike. {@code Figure} is the way in. */
@NullMarked
package org.tempoblock.figure;

import org.jspecify.annotations.NullMarked;
