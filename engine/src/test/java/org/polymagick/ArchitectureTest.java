package org.polymagick;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.polymagick");

    /** From the bottom up. */
    private static final List<String> LAYERS = List.of(
            "syntax",
            "simd",
            "text",
            "job",
            "file",
            "remote",
            "pixel",
            "image",
            "kernel",
            "operator",
            "codec",
            "delegate",
            "attribute",
            "catalog",
            "io",
            "view",
            "screen",
            "argv",
            "tool",
            "call");

    private static String layer(String name) {
        return "org.polymagick.internal." + name + "..";
    }

    @Test
    void packagesDependOneWay() {
        for (int i = 0; i < LAYERS.size(); i++) {
            String[] above = Stream.concat(
                            LAYERS.stream().skip(i + 1L).map(ArchitectureTest::layer), Stream.of("org.polymagick"))
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(layer(LAYERS.get(i)))
                    .and()
                    // The generated catalogue names every declaration, wherever it stands.
                    .doNotHaveSimpleName("BuiltIns")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above)
                    .check(ENGINE);
        }
    }

    @Test
    void everyInternalPackageIsInALayer() {
        noClasses()
                .that()
                .resideInAPackage("..internal..")
                .should()
                .resideOutsideOfPackages(
                        LAYERS.stream().map(ArchitectureTest::layer).toArray(String[]::new))
                .check(ENGINE);
    }

    @Test
    void valuesStandAlone() {
        noClasses()
                .that()
                .resideInAPackage("org.polymagick.value")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.polymagick.internal..", "org.polymagick")
                .check(ENGINE);
    }

    @Test
    void codecsAndAttributesCallNoOperator() {
        noClasses()
                .that()
                .resideInAnyPackage(layer("codec"), layer("attribute"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(layer("operator"))
                .check(ENGINE);
    }

    @Test
    void familiesOfOperatorsShareOnlyThroughKernels() {
        slices().matching("..internal.operator.(*)")
                .should()
                .notDependOnEachOther()
                .check(ENGINE);
        slices().matching("..internal.kernel.(*)").should().beFreeOfCycles().check(ENGINE);
    }

    @Test
    void aContainerMayUseTheCodecOfWhatItHoldsButNotTheOtherWayRound() {
        slices().matching("..internal.codec.(*)").should().beFreeOfCycles().check(ENGINE);
    }

    @Test
    void operatorsAndCodecsNeverTouchFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(layer("kernel"), layer("operator"), layer("codec"))
                .and()
                // Fonts are found by name in the system's folders, and a missing glyph sends the search on.
                .haveNameNotMatching(".*\\.kernel\\.font\\.FontFiles(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.nio\\.file\\..*|java\\.io\\.File.*")
                .check(ENGINE);
    }

    /** A class that is added here must be reached only past a check by {@code OptionalLibrary}. */
    @Test
    void librariesAreUsedOnlyWhereTheirAbsenceIsHandled() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..codec.pdf", "..codec.svg", "..kernel.font")
                .and()
                .haveNameNotMatching(".*\\.(Compressors|Ftp|IptcFields|Spectrum|XmpFields|XmpSplit)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("(com|org)\\.(?!polymagick|jspecify|sun|xml|w3c).*")
                .check(ENGINE);
    }

    @Test
    void theEngineKnowsNoScriptLanguage() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("groovy..", "org.codehaus..", "org.graalvm..")
                .check(ENGINE);
    }
}
