/** Reading and writing files, with a sub-package for each kind. */
@NullMarked
package org.tempoblock.io;

import org.jspecify.annotations.NullMarked;
