/** What the window needs from the desktop, each behind a small interface so that tests can stand in for it. */
@NullMarked
package org.tempoblock.ui.platform;

import org.jspecify.annotations.NullMarked;
