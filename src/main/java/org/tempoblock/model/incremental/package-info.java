/** Exact changes of the ICL under moves and merges, at a cost that follows what an item touches. */
@NullMarked
package org.tempoblock.model.incremental;

import org.jspecify.annotations.NullMarked;
