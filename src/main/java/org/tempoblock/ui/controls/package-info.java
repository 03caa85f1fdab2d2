/** Small controls that several panels share. */
@NullMarked
package org.tempoblock.ui.controls;

import org.jspecify.annotations.NullMarked;
