/** Opens contact files and tables of people: the one entry point of window and command line. */
@NullMarked
package org.tempoblock.io.read;

import org.jspecify.annotations.NullMarked;
