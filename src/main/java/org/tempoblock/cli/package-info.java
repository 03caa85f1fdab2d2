/** The command line: a thin front end to the code that the window uses. */
@NullMarked
package org.tempoblock.cli;

import org.jspecify.annotations.NullMarked;
