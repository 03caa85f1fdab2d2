/** The window: this package starts it, and each sub-package is one of its parts. */
@NullMarked
package org.tempoblock.ui;

import org.jspecify.annotations.NullMarked;
