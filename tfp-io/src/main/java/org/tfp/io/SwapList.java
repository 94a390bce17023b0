package org.tfp.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tfp.io.internal.format.Csv;
import org.tfp.io.internal.format.Json;
import org.tfp.io.internal.format.Text;
import org.tfp.io.internal.result.ResultJson;
import org.tfp.problem.Breach;
import org.tfp.problem.Swap;

/**
 * One person's best swaps, written as the command line writes them.
 *
 * @param violations the sizes and rules that the teams break now
 */
public record SwapList(String person, List<Breach> violations, List<Swap> swaps) {
    public SwapList {
        violations = List.copyOf(violations);
        swaps = List.copyOf(swaps);
    }

    /** For reading. Its wording may change between releases. */
    public String text() {
        List<String> lines = new ArrayList<>();
        if (!violations.isEmpty()) {
            lines.add("Broken now");
            violations.forEach(violation -> lines.add("  - " + violation.text()));
            lines.add("");
        }
        lines.add(
                swaps.isEmpty()
                        ? "No swap or move of " + person + " keeps the rules that hold now."
                        : "Best swaps for " + person);
        swaps.forEach(swap -> lines.add("  " + swap.action() + ": " + swap.effect() + "."));
        return lines.stream().map(line -> Text.printable(line) + "\n").collect(Collectors.joining());
    }

    public String csv() {
        Csv csv = new Csv("partner", "team", "violations", "nearer", "breaches", "totalUtility");
        swaps.forEach(swap -> csv.row(
                swap.partner().orElse(""),
                swap.teamName(),
                swap.violations(),
                swap.nearer(),
                swap.breaches(),
                swap.total()));
        return csv.toString();
    }

    public String json() {
        return Json.document(json -> {
            json.writeStringField("person", person);
            ResultJson.breaches(json, "violations", violations);
            json.writeArrayFieldStart("swaps");
            for (Swap swap : swaps) {
                json.writeStartObject();
                json.writeStringField("partner", swap.partner().orElse(null));
                json.writeStringField("team", swap.teamName());
                json.writeNumberField("violations", swap.violations());
                json.writeBooleanField("nearer", swap.nearer());
                json.writeNumberField("breaches", swap.breaches());
                json.writeNumberField("totalUtility", swap.total());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }
}
