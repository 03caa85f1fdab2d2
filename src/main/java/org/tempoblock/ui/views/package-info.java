/** The panels that host the figures, and take the mouse and keys to them. */
@NullMarked
package org.tempoblock.ui.views;

import org.jspecify.annotations.NullMarked;
