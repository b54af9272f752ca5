package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Font;
import java.io.IOException;
import javax.swing.JComboBox;
import javax.swing.text.JTextComponent;
import lamplight.ide.settings.Settings;
import lamplight.ide.settings.ThemeChoice;
import lamplight.testing.Games;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.JOptionPaneFixture;
import org.junit.jupiter.api.Test;

class SettingsWindowTest extends WindowTestBase {
    private JOptionPaneFixture openSettings() {
        menu("Settings…");
        return dialog();
    }

    private void close(JOptionPaneFixture settings) {
        settings.buttonWithText("Close").click();
        awaitHidden("Theme");
    }

    /** The virtual screen is slow to open a list, so the choice is made directly. */
    private static void select(JOptionPaneFixture settings, String name, Object value) {
        JComboBox<?> box = settings.comboBox(name).target();
        GuiActionRunner.execute(() -> box.setSelectedItem(value));
    }

    @Test
    void eachChangeShowsAtOnce() throws IOException {
        open("house.gru", Games.sample("starter.gru"));
        run();
        JTextComponent area = editor().target();
        Component transcript = find("Transcript");
        JOptionPaneFixture settings = openSettings();

        select(settings, "Theme", ThemeChoice.DARK);
        select(settings, "Editor font", Font.MONOSPACED);
        settings.spinner("Editor font size").select(20);
        settings.spinner("Game font size").select(22);

        await("the dark theme", FlatLaf::isLafDark);
        assertThat(read(area::getFont).getFamily()).isEqualTo(Font.MONOSPACED);
        assertThat(read(area::getFont).getSize()).isEqualTo(UIScale.scale(20));
        assertThat(read(transcript::getFont).getSize()).isEqualTo(UIScale.scale(22));
        close(settings);
    }

    @Test
    void theChoicesAreThereAfterARelaunch() throws InterruptedException {
        JOptionPaneFixture before = openSettings();
        select(before, "Theme", ThemeChoice.DARK);
        before.spinner("Editor font size").select(19);
        close(before);

        relaunch();

        JOptionPaneFixture after = openSettings();
        after.comboBox("Theme").requireSelection("Dark");
        after.spinner("Editor font size").requireValue(19);
        close(after);
    }

    @Test
    void aSizeStopsAtTheLargestThatCanBeRead() {
        JOptionPaneFixture settings = openSettings();

        settings.spinner("Editor font size").select(Settings.LARGEST_FONT).increment();

        settings.spinner("Editor font size").requireValue(Settings.LARGEST_FONT);
        close(settings);
    }

    @Test
    void aFontThatThisComputerLacksStaysChosen() throws IOException, InterruptedException {
        restartWith("format=1\neditor.font=No Such Font\n");

        JOptionPaneFixture settings = openSettings();

        settings.comboBox("Editor font").requireSelection("No Such Font");
        close(settings);
    }
}
