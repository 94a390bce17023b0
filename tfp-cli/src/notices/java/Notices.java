import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the third-party notices for the jars on its class path. The build runs it with three arguments: the list of
 * works, SPDX's jar of licence texts, and the file to write. It fails on a jar or a solver library that no work covers.
 */
final class Notices {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern OWN_JAR = Pattern.compile("(tfp|backend)-.*");
    private static final Pattern NATIVE_LIBRARY = Pattern.compile(".*\\.(dll|dylib|so[.\\d]*)");
    private static final Pattern LEGAL_FILE = Pattern.compile("(?i)(?!.*\\.class$).*(licen[cs]e|notice|copying)[^/]*");
    private static final Pattern BLANK_COPYRIGHT = Pattern.compile("(?m)^Copyright \\(c\\) <year>.*\\s+");

    /** These bind a distributor to reproduce a copyright line, and the standard text has none. */
    private static final Set<String> NEED_COPYRIGHT = Set.of("MIT", "BSD-2-Clause", "BSD-3-Clause", "Unicode-3.0");

    private static final String OPENING = """
            # Third-party notices

            The `lib` folder holds the works below, unchanged, each under its own licence. The licences' texts follow \
            the list. Each text applies with the copyright lines of the works that name it.

            The native libraries are inside the `ortools` jar, which is Google's build of OR-Tools. tfp loads only \
            HiGHS, SCIP and zlib from it. What each library embeds was taken from the Linux x86-64 build.

            This page says nothing of the terms of tfp's own jars, `tfp-*` and `backend-*`. Gurobi is proprietary and \
            is not included: `backend-gurobi` is tfp's own adapter to a copy that you install and license.
            """;

    private final Set<String> shipped = new TreeSet<>();
    private final Map<String, List<String>> placesByText = new LinkedHashMap<>();
    private final StringBuilder page = new StringBuilder(OPENING);

    /**
     * An entry of the list.
     *
     * @param files a pattern for the start of the name of each jar or native library that holds the work
     * @param licences by their SPDX names
     */
    record Work(String name, String files, List<String> licences, String source, List<String> copyright) {
        boolean isIn(String file) {
            return Pattern.compile(files).matcher(file).lookingAt();
        }
    }

    private Notices() {}

    public static void main(String[] arguments) throws IOException {
        List<Work> works = List.of(JSON.readValue(new File(arguments[0]), Work[].class));
        Notices notices = new Notices();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            File jar = new File(entry);
            if (jar.isFile() && !OWN_JAR.matcher(jar.getName()).matches()) {
                notices.inspect(jar);
            }
        }
        List<String> gaps = notices.gaps(works);
        if (!gaps.isEmpty()) {
            gaps.forEach(gap -> System.err.println(arguments[0] + ": " + gap));
            System.exit(1);
        }
        notices.addStandardTexts(notices.addWorks(works), new File(arguments[1]));
        notices.addJarsOwnTexts();
        Files.writeString(Path.of(arguments[2]), notices.page);
    }

    private void inspect(File jar) throws IOException {
        shipped.add(jar.getName());
        try (ZipFile zip = new ZipFile(jar)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
                if (LEGAL_FILE.matcher(name).matches()) {
                    placesByText
                            .computeIfAbsent(read(zip, entry), text -> new ArrayList<>())
                            .add(jar.getName() + "/" + entry.getName());
                } else if (jar.getName().startsWith("ortools-")
                        && NATIVE_LIBRARY.matcher(name).matches()) {
                    shipped.add(name);
                }
            }
        }
    }

    private List<String> gaps(List<Work> works) {
        List<String> gaps = new ArrayList<>();
        shipped.stream()
                .filter(file -> works.stream().noneMatch(work -> work.isIn(file)))
                .forEach(file -> gaps.add("no work covers " + file + "; add one, with its licence"));
        works.stream()
                .filter(work -> work.copyright().isEmpty() && !Collections.disjoint(work.licences(), NEED_COPYRIGHT))
                .forEach(work -> gaps.add("the licence of " + work.name() + " needs its copyright line; add it"));
        return gaps;
    }

    /** Lists those that this platform's build holds, and gives their licences. */
    private Set<String> addWorks(List<Work> works) {
        Set<String> licences = new TreeSet<>();
        page.append("\n## Works\n");
        for (Work work : works) {
            List<String> files = shipped.stream().filter(work::isIn).toList();
            if (!files.isEmpty()) {
                page.append("\n### " + work.name() + "\n\n");
                work.copyright().forEach(line -> page.append("- " + line + "\n"));
                page.append("- Licence: " + String.join(", ", work.licences()) + "\n");
                page.append("- Source: " + work.source() + "\n");
                page.append("- In: " + asCode(files) + "\n");
                licences.addAll(work.licences());
            }
        }
        return licences;
    }

    private void addStandardTexts(Set<String> licences, File spdx) throws IOException {
        page.append("\n## Licences\n");
        try (ZipFile zip = new ZipFile(spdx)) {
            for (String licence : licences) {
                ZipEntry entry = zip.getEntry("resources/stdlicenses/" + licence + ".json");
                if (entry == null) {
                    throw new IOException(licence + " is not the SPDX name of a licence; correct it");
                }
                String text =
                        JSON.readTree(read(zip, entry)).required("licenseText").textValue();
                addText(licence, BLANK_COPYRIGHT.matcher(text).replaceFirst(""));
            }
        }
    }

    private void addJarsOwnTexts() {
        page.append("\n## Licence and notice files in the jars\n");
        placesByText.forEach((text, places) -> addText(asCode(places), text));
    }

    private void addText(String heading, String text) {
        page.append("\n### " + heading + "\n\n````text\n" + text.stripTrailing() + "\n````\n");
    }

    private static String asCode(List<String> names) {
        return names.stream().map(name -> "`" + name + "`").collect(Collectors.joining(", "));
    }

    private static String read(ZipFile zip, ZipEntry entry) throws IOException {
        return new String(zip.getInputStream(entry).readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
}
