/** Finds a table's header and what each of its columns holds. */
@NullMarked
package org.tempoblock.io.read.layout;

import org.jspecify.annotations.NullMarked;
