/** The dialogs that bring data in: how to read a file, and which public dataset to fetch. */
@NullMarked
package org.tempoblock.ui.importing;

import org.jspecify.annotations.NullMarked;
