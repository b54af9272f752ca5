package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.function.IntFunction;
import javax.imageio.ImageIO;
import javax.swing.JTextPane;
import javax.swing.text.AttributeSet;
import javax.swing.text.StyleConstants;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;

class GruescriptWindowTest extends WindowTestBase {
    @Test
    void aNewGameIsWonByClicking() {
        window.button("New Gruescript Game").click();
        awaitText("Problem count", "No problems");
        run();

        choose("go north", "take key", "go east", "unlock chest", "take ruby", "go west", "go south");

        awaitText("Transcript", "*** You got away with the ruby ***");
        awaitShowing("Play again");
    }

    @Test
    void theKeyboardWorksTheButtonsAndAGameCanBeSavedAndRestored() throws IOException {
        open("starter.gru", Games.sample("starter.gru"));
        run();
        awaitFocus("go north");
        press("ENTER");
        awaitText("Room", "dusty hall");
        type("t");
        awaitFocus("take key");

        choose("save_button", "save_confirm");
        awaitText("Status message", "Saved the game");
        choose("save_button", "save_confirm");
        assertThat(answer("Keep It")).contains("already a saved game");
        choose("restart_button", "restart_confirm");
        awaitText("Room", "porch");
        choose("restore_button", "restore hall");

        awaitText("Room", "dusty hall");
    }

    @Test
    void markupIsRenderedAndAFaultLeadsToItsLine() throws IOException {
        ImageIO.write(
                new BufferedImage(31, 9, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("a.png").toFile());
        open(
                "g.gru",
                "game T\ncolour main_background 102030\nsay <b>Bold</b> &amp; <font color=red>red</font><img src=a.png>\nbring $nothing\nroom a\n");
        run();
        JTextPane transcript = window.textBox("Transcript").targetCastedTo(JTextPane.class);
        IntFunction<AttributeSet> styleAt = offset ->
                transcript.getStyledDocument().getCharacterElement(offset).getAttributes();

        await("the picture", () -> StyleConstants.getIcon(styleAt.apply("Bold & red".length())) != null);
        assertThat(read(() -> StyleConstants.isBold(styleAt.apply(0))
                        && StyleConstants.getForeground(styleAt.apply(8)).equals(Color.RED)))
                .isTrue();
        assertThat(read(transcript::getBackground)).isEqualTo(new Color(0x102030));
        awaitRow("Console lines", "There is no thing \"0\". turn 0 g.gru:4");
        window.list("Console lines").clickItem(0);
        awaitSelection("bring $nothing");
    }
}
