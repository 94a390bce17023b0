package org.tfp.web.internal.desk;

/** An action that cannot be taken now. The message is for the teacher, and the work is as it was. */
public final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refused(String message) {
        super(message);
    }
}
