/** The frame around the panels: layout, menus, welcome page, status bar, theme and the window's place. */
@NullMarked
package org.tempoblock.ui.shell;

import org.jspecify.annotations.NullMarked;
