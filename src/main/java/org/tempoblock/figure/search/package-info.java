/** How the search went. */
@NullMarked
package org.tempoblock.figure.search;

import org.jspecify.annotations.NullMarked;
