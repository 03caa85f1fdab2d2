/** Settings in, result out: the one entry point of the window and the command line. */
@NullMarked
package org.tempoblock.analysis;

import org.jspecify.annotations.NullMarked;
