/** The project file, and the command line that repeats a run. */
@NullMarked
package org.tempoblock.io.project;

import org.jspecify.annotations.NullMarked;
