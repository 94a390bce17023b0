package org.tfp.cli.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each rule of layout holds for the product, and catches a broken case. */
class StructureTest {
    @TempDir
    Path folder;

    @Test
    void everyModuleIsSeen() {
        assertThat(Structure.PRODUCT)
                .extracting(type -> type.getSimpleName())
                .contains("Instance", "Tfp", "HighsBackend", "ScipBackend", "GurobiBackend", "OutputFile", "Main");
    }

    @Test
    void noPackagesFormACycle() throws IOException {
        JavaClasses broken = classes(
                "package org.tfp; public class A { org.tfp.x.B b; }",
                "package org.tfp.x; public class B { org.tfp.x.y.C c; }",
                "package org.tfp.x.y; public class C { org.tfp.A a; }");

        assertThat(Structure.packageCycles(broken)).hasSize(1);
        assertThat(Structure.packageCycles(Structure.PRODUCT)).isEmpty();
    }

    @Test
    void publicTypesAreApiOrInternal() throws IOException {
        JavaClasses broken = classes(
                "package org.tfp.x; public class Stray {}",
                "package org.tfp.x; class Hidden {}",
                "package org.tfp.internal.x; public class Inner {}");

        assertThat(Structure.strayPublicTypes(broken)).containsExactly("org.tfp.x.Stray");
        assertThat(Structure.strayPublicTypes(Structure.PRODUCT)).isEmpty();
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        JavaClasses broken = classes("package org.tfp.x; class Twin {}", "package org.tfp.y; class Twin {}");

        assertThat(Structure.twins(broken, Set.of("org.tfp.x.Twin"))).hasSize(2);
        assertThat(Structure.twins(Structure.PRODUCT, ApiListing.releasedTypes()))
                .isEmpty();
    }

    private JavaClasses classes(String... sources) throws IOException {
        return new ClassFileImporter().importPath(Javac.compile(folder, "", sources));
    }
}
