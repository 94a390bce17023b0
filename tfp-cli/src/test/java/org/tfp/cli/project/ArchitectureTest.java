package org.tfp.cli.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.Tfp;
import org.tfp.mip.Backend;
import org.tfp.mip.Backends;

/** Which code may know which. This module is the one that sees all the others. */
class ArchitectureTest {
    private static final String BACKENDS = "org.tfp.backend..";
    private static final JavaClasses PRODUCT = Structure.PRODUCT;

    @ParameterizedTest
    @ValueSource(strings = {"org.tfp.mip..", "org.tfp.problem.."})
    void theTwoHalvesOfTheModelKnowOnlyTheJdk(String half) {
        classes()
                .that()
                .resideInAPackage(half)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(half, "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void nothingElseKnowsABackendOrItsSolver() {
        noClasses()
                .that()
                .resideOutsideOfPackage(BACKENDS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(BACKENDS, "com.sun.jna..", "com.gurobi..", "com.google.ortools..")
                .check(PRODUCT);
    }

    @Test
    void algorithmsNeitherChooseABackendNorAskItsName() {
        noClasses()
                .that()
                .resideOutsideOfPackages(BACKENDS, "org.tfp.mip..", "org.tfp.cli..")
                .and()
                .doNotBelongToAnyOf(Tfp.class)
                // A wrapper passes the name on.
                .and()
                .doNotImplement(Backend.class)
                .should()
                .callMethod(Backend.class, "name")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Backends.class)
                .check(PRODUCT);
    }

    @Test
    void backendsKnowOnlyTheMipLayer() {
        classes()
                .that()
                .resideInAPackage(BACKENDS)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        BACKENDS, "org.tfp.mip..", "java..", "org.jspecify..", "com.sun.jna..", "com.gurobi..")
                .check(PRODUCT);
    }

    @Test
    void readersKnowNoWriter() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.tfp.io.reading",
                        "org.tfp.io.internal.words",
                        "org.tfp.io.internal.settings",
                        "org.tfp.io.internal.table",
                        "org.tfp.io.internal.teams",
                        "org.tfp.io.internal.places",
                        "org.tfp.io.internal.people",
                        "org.tfp.io.internal.answers",
                        "org.tfp.io.internal.rules",
                        "org.tfp.io.internal.instance")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.tfp.io.internal.result..", "org.tfp.io.internal.html..")
                .check(PRODUCT);
    }
}
