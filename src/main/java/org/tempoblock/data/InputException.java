package org.tempoblock.data;

import org.jspecify.annotations.Nullable;

/** Something is wrong with what the user gave. The message is shown as it is, and names the cause and the cure. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String explanation;

    public InputException(String message) {
        this(message, null);
    }

    public InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
        explanation = message;
    }

    @Override
    public String getMessage() {
        return explanation;
    }
}
