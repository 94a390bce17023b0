package org.tfp.cli.project;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tfp.cli.Main;

/** The rules of layout that hold across all modules. Each gives what breaks it. */
final class Structure {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar") && !location.contains("/target/peer/"))
            .importPackages("org.tfp");

    static final Set<String> API_PACKAGES = Set.of(
            "org.tfp",
            "org.tfp.problem",
            "org.tfp.generator",
            "org.tfp.mip",
            "org.tfp.io",
            "org.tfp.io.allocation",
            "org.tfp.io.reading",
            "org.tfp.cli.bench",
            // Their public classes were released.
            "org.tfp.backend.highs",
            "org.tfp.backend.scip",
            "org.tfp.backend.gurobi",
            "org.tfp.backend.gurobi.adapter");

    private Structure() {}

    static List<String> packageCycles(JavaClasses classes) {
        return slices().matching("org.(**)")
                .should()
                .beFreeOfCycles()
                .evaluate(classes)
                .getFailureReport()
                .getDetails();
    }

    static List<String> strayPublicTypes(JavaClasses classes) {
        return topLevel(classes)
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(type -> !API_PACKAGES.contains(type.getPackageName()))
                .filter(type -> !List.of(type.getPackageName().split("\\.")).contains("internal"))
                .filter(type -> !type.isEquivalentTo(Main.class))
                .map(JavaClass::getName)
                .sorted()
                .toList();
    }

    /** Two released types may share a name, since neither can be renamed. */
    static List<String> twins(JavaClasses classes, Set<String> released) {
        return topLevel(classes)
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getName, Collectors.toList())))
                .values()
                .stream()
                .filter(names -> names.size() > 1 && !released.containsAll(names))
                .flatMap(List::stream)
                .sorted()
                .toList();
    }

    private static Stream<JavaClass> topLevel(JavaClasses classes) {
        return classes.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }
}
