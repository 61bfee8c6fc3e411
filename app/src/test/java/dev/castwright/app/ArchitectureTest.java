package dev.castwright.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("dev.castwright");

    @Test
    void modulesDependOneWay() {
        List<String> modules = Stream.of(
                        "geometry", "analysis", "rendering", "study", "report", "web", "scripting", "app")
                .map(name -> "dev.castwright." + name + "..")
                .toList();
        for (int lower = 0; lower < modules.size() - 1; lower++) {
            noClasses()
                    .that()
                    .resideInAPackage(modules.get(lower))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(
                            modules.subList(lower + 1, modules.size()).toArray(String[]::new))
                    .check(SOURCE);
        }
    }

    @Test
    void noStageReadsALaterOne() {
        List<String> order = Stream.of(
                        "design",
                        "wall",
                        "casting",
                        "thickness",
                        "marking",
                        "hole",
                        "feature",
                        "machining",
                        "ascast",
                        "access",
                        "slide",
                        "parting",
                        "draft",
                        "wear",
                        "cure",
                        "steel",
                        "cavity",
                        "conduction",
                        "freesurface",
                        "machine",
                        "feed",
                        "ejection",
                        "cooling",
                        "fill",
                        "flow",
                        "freeze",
                        "proposer",
                        "die",
                        "measure",
                        "preview",
                        "tooling",
                        "undercut",
                        "shot",
                        "gating")
                .map(name -> "dev.castwright.analysis." + name + "..")
                .toList();
        for (int earlier = 0; earlier < order.size() - 1; earlier++) {
            noClasses()
                    .that()
                    .resideInAPackage(order.get(earlier))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(order.subList(earlier + 1, order.size()).toArray(String[]::new))
                    .check(SOURCE);
        }
    }

    @Test
    void noTwoTopLevelClassesHaveOneName() {
        assertThat(SOURCE.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .map(JavaClass::getSimpleName))
                .doesNotHaveDuplicates();
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.castwright.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void onlyTheWindowAndOnePackageOfRenderingNeedJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.castwright.app..", "dev.castwright.rendering.fx")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "dev.castwright.rendering.fx")
                .check(SOURCE);
    }

    @Test
    void viewersAndWritersKnowNoAnalysisByName() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.castwright.analysis..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.castwright.analysis.thickness",
                        "dev.castwright.analysis.fill",
                        "dev.castwright.analysis.hole",
                        "dev.castwright.analysis.machining",
                        "dev.castwright.analysis.freeze",
                        "dev.castwright.analysis.gating",
                        "dev.castwright.analysis.shot",
                        "dev.castwright.analysis.undercut..")
                .check(SOURCE);
    }
}
