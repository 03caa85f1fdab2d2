package org.tempoblock.ui.platform;

import java.util.Optional;

/** What the window remembers from one launch to the next. */
public interface Preferences {
    Optional<String> get(String key);

    void put(String key, String value);
}
