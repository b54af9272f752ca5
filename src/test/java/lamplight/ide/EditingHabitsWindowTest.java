package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import javax.swing.JColorChooser;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import lamplight.ide.editor.CodeArea;
import lamplight.ide.ui.MouseSideButtons;
import lamplight.testing.Games;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;

class EditingHabitsWindowTest extends WindowTestBase {
    private static final String HARBOUR = """
            game Harbour
            colour main_background teal
            say It is a long \\
                way down.

            room jetty
            tags start

            room boat_shed
            south jetty

            room hallway
            """;

    private CodeArea area() {
        return editor().targetCastedTo(CodeArea.class);
    }

    private void openHarbour() throws IOException {
        open("harbour.gru", HARBOUR);
        awaitRow("Declarations", "hallway");
    }

    private Rectangle boundsOf(String words) {
        CodeArea area = area();
        return read(() -> area.boundsOf(area.getText().indexOf(words)).orElseThrow());
    }

    @Test
    void aLongLineIsWrappedAndIndentedUnlessThatIsTurnedOff() throws Exception {
        open("a.gru", "game A\n    say " + "far ".repeat(19) + "\nroom b\n");
        caretAfter("far ".repeat(19));
        type("from jetty");

        Rectangle start = boundsOf("say");
        CodeArea area = area();
        Rectangle secondRow = read(() -> area.boundsOf(area.viewToModel2D(new Point(0, start.y + start.height)))
                .orElseThrow());
        assertThat(secondRow.x).isGreaterThan(start.x);
        assertThat(boundsOf("room b").y).isEqualTo(start.y + 2 * start.height);
        assertThat(read(area::getVisibleRect).x).isZero();
        press("HOME");
        assertThat(read(() -> area.boundsOf(area.getCaretPosition()))).contains(secondRow);
        press("HOME");
        assertThat(read(() -> area.boundsOf(area.getCaretPosition()))).contains(start);
        press("END");
        press("shift END");
        assertThat(read(area::getSelectedText)).startsWith(" ").endsWith("from jetty");
        press("UP");
        awaitCaretOn("say");

        press("menu S");
        awaitFile(folder.resolve("a.gru"), "jetty");
        menu("Soft Wrap");
        relaunch();
        awaitShowing("Editor");
        assertThat(boundsOf("room b").y).isEqualTo(start.y + start.height);
    }

    @Test
    void theCaretStaysInViewWhenTheLinesAboveItAreWrappedAgain() throws IOException {
        open("a.gru", "game A\n" + ("say " + "word ".repeat(20) + "\n").repeat(200) + "room b\n" + "\n".repeat(50));
        caretAfter("room b");
        CodeArea area = area();
        Callable<Boolean> showsCaret = () -> area.getVisibleRect()
                .contains(area.boundsOf(area.getCaretPosition()).orElseThrow());
        await("the caret", showsCaret);
        int before = boundsOf("room b").y;

        resize(900, 700);

        assertThat(boundsOf("room b").y).isGreaterThan(before);
        await("the caret", showsCaret);
    }

    @Test
    void backAndForwardRetraceJumpsByKeysAndByTheMouse() throws IOException {
        open("other.gru", "game Other\n");
        open("house.gru", Games.sample("starter.gru"));
        caretAfter("bring ru");
        press("menu B");
        awaitCaretOn("thing ruby");
        clickRow("Declarations", "porch");
        awaitCaretOn("room porch");
        replaceText("room porch", "\n\nroom porch");
        tab("other.gru");

        press(SystemInfo.isMacOS ? "meta OPEN_BRACKET" : "alt LEFT");
        awaitTab("house.gru");
        awaitCaretOn("room porch");
        menu("Back");
        awaitCaretOn("thing ruby");
        pressMouse(MouseSideButtons.BACK);
        awaitCaretOn("bring ruby");
        pressMouse(MouseSideButtons.FORWARD);
        awaitCaretOn("thing ruby");
        menu("Forward");
        menu("Forward");
        awaitTab("other.gru");
    }

    /** The virtual screen's mouse has only three buttons. */
    private void pressMouse(int button) {
        CodeArea area = area();
        GuiActionRunner.execute(
                () -> area.dispatchEvent(new MouseEvent(area, MouseEvent.MOUSE_PRESSED, 0, 0, 9, 9, 1, false) {
                    @Override
                    public int getButton() {
                        return button;
                    }
                }));
    }

    @Test
    void linesAreDuplicatedMovedJoinedAndDeletedEachInOneStep() throws IOException {
        open("a.gru", "# one\n# two words\n# three");
        caretAfter("tw");

        press("menu D");
        editor().requireText("# one\n# two words\n# two words\n# three");
        type("!");
        press("alt DOWN");
        editor().requireText("# one\n# two words\n# three\n# tw!o words");
        press("alt DOWN");
        awaitText("Status message", "no line below");
        press("alt UP");
        press("alt UP");
        press("menu J");
        editor().requireText("# one\n# tw!o words # two words\n# three");
        press("menu shift K");
        editor().requireText("# one\n# three");
        press("menu shift K");
        editor().requireText("# one");
        press("menu Z");
        editor().requireText("# one\n# three");
        press("menu Y");
        editor().requireText("# one");
    }

