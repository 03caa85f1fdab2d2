package org.tempoblock.io.read.source;

import org.tempoblock.data.InputException;

/** A file holds no table at all. Within an archive that is no fault: the member is passed over. */
final class NotATable extends InputException {
    private static final long serialVersionUID = 1L;

    NotATable(String message) {
        super(message);
    }
}
