/** The adjacency matrix, ordered by group. */
@NullMarked
package org.tempoblock.figure.matrix;

import org.jspecify.annotations.NullMarked;
