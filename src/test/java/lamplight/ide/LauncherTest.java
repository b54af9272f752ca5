package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.HiDPIUtils;
import java.awt.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.RepaintManager;
import lamplight.Main;
import lamplight.files.DataFolder;
import lamplight.ide.ui.Theme;
import lamplight.testing.Games;
import lamplight.testing.PatientRobot;
import lamplight.testing.TestScreen;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(TestScreen.class)
class LauncherTest extends WindowDriver {
    private static final String APPEARANCE = "apple.awt.application.appearance";

    @TempDir
    Path folder;

    private final Thread.UncaughtExceptionHandler formerHandler = Thread.getDefaultUncaughtExceptionHandler();
    private CompletableFuture<Boolean> running;

    @BeforeEach
    void makeRobot() {
        robot = PatientRobot.create();
    }

    @AfterEach
    void quit() {
        try {
            robot.close(frames().get(0));
            assertThat(running)
                    .succeedsWithin(Duration.ofMillis(TIMEOUT_MILLISECONDS))
                    .isEqualTo(true);
        } finally {
            robot.cleanUp();
            Thread.setDefaultUncaughtExceptionHandler(formerHandler);
        }
    }

    private DataFolder data() {
        return new DataFolder(folder.resolve("roaming"), folder.resolve("local"));
    }

    private Launcher launcher(Theme systemTheme) {
        return new Launcher(Main.plugins(), data(), () -> systemTheme, address -> {});
    }

    private void launch(Theme systemTheme, Path... files) {
        running = CompletableFuture.supplyAsync(
                () -> launcher(systemTheme).run(List.of(files)), task -> new Thread(task).start());
        awaitOffThread("a window", () -> !frames().isEmpty());
    }

    private static List<Frame> frames() {
        return read(() -> Stream.of(Frame.getFrames()).filter(Frame::isShowing).toList());
    }

    private void awaitTitle(String start) {
        awaitOffThread("the title " + start, () -> frames().get(0).getTitle().startsWith(start));
    }

    private Path game(String name) throws IOException {
        return Files.writeString(folder.resolve(name), Games.sample("starter.gru"));
    }

    @Test
    void itOpensItsFilesAndReturnsOnlyWhenTheWindowHasClosed() throws IOException {
        launch(Theme.LIGHT, game("house.gru"));

        awaitTitle("house.gru");
        awaitFocus("Editor");
        assertThat(running).isNotDone();
    }

    @Test
    void afterAFileThatCannotBeOpenedTheKeyboardIsInTheEditor() throws IOException {
        launch(Theme.LIGHT, game("house.gru"), folder.resolve("missing.gru"));

        assertThat(answer("OK")).contains("missing.gru cannot be read");

        awaitFocus("Editor");
    }

    @Test
    void aSecondLaunchHandsItsFilesToTheFirst() throws IOException {
        launch(Theme.LIGHT, game("first.gru"));
        awaitTitle("first.gru");

        assertThat(launcher(Theme.LIGHT).run(List.of(game("second.gru")))).isTrue();

        awaitTitle("second.gru");
        assertThat(frames()).hasSize(1);
    }

    @Test
    void theWindowIsDarkFromTheFirstOnADarkSystem() {
        launch(Theme.DARK);

        assertThat(read(FlatLaf::isLafDark)).isTrue();
        assertThat(System.getProperty(APPEARANCE)).isEqualTo("system");
    }

    @Test
    void aChosenThemeOverridesTheSystemsInAMacsTitleBarToo() throws IOException {
        Files.createDirectories(data().root());
        Files.writeString(data().settings(), "format=1\ntheme=dark\n");

        launch(Theme.LIGHT);

        assertThat(read(FlatLaf::isLafDark)).isTrue();
        assertThat(System.getProperty(APPEARANCE)).isEqualTo("NSAppearanceNameDarkAqua");
    }

    @Test
    void whatTheFirstReleaseKeptInTheRoamingProfileComesAlong() throws IOException {
        Path former = new DataFolder(data().root()).versions();
        Files.writeString(Files.createDirectories(former).resolve("kept"), "An earlier version");

        launch(Theme.LIGHT);

        assertThat(data().versions().resolve("kept")).hasContent("An earlier version");
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void repaintingAllowsForScalesSuchAs125Percent() {
        GuiActionRunner.execute(() -> RepaintManager.setCurrentManager(null));

        launch(Theme.LIGHT);

        assertThat(read(() -> RepaintManager.currentManager(null))).isInstanceOf(HiDPIUtils.HiDPIRepaintManager.class);
    }
}
