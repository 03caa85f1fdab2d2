/** What a result says, in names, table rows and sentences that the window and the exports share. */
@NullMarked
package org.tempoblock.analysis.summary;

import org.jspecify.annotations.NullMarked;
