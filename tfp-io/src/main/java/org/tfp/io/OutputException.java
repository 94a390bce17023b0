package org.tfp.io;

/** An output that cannot be written. The message gives the file, the cause and the cure. */
public sealed class OutputException extends RuntimeException permits LoginColumnException {
    private static final long serialVersionUID = 1L;

    public OutputException(String message) {
        super(message);
    }

    public OutputException(String message, Throwable cause) {
        super(message, cause);
    }
}
