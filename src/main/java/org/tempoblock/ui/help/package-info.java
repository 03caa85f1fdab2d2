/** The tutorial and the About box. */
@NullMarked
package org.tempoblock.ui.help;

import org.jspecify.annotations.NullMarked;
