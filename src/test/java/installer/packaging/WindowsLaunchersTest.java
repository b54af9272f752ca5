package installer.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsLaunchersTest {
    private static final String VISTA_AND_7 =
            "<supportedOS Id=\"{e2011457-1546-43c5-a5fe-008deee3d3f0}\"></supportedOS>"
                    + "<supportedOS Id=\"{35138b9a-5d96-4fbd-8e2d-a2440225f93a}\"></supportedOS>";
    private static final String TEN = "<supportedOS Id=\"{8e0f7a12-bfb3-4fe8-b9a5-48fd50a15a9a}\"></supportedOS>";

    private static String programFor(String systems) {
        return "MZ\u00ff<assembly manifestVersion=\"1.0\"><asmv3:windowsSettings></asmv3:windowsSettings>" + systems
                + "</assembly>icons";
    }

    @Test
    void theManifestAsksForUtf8AndNothingAroundItMoves() throws IOException {
        String program = programFor(VISTA_AND_7 + TEN);

        assertThat(WindowsLaunchers.withUtf8Arguments(program))
                .hasSameSizeAs(program)
                .contains(">UTF-8</activeCodePage></asmv3:windowsSettings>", TEN)
                .startsWith("MZ\u00ff<assembly ")
                .endsWith("</assembly>icons");
    }

    @Test
    void aLauncherWithNoRoomStopsTheBuild() {
        assertThatThrownBy(() -> WindowsLaunchers.withUtf8Arguments(programFor(TEN)))
                .hasMessageContaining("no place");
        assertThatThrownBy(() -> WindowsLaunchers.withUtf8Arguments("MZ")).hasMessageContaining("no place");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<add-launcher>lamplight</add-launcher>",
                "<add-launcher name=\"lamplight\" service=\"false\"/>",
                "<add-launcher name=\"lamplight\">\n<win-menu>true</win-menu>\n</add-launcher>"
            })
    void theConsolesLauncherIsKeptOutOfTheStartMenu(String entry) {
        String main = "<main-launcher>Lamplight IDE</main-launcher>";

        assertThat(WindowsLaunchers.withoutAddedLaunchers(main + entry + "<signed/>"))
                .isEqualTo(main + "<signed/>");
    }

    @Test
    void theInstallerNeedsNoAdministratorAndCannotBePointedAtAnAuthorsFolder() throws IOException {
        assertThat(Files.readAllLines(Path.of("installer", "windows.txt")))
                .contains("--win-per-user-install")
                .noneMatch(line -> line.startsWith("--win-dir-chooser") || line.startsWith("--install-dir"));
    }
}
