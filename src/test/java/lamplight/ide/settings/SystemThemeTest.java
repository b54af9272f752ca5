package lamplight.ide.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class SystemThemeTest {

    private static SystemTheme answering(Map<String, String> byToolAndLastWord) {
        return new SystemTheme(
                command -> byToolAndLastWord.getOrDefault(command.get(0) + " " + command.get(command.size() - 1), ""));
    }

    @Test
    void windowsSaysWhetherItsProgramsAreLight() {
        String answer = "\r\nHKEY_CURRENT_USER\r\n    AppsUseLightTheme    REG_DWORD    0x%d\r\n\r\n";
        assertThat(answering(Map.of("reg AppsUseLightTheme", answer.formatted(0)))
                        .isDarkOnWindows())
                .isTrue();
        assertThat(answering(Map.of("reg AppsUseLightTheme", answer.formatted(1)))
                        .isDarkOnWindows())
                .isFalse();
    }

    @Test
    void aMacAnswersOnlyWhenItIsDark() {
        assertThat(answering(Map.of("defaults AppleInterfaceStyle", "Dark\n")).isDarkOnMac())
                .isTrue();
        assertThat(answering(Map.of()).isDarkOnMac()).isFalse();
    }

    @Test
    void onLinuxThePortalIsBelievedUnlessItHasNoPreference() {
        IntPredicate isDark = preference -> answering(Map.of(
                        "gdbus color-scheme",
                        "(<<uint32 " + preference + ">>,)",
                        "gsettings gtk-theme",
                        "'Mint-Y-Dark'"))
                .isDarkOnLinux(Map.of());

        assertThat(isDark).accepts(0, 1).rejects(2);
        assertThat(answering(Map.of()).isDarkOnLinux(Map.of())).isFalse();
        assertThat(answering(Map.of()).isDarkOnLinux(Map.of("GTK_THEME", "Adwaita:dark")))
                .isTrue();
    }
}
