package org.tfp.io.internal.answers;

import java.util.List;
import java.util.Optional;

/** A header that asks one question about one person: "Question [Name]", "Question - Name" and the like. */
record GridHeader(String question, String name) {
    static Optional<GridHeader> of(String header) {
        String label = header.replace(" – ", " - ").replace(" — ", " - ");
        int open = label.lastIndexOf('[');
        if (open >= 0 && label.endsWith("]")) {
            return Optional.of(new GridHeader(
                    label.substring(0, open + 1),
                    label.substring(open + 1, label.length() - 1).strip()));
        }
        for (String joint : List.of(" - ", ": ", "?.", "? ", "-", ".")) {
            int at = joint.length() == 1 ? label.indexOf(joint) : label.lastIndexOf(joint);
            if (at > 0) {
                return Optional.of(new GridHeader(
                        label.substring(0, at + joint.length()),
                        label.substring(at + joint.length()).strip()));
            }
        }
        return Optional.empty();
    }

    /** The question without the mark that joins it to a name. */
    static String wording(String question) {
        return question.replaceFirst("[\\[\\-–:. ]+$", "");
    }
}
