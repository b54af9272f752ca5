package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import javax.swing.JList;
import javax.swing.text.JTextComponent;
import lamplight.files.Product;
import lamplight.ide.help.ManualPage;
import org.junit.jupiter.api.Test;

/** The manual and the About box. */
class HelpWindowTest extends WindowTestBase {
    private void awaitPageAt(String words) {
        JTextComponent page = (JTextComponent) find("Manual page");
        await("the manual at " + words, () -> {
            int rest = page.getDocument().getLength() - page.getCaretPosition();
            return page.getText(page.getCaretPosition(), rest).strip().startsWith(words);
        });
        robot.waitForIdle();
    }

    private int selectedPage() {
        return read(((JList<?>) find("Manual pages"))::getSelectedIndex);
    }

    @Test
    void everyPageOpensFromTheList() {
        menu("Your first game");
        awaitShowing("Manual pages");
        eventually(() -> assertThat(rows("Manual pages"))
                .isEqualTo(ManualPage.all().stream().map(ManualPage::title).toList()));

        for (ManualPage page : ManualPage.all()) {
            clickRow("Manual pages", page.title());
            awaitPageAt(Product.text("docs/" + page.file())
                    .lines()
                    .findFirst()
                    .orElseThrow()
                    .substring(2));
        }
    }

    @Test
    void aLinkLeadsToItsPageAndSection() {
        menu("The command line");
        awaitPageAt("The command line");

        clickText("Manual page", "lost its ending", false);

        awaitPageAt("Losses");
        assertThat(ManualPage.all().get(selectedPage()).file()).isEqualTo("files.md");
    }

    @Test
    void theManualsSearchShowsTheSectionWithItsWordsMarked() {
        menu("Search the Manual…");
        awaitFocus("Search the manual");
        type("silencing warning");

        awaitRow("Manual pages", "Silencing a warning Problems and spelling");
        awaitPageAt("Silencing");
        JTextComponent page = (JTextComponent) find("Manual page");
        assertThat(read(() -> page.getHighlighter().getHighlights())).hasSizeGreaterThan(1);
    }

    @Test
    void aSearchThatFindsNothingSaysSoAndClearingItBringsThePagesBack() {
        menu("Search the Manual…");
        awaitFocus("Search the manual");
        type("zqxj");
        awaitHidden("Manual pages");

        window.textBox("Search the manual").deleteText();

        awaitShowing("Manual pages");
        eventually(() -> assertThat(rows("Manual pages")).hasSameSizeAs(ManualPage.all()));
    }

    @Test
    void theArrowsStepThroughThePagesAndEscapeClosesTheManual() {
        menu("Search the Manual…");
        awaitFocus("Search the manual");
        press("DOWN");
        awaitPageAt("The IDE");
        press("UP");
        awaitPageAt("Your first game");

        press("ESCAPE");

        awaitHidden("Manual page");
    }

    @Test
    void theAboutBoxHasTheDataFolderAndEachLicence() {
        menu("About Lamplight");

        awaitText("Data folder", data().root().toString());
        awaitText("Licence text", "MIT License");
        clickRow("Licences", "Rhino");
        awaitText("Licence text", "Mozilla Public License Version 2.0");
        dialog().buttonWithText("Close").click();
        awaitHidden("Licences");
    }
}
