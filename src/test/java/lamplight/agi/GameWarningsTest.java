package lamplight.agi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lamplight.language.Analyser;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.testing.AgiFolder;
import lamplight.testing.Games;
import lamplight.text.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What compiles, but would stop a game. */
class GameWarningsTest {
    private static final String NAMES = """
            %var x 50  %var y 51  %flag f 40  %view cat 1  %view dog 2  %view ghost 7
            %object pet 1  %object extra 17  %object lamp 1  %object sword 9  %message 1 "Which?"
            """;
    private static final String MAIN_LOOP = " if (current.room == 0) { new.room(1); } call.f(current.room);";
    private static final byte[] ANY_RESOURCE = AgiFolder.hex("FF 00 00 00 00");

    private final AgiFolder folder = new AgiFolder()
            .with("NAMES.H", NAMES)
            .with("OBJECT.TXT", ".numani 16\n.obj 1, \"Lamp\", 1")
            .with("PIC.1", ANY_RESOURCE)
            .with("VIEW.1", ANY_RESOURCE)
            .with("VIEW.2", ANY_RESOURCE)
            .with("SND.1", ANY_RESOURCE);

    private void write(int logic, String code) {
        folder.with("RM" + logic + ".CG", "%include \"names.h\"\n" + code);
    }

    /** Logic 0 starts in room 1, which has a way to room 2. Logic 90 is there to be called. */
    private void writeGame(String logic0, String room1, String room2, String logic90) {
        write(0, logic0 + MAIN_LOOP);
        write(1, room1 + " if (edge.ego.hit == right) { new.room(2); }");
        write(2, room2);
        write(90, logic90);
    }

    private static List<String> warningsOf(List<Diagnostic> diagnostics) {
        assertThat(diagnostics).noneMatch(Diagnostic::isError);
        return diagnostics.stream()
                .map(each -> each.span().origin().stem() + " " + each.span().text() + ": " + each.message())
                .toList();
    }

    private List<String> warnings() {
        return warningsOf(folder.analyse("RM0.CG").diagnostics());
    }

    @Test
    void eachMissingResourceIsReportedOnItsOwnLineAndTheGameStillRuns() {
        write(0, "if (f) {\nload.view(ghost);\nload.sound(4);\ncall(9);\nnew.room(3);\n}");

        Analysis analysis = folder.analyse("RM0.CG");

        assertThat(Games.problems(analysis))
                .containsExactly(
                        "3 warning 'load.view': There is no view 7. Add it as VIEW.7.png, or use another number.",
                        "4 warning 'load.sound': There is no sound 4. Add it as SND.4, or use another number.",
                        "5 warning 'call': There is no logic 9. Write that logic, or use another number.",
                        "6 warning 'new.room': There is no logic 3. Write that logic, or use another number.");
        assertThat(analysis.game()).isPresent();
    }

    @Test
    void aViewThatNothingLoadsIsReported() {
        write(0, "if (init.log) { animate.obj(pet); set.view(pet, cat); draw(pet); }");

        assertThat(warnings())
                .containsExactly("RM0 set.view: View 1 is never loaded, so Sierra's interpreter would stop here."
                        + " Put a load.view before this.");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            x = 5; load.pic(x); draw.pic(x); discard.pic(x); -> load.pic: There is no picture 5
            x = 5; y = x; ++y; load.view.f(y);               -> load.view.f: There is no view 6
            x = current.room; x += 100; load.pic(x);         -> load.pic: There is no picture 101
            show.obj(ghost);                                 -> show.obj: There is no view 7
            load.logics(8);                                  -> load.logics: There is no logic 8
            x = 2; if (f) { x = 8; } new.room.f(x);          -> x: There is no logic 8
            draw.pic(current.room);                          -> draw.pic: Picture 1 is not loaded in room 1
            overlay.pic(current.room);                       -> overlay.pic: Picture 1 is not loaded
            discard.pic(current.room);                       -> discard.pic: Picture 1 is not loaded
            add.to.pic(cat, 0, 0, 1, 1, 4, 4);               -> add.to.pic: View 1 is not loaded
            discard.view(cat);                               -> discard.view: View 1 is not loaded
            if (f) { sound(1, f); } sound(1, f);             -> sound: Sound 1 is not loaded
            set.view(pet, cat); load.view(cat);              -> set.view: View 1 is not loaded until further down
            load.view(cat); discard.view(cat); if (f) { set.view(pet, cat); } -> set.view: View 1 has been discarded
            animate.obj(extra); draw(extra);                 -> animate.obj: There is no object 17
            if (has(sword)) { }                              -> if: There is no item 9
            x = 9; get.f(x);                                 -> get.f: There is no item 9
            set.string(198, 1);                              -> set.string: Sierra's interpreter has no string 198
            if (compare.strings(1, 24)) { }                  -> if: Sierra's interpreter has no string 24
            """)
    void aFaultInARoomIsReportedOnce(String code, String warning) {
        writeGame("", code, "", "");

        assertThat(warnings()).singleElement().asString().startsWith("RM1 " + warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            load.view(cat);          | set.view(pet, cat);                                 | ''
            ''                       | call(90); set.view(pet, cat);                       | load.view(cat);
            ''                       | load.view(cat); call(90);                           | set.view(pet, cat);
            call(90);                | set.view(pet, cat);                                 | load.view(cat);
            load.view.f(x);          | set.view(pet, cat);                                 | ''
            load.view.f(x);          | set.view(pet, cat); x = 1;                          | ''
            load.view.f(current.ego);| set.view(ego, cat);                                 | ''
            ''                       | x += y; call.f(x); set.view(pet, cat);              | ''
            ''                       | get.num(1, x); load.view.f(x); set.view(pet, cat);  | ''
            ''                       | if (f) { set.view(pet, cat); } load.view(cat);      | ''
            ''                       | show.obj(cat); get(lamp); set.string(23, 1);        | ''
            ''                       | x = 7; call(90); load.view.f(x);                    | x = 1;
            ''                       | x = 7; if (f) { x = 1; } load.view.f(x);            | ''
            ''                       | x = 7; last.cel(pet, x); load.view.f(x);            | ''
            ''                       | x = 7; y @= 1; load.view.f(x);                      | ''
            ''                       | x = 0; :again if (x) { load.view.f(x); } ++x; if (x < 2) { goto again; } | ''
            ''                       | x = 255; if (f) { x = 2; } if (x != 255) { new.room.f(x); } | ''
            ''                       | load.view(cat); if (f) { discard.view(cat); } set.view(pet, cat); | ''
            if (current.room == 1) { load.pic(current.room); }  | ''                       | ''
            if (f) { load.pic(current.room); }                  | ''                       | ''
            call(90);                | ''                  | if (f) { return(); } load.pic(current.room);
            """)
    void whatMayWellWorkIsLeftAlone(String logic0, String room1, String logic90) {
        writeGame(logic0, room1, "", logic90);

        assertThat(warnings()).isEmpty();
    }

