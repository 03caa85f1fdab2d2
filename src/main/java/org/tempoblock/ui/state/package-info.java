/** What is open, fitted, named and selected: the one state that all panels follow. */
@NullMarked
package org.tempoblock.ui.state;

import org.jspecify.annotations.NullMarked;