    @Test
    void everyBlockFoldsAndAJumpUnfoldsItsOwn() throws IOException {
        openHarbour();
        int unfolded = boundsOf("room hallway").y;

        menu("Fold All");
        assertThat(boundsOf("room hallway").y).isEqualTo(unfolded - 5 * read(area()::getLineHeight));
        menu("Find…");
        window.textBox("Find what").setText("south");
        awaitSelection("south");
        assertThat(boundsOf("room hallway").y).isEqualTo(unfolded - 4 * read(area()::getLineHeight));
        menu("Unfold All");

        assertThat(boundsOf("room hallway").y).isEqualTo(unfolded);
    }

    @Test
    void aFoldedBlockIsMovedWhole() throws IOException {
        openHarbour();
        caretAfter("room jetty");
        menu("Fold All");

        press("alt DOWN");
        press("alt DOWN");

        awaitText("Editor", "room boat_shed\nsouth jetty\nroom jetty\ntags start\n\nroom hallway");
    }

    @Test
    void undoingARenameLeavesTheCaretWhereItWas() throws IOException {
        open("house.gru", Games.sample("starter.gru"));
        caretAfter("room porch");
        press("F2");
        enter("step");
        awaitText("Editor", "at step");
        awaitFocus("Editor");

        press("menu Z");

        awaitText("Editor", "at porch");
        awaitCaretOn("room porch");
    }

    private void typeUntilOffered(String text) {
        type(text);
        awaitShowing("Completions");
    }

    @Test
    void enterKeepsAWholeWordAndCompletesAPartOfOne() throws IOException {
        openHarbour();
        caretAfter("tags start");

        typeUntilOffered("\nsou");
        eventually(() -> assertThat(rows("Completions"))
                .map(row -> row.split(" ", -1)[0])
                .containsExactly("south", "southeast", "southwest"));
        type("\n");
        awaitHidden("Completions");
        typeUntilOffered(" boat");
        type("\neast ");
        awaitHidden("Completions");
        typeUntilOffered("hall");
        type("\nwest ");
        awaitHidden("Completions");
        typeUntilOffered("hall");
        type("\t\nup ");
        awaitHidden("Completions");
        typeUntilOffered("boat_s");
        type("\n");

        awaitText("Editor", "tags start\nsouth boat\neast hall\nwest hallway\nup boat_shed\n");
    }

    @Test
    void indentsFollowTheFilesOwn() throws IOException {
        openHarbour();
        caretAfter("room hallway");
        type("\n# a\nsay b \\\n2\n# c");
        awaitText("Editor", "room hallway\n# a\nsay b \\\n    2\n# c");

        open("two.gru", "game A\n  id a\n\nroom b");
        caretAfter("room b");
        type("\n\t# a");
        awaitText("Editor", "room b\n    # a");
    }

    @Test
    void aColourLineShowsItsColourAndOffersAPicker() throws IOException {
        openHarbour();
        JScrollPane scroller = (JScrollPane) SwingUtilities.getAncestorOfClass(JScrollPane.class, area());
        Component gutter = scroller.getRowHeader().getView();
        Point swatch = new Point(UIScale.scale(13), (int) boundsOf("colour").getCenterY());
        Callable<Integer> shown = () -> {
            BufferedImage picture =
                    new BufferedImage(gutter.getWidth(), gutter.getHeight(), BufferedImage.TYPE_INT_RGB);
            gutter.paint(picture.getGraphics());
            return picture.getRGB(swatch.x, swatch.y) & 0xFFFFFF;
        };
        assertThat(read(shown)).isEqualTo(0x008080);

        robot.click(gutter, swatch);
        JColorChooser chooser = (JColorChooser) find("Colour");
        GuiActionRunner.execute(() -> chooser.setColor(0x0A1B2C));
        dialog().buttonWithText("Use This Colour").click();

        awaitText("Editor", "colour main_background 0a1b2c\n");
        assertThat(read(shown)).isEqualTo(0x0A1B2C);
    }

    @Test
    void problemsAreCountedWorstFirstAndFiltered() throws IOException {
        open("a.gru", "game A\n\nroom a\ntags start\n\nroom far\n\nroom c\nnorth nowhere\n");
        awaitRow("Problem list", "nowhere");
        List<String> all = rows("Problem list");
        assertThat(all).hasSize(3).first().asString().contains("nowhere");
        assertThat(window.tabbedPane("Bottom panels").tabTitles()).contains("Problems  3");

        window.toggleButton("Show errors").click();
        eventually(() -> assertThat(rows("Problem list")).isEqualTo(all.subList(1, 3)));
        window.toggleButton("Show errors").click();
        window.toggleButton("Show warnings").click();

        eventually(() -> assertThat(rows("Problem list")).isEqualTo(all.subList(0, 1)));
    }

    @Test
    void whatIsCutOrCopiedCanBePasted() throws IOException {
        open("short.gru", "game Echo\n");
        editor().focus();

        List.of("menu A", "menu X").forEach(this::press);
        eventually(() -> editor().requireEmpty());
        List.of("menu V", "menu V", "menu A", "menu C", "RIGHT", "menu V").forEach(this::press);

        eventually(() -> assertThat(editor().text()).isEqualTo("game Echo\n".repeat(4)));
    }
}
