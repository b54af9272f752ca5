package lamplight;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What each package must not know. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());
    private static final List<String> LANGUAGES = List.of("scottkit", "gruescript", "agi");

    private static void mayUseOnly(String own, String... others) {
        String[] allowed = Stream.concat(Stream.of(own), Stream.of(others))
                .map(name -> "lamplight." + name + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("lamplight." + own + "..")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(allowed).or(resideOutsideOfPackage("lamplight..")))
                .check(CLASSES);
    }

    @Test
    void theArrowsPointOneWay() {
        mayUseOnly("text");
        mayUseOnly("language", "text");
        LANGUAGES.forEach(language -> mayUseOnly(language, "text", "language"));
        mayUseOnly("playtest", "text", "language");
        mayUseOnly("files", "text", "language");
        mayUseOnly("tasks", "text", "files");
        mayUseOnly("prose", "text", "language", "files");
        mayUseOnly("project", "text", "language", "playtest", "prose", "files", "tasks");
        mayUseOnly("map", "text", "language");
        mayUseOnly("web", "text", "language", "playtest", "files", "scottkit", "gruescript");
        mayUseOnly("cli", "text", "language", "playtest", "prose", "files", "map", "web");
    }

    @Test
    void packagesFormNoCycles() {
        SlicesRuleDefinition.slices().matching("(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheIdeKnowsSwing() {
        noClasses()
                .that()
                .resideOutsideOfPackage("lamplight.ide..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javax.swing..", "org.fife..", "com.formdev..")
                .check(CLASSES);
    }

    @Test
    void onlyALanguagesPlayViewKnowsItsInsides() {
        LANGUAGES.forEach(language -> noClasses()
                .that()
                .resideInAPackage("lamplight.ide..")
                .and()
                .resideOutsideOfPackage("lamplight.ide.play." + language)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("lamplight." + language + "..")
                .check(CLASSES));
    }

    @Test
    void languagesDoNotTouchTheFileSystem() {
        LANGUAGES.forEach(language -> noClasses()
                .that()
                .resideInAPackage("lamplight." + language + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.io..", "java.net..", "java.awt..")
                .check(CLASSES));
    }

    @Test
    void enginesArePlainDeterministicJava() {
        noClasses()
                .that()
                .resideInAnyPackage("lamplight.*.engine..", "lamplight.gruescript.model..")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(
                        "lamplight..",
                        "java.lang",
                        "java.util",
                        "java.util.function",
                        "java.util.stream",
                        "java.nio.charset",
                        "org.jspecify..",
                        "")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class, Random.class)
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(CLASSES);
    }

    @Test
    void enginesKnowNothingOfCompilers() {
        noClasses()
                .that()
                .resideInAPackage("lamplight.*.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("lamplight.*.compiler..", "lamplight.*.analysis..")
                .check(CLASSES);
    }

    @Test
    void nothingAsksWhetherAFileIsRegularWhichOnWindowsACloudFileIsNot() {
        noClasses()
                .should()
                .accessTargetWhere(target(name("isRegularFile")).and(target(owner(type(Files.class)))))
                .check(CLASSES);
    }

    @Test
    void thereIsNoGlobalState() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }
}