    @Test
    void aLoadInAnotherRoomIsOfNoUse() {
        writeGame(
                "if (current.room == 2) { load.view(dog); }",
                "set.view(pet, cat); set.view(pet, dog);",
                "load.view(cat);",
                "");

        assertThat(warnings()).hasSize(2).allMatch(warning -> warning.contains("is not loaded in room 1"));
    }

    @Test
    void loadingEgosViewAndADebuggingCommandDoNotHideAMissingLoad() {
        writeGame(
                "load.view.f(current.ego); set.view.f(ego, current.ego); call(90);",
                "load.view(dog); set.view(ego, dog); set.view(pet, cat);",
                "",
                "if (f) { get.num(1, x); load.view.f(x); set.view.f(ego, x); }");

        assertThat(warnings()).singleElement().asString().contains("View 1 is not loaded in room 1");
    }

    @Test
    void logicZeroNeedsAPictureForEveryRoomIfItDrawsThem() {
        write(0, MAIN_LOOP + " if (init.log) { load.pic(current.room); draw.pic(current.room); }");
        write(1, "new.room(2);");
        write(2, "");

        assertThat(warnings()).singleElement().asString().startsWith("RM0 load.pic: There is no picture 2.");
    }

    @Test
    void aMissingRoomIsReportedWhereItsNumberIsStored() {
        writeGame("if (x) { new.room.f(x); }", "", "if (f) { x = 3; }", "");

        assertThat(warnings()).singleElement().asString().startsWith("RM2 x: There is no logic 3.");
    }

    @Test
    void aLogicWithNoNumberIsCheckedOnlyForWhatDoesNotExist() {
        writeGame("", "", "", "");
        folder.with("DRAFT.CG", NAMES + "load.view(cat); set.view(pet, cat); load.sound(4);");

        assertThat(warningsOf(folder.analyse("DRAFT.CG").diagnostics()))
                .singleElement()
                .asString()
                .contains("no sound 4");
    }

    @Test
    void aLogicWithAnErrorMayLoadAnything() {
        writeGame("", "call(90); set.view(pet, cat);", "", "load.view(ca");

        assertThat(folder.analyse("RM0.CG").diagnostics()).isNotEmpty().allMatch(Diagnostic::isError);
    }

    @Test
    void aStringAboveTheLastIsFoundInAMessageUnlessItsCodeIsEscaped() {
        writeGame("", "%message 2 \"Hello, %s198.\" %message 3 \"%s23 \\\\%s66\"", "", "");

        assertThat(warnings()).singleElement().asString().contains("no string 198");
    }

    @ParameterizedTest
    @CsvSource({"'', 12, 0", "'', 13, 1", "script.size(53);, 13, 0", "set(no.script);, 13, 0"})
    void aRoomMayDrawOnlyAsMuchAsItsScriptHolds(String setting, int cels, int expected) {
        String additions = "add.to.pic(cat, 0, 0, 1, 1, 4, 4);".repeat(cels);
        writeGame(setting, "if (init.log) { load.view(cat); load.view(cat); " + additions + " }", "", "");

        assertThat(warnings())
                .hasSize(expected)
                .allMatch(warning -> warning.contains("at least 53 entries, and has 50"));
    }

    @Test
    void aLogicsOwnPartHasOnlyItsOwnWarnings() {
        writeGame("", "load.sound(4);", "load.sound(5);", "");

        assertThat(warningsOf(folder.analyse("RM2.CG").ownPart().orElseThrow().diagnostics()))
                .singleElement()
                .asString()
                .contains("no sound 5");
    }

    @Test
    void aCommentSilencesAWarning() {
        writeGame("", "", "load.sound(5);\n", "");
        Analysis analysis = folder.analyse("RM2.CG");
        TextEdit comment =
                analysis.silence(analysis.diagnostics().get(0)).orElseThrow().edit();

        write(2, "load.sound(5);" + comment.replacement());

        assertThat(warnings()).isEmpty();
        assertThat(folder.analyse("RM2.CG").ownPart().orElseThrow().diagnostics())
                .isEmpty();
    }

    @Test
    void anUnchangedLogicIsJudgedAgainWhenAnotherChanges() {
        Analyser analyser = new Agi().newAnalyser();
        writeGame("", "call(90); set.view(pet, cat);", "", "");
        assertThat(analyser.analyse(folder.source("RM0.CG"), folder).diagnostics())
                .hasSize(1);

        write(90, "load.view(cat);");

        assertThat(analyser.analyse(folder.source("RM0.CG"), folder).diagnostics())
                .isEmpty();
    }
}
