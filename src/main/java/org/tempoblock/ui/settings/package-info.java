/** The sidebar's steps in which the user says how to cut time, what to model and how to search. */
@NullMarked
package org.tempoblock.ui.settings;

import org.jspecify.annotations.NullMarked;
