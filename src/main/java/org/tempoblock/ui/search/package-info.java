/** Running a search in the background, and showing how far it is. */
@NullMarked
package org.tempoblock.ui.search;

import org.jspecify.annotations.NullMarked;
