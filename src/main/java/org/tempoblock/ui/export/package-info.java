/** The dialog in which a figure is sized for print, previewed, and saved or copied. */
@NullMarked
package org.tempoblock.ui.export;

import org.jspecify.annotations.NullMarked;
