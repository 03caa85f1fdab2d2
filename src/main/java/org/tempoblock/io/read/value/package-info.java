/** What the text of one cell can mean: a number, a date or a name. */
@NullMarked
package org.tempoblock.io.read.value;

import org.jspecify.annotations.NullMarked;
