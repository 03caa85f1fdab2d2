/** Opening data, and saving, autosaving and exporting the user's work. */
@NullMarked
package org.tempoblock.ui.files;

import org.jspecify.annotations.NullMarked;
