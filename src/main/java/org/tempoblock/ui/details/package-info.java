/** The detail sliders and the tabs that explain a result. */
@NullMarked
package org.tempoblock.ui.details;

import org.jspecify.annotations.NullMarked;
