/** Marks, text, colours and scales, which know nothing of what a figure shows. */
@NullMarked
package org.tempoblock.figure.draw;

import org.jspecify.annotations.NullMarked;
