package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatLaf;
import lamplight.testing.StoredFiles;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.junit.jupiter.api.Test;

class StoredFilesWindowTest extends WindowTestBase {
    @Test
    void theDataFolderOfTheFirstReleaseOpensWhole() throws Exception {
        stop();
        StoredFiles.copyInto(folder);
        start();

        assertThat(answer("Recover")).contains("starter.gru");
        awaitText("Editor", "# never saved: café");
        RSyntaxTextArea area = editor().targetCastedTo(RSyntaxTextArea.class);
        assertThat(read(area::getLineWrap)).isTrue();
        assertThat(read(area::getFont).getSize()).isEqualTo(14);
        assertThat(read(FlatLaf::isLafDark)).isTrue();

        menu("Earlier Versions…");
        awaitText("Earlier text", "die You got away");
        dialog().buttonWithText("Restore").click();
        await("the earlier version", () -> area.getText().endsWith("{the ruby}\n"));
    }

    @Test
    void theDataFolderOfTheSecondReleaseOpensWhole() throws Exception {
        stop();
        StoredFiles.copySecondReleaseInto(folder);
        start();

        assertThat(answer("Recover")).contains("starter.sck");
        awaitText("Editor", "# never saved");
        awaitTab("starter.sck");
        awaitTextOf("starter.gru", "The Old House");
        awaitText("Transcript", "get key");

        menu("Earlier Versions…");
        awaitText("Earlier text", "room");
        dialog().buttonWithText("Restore").click();
        awaitOffThread("the earlier version", () -> !textOf("starter.sck").contains("action hum"));
    }
}
