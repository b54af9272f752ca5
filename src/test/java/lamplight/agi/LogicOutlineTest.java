package lamplight.agi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lamplight.language.Analysis;
import lamplight.language.FileOutline;
import lamplight.language.OutlineEntry;
import lamplight.testing.AgiFolder;
import lamplight.text.Origin;
import org.junit.jupiter.api.Test;

class LogicOutlineTest {
    private final Analysis analysis = new AgiFolder()
            .with("WORDS.TXT", ".d look 2\n.s examine look\n.d old$door 3\n.d knock 4\n.d rol 9999")
            .with("GAME.H", "%flag shared 40")
            .with("RM0.CG", "%include \"game.h\" %message 1 \"Elsewhere\"")
            .with("RM1.MSG", "%message 1 \"It is shut.\"")
            .with("RM1.CG", """
                    [ The porch
                    %include "game.h"
                    %include "rm1.msg"
                    %var knocks 50
                    :top
                    if ((said(look, old$door) || said(knock, rol))) {
                        print(1);
                    }
                    """)
            .analyse("RM0.CG");

    private static List<String> rowsOf(List<OutlineEntry> entries) {
        return entries.stream()
                .map(entry -> entry.kind().singular() + " " + entry.label() + " = " + entry.detail())
                .toList();
    }

    @Test
    void aLogicListsWhatIsItsOwnAndLeadsToTheOthers() {
        FileOutline outline = analysis.outlineOf(new Origin("RM1.CG"));

        assertThat(rowsOf(outline.entries()))
                .containsExactly(
                        "response look old door, knock … = It is shut.",
                        "label top = RM1.CG",
                        "var knocks = 50",
                        "message 1 = It is shut.");
        assertThat(outline.entries().get(0).whole().text()).startsWith("if").endsWith("print(1);");
        assertThat(rowsOf(outline.others())).containsExactly("logic RM0.CG = ", "logic RM1.CG = The porch");
    }

    @Test
    void aHeaderListsItsNames() {
        assertThat(rowsOf(analysis.outlineOf(new Origin("GAME.H")).entries())).containsExactly("flag shared = 40");
    }

    @Test
    void theWholeGameIsStillListedForSearching() {
        assertThat(rowsOf(analysis.outline()))
                .containsOnlyOnce("flag shared = 40", "message 1 = Elsewhere", "message 1 = It is shut.");
    }
}
