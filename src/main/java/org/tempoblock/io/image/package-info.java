/** Writes figures as SVG, PDF and PNG. */
@NullMarked
package org.tempoblock.io.image;

import org.jspecify.annotations.NullMarked;
