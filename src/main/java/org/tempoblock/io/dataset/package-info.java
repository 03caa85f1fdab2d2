/** The catalogue of public datasets, and their download: the program's only use of the network. */
@NullMarked
package org.tempoblock.io.dataset;

import org.jspecify.annotations.NullMarked;
