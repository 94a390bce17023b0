package org.tfp.io.reading;

import java.util.List;
import java.util.stream.Collectors;

/** One line on how a file was read, with the settings that would read it otherwise. */
public record Remark(String text, List<Cure> cures) {
    public Remark {
        cures = List.copyOf(cures);
    }

    /** The text and its cures, in a library user's terms. */
    public String withCalls() {
        return text + cures.stream().map(cure -> "; " + cure.asCalls()).collect(Collectors.joining());
    }
}
