package org.tfp.io.reading;

import java.util.List;

/**
 * How a class differs from the people in its teams.
 *
 * @param missing those of whom nobody has said yet whether they have left
 * @param newcomers those with no published team, or where none are published, with no team
 */
public record Turnover(List<MissingPerson> missing, List<String> newcomers) {
    public Turnover {
        missing = List.copyOf(missing);
        newcomers = List.copyOf(newcomers);
    }
}
