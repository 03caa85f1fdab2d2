/** The program's entry point. The Java packages are internal: only the command line and the files are kept stable. */
@NullMarked
package org.tempoblock;

import org.jspecify.annotations.NullMarked;
