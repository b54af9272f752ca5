package lamplight.ide.editor.wrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lamplight.gruescript.Gruescript;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.HighlightedText;
import lamplight.testing.Games;
import org.assertj.swing.edt.GuiActionRunner;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rtextarea.RTextAreaUI;
import org.junit.jupiter.api.Test;

class WrappedViewTest {
    private static final String[] PIECES = {
        "a", "word ", "  ", "\t", "\n", "\n\n", "unbreakable_".repeat(5), "é😀 ", "many small words ".repeat(4)
    };

    private static RSyntaxTextArea wrapping(String text) {
        RSyntaxTextArea area = new RSyntaxTextArea(HighlightedText.create(new Gruescript())) {
            @Override
            protected RTextAreaUI createRTextAreaUI() {
                return new WrappingTextUi(this, () -> {});
            }
        };
        area.setLineWrap(true);
        area.setSize(300, 100_000);
        area.setText(text);
        return area;
    }

    private static List<Rectangle> placesIn(RSyntaxTextArea area) {
        return IntStream.rangeClosed(0, area.getText().length())
                .mapToObj(offset -> Widgets.boundsOf(area, offset).orElseThrow())
                .toList();
    }

    @Test
    void afterAnyEditsTheTextStandsWhereItWouldIfWrappedAfresh() {
        GuiActionRunner.execute(() -> {
            Random random = new Random(Games.SEED);
            RSyntaxTextArea area = wrapping("");
            for (int edit = 0; edit < 200; edit++) {
                String text = area.getText();
                int characters = text.codePointCount(0, text.length());
                int start = random.nextInt(characters + 1);
                int end = Math.min(characters, start + random.nextInt(25));
                area.replaceRange(
                        PIECES[random.nextInt(PIECES.length)],
                        text.offsetByCodePoints(0, start),
                        text.offsetByCodePoints(0, end));

                assertThat(placesIn(area)).isEqualTo(placesIn(wrapping(area.getText())));
            }
        });
    }

    @Test
    void aClickWhereACharacterIsDrawnFindsIt() {
        GuiActionRunner.execute(() -> {
            RSyntaxTextArea area = wrapping("room a\n\tsay " + "some words ".repeat(12) + "x".repeat(90) + "\n\nend");
            List<Rectangle> places = placesIn(area);

            assertThat(places).allMatch(place -> place.x <= area.getWidth());
            assertThat(places)
                    .map(place -> area.viewToModel2D(place.getLocation()))
                    .isEqualTo(IntStream.range(0, places.size()).boxed().toList());
        });
    }
}
