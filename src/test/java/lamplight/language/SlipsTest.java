package lamplight.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lamplight.gruescript.Gruescript;
import lamplight.scottkit.ScottKit;
import lamplight.testing.AgiFolder;
import lamplight.testing.Games;
import lamplight.text.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A slash stands for a line break. */
class SlipsTest {
    private static final String GRUESCRIPT = """
            game T
            room hall
            tags start
            thing vase
            loc hall
            tags dusty
            prop cracks 1
            var tidied 0
            rule
            has vase dusty
            gt vase.cracks $tidied
            """;
    private static final String SCOTTKIT = "wordlen 4\nroom hall \"hall\"\nitem gem \"*Gem*\"\n";

    private static Analysis analyse(String extension, String text) {
        return Games.analyse(extension.equals("sck") ? new ScottKit() : new Gruescript(), text);
    }

    private static String game(String extension, String lines) {
        return (extension.equals("sck") ? SCOTTKIT : GRUESCRIPT)
                + lines.replace(" / ", "\n").replace("¶", "\n\n") + "\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gru | thing jug / loc hall / tags portabel          | portabel   | tags portable
            gru | thing jug / loc hall / tags Portable          | Portable   | tags portable
            gru | thing jug / loc hall / tags dustty            | dustty     | tags dusty
            gru | untag vase dutsy                              | dutsy      | untag vase dusty
            gru | tagdesc dutsy                                 | dutsy      | tagdesc dusty
            gru | thing jug / loc hall / prop craks 2           | craks      | prop cracks 2
            gru | gt vase.craks 0                               | craks      | gt vase.cracks 0
            gru | add vase.crcaks 1                             | crcaks     | add vase.cracks 1
            gru | write vase.dispaly old vase                   | dispaly    | write vase.display old
            gru | assign tidyed 0                               | tidyed     | assign tidied 0
            gru | var maxscroe 5                                | maxscroe   | var maxscore 5
            gru | assign fule 5 / gt $fuel 1 / lt $fuel 9       | fule       | assign fuel 5
            gru | random x 2 / rule / random z 2 / eq $x 1      | z          | random x 2
            gru | eq $held vaes                                 | vaes       | eq $held vase
            gru | eq $direction nroth                           | nroth      | eq $direction north
            gru | contains $room these hal                      | hal        | these hall
            gru | eq $held urn / thing jug / name urn / loc hall | urn       | eq $held jug
            gru | eq tidied 2                                   | tidied     | eq $tidied 2
            gru | contains room these hall                      | room       | contains $room
            gru | has this dusty                                | this       | has $this dusty
            gru | say {tidied} times                            | tidied     | say {$tidied} times
            gru | say {The this} gleams                         | this       | say {The $this} gleams
            gru | say {vase.tidied}                             | tidied     | say {vase.$tidied}
            gru | say {The vaes} gleams                         | vaes       | say {The vase} gleams
            gru | say It has $this.cracks.                      | $this.cracks | say It has {$this.cracks}.
            gru | assign $tidied 2                              | $tidied    | assign tidied 2
            gru | add $turns 1 / gt $turns 3                    | $turns     | add turns 1
            gru | assign 3 tidied                               | 3          | assign tidied 3
            gru | add 1 tidied                                  | 1          | add tidied 1
            gru | assign cross mood / eq $mood 0                | cross      | assign mood cross
            gru | assign tidied this                            | this       | assign tidied $this
            gru | eq hall.dir.nroth 0                           | nroth      | hall.dir.north
            gru | say You are #1 here                           | #          | say You are &num;1 here
            gru | say <font color="#f00">Red</font>             | #          | color="&num;f00"
            gru | say It is in C# minor                         | #          | C&num; minor
            gru | say Don&#39;t                                 | #          | say Don't
            gru | js say('#1')                                  | #          | say('\\x231')
            sck | item lamp "Brass lamp" called lmap            | lmap       | called lamp
            sck | action score score                            | score      | action score: score
            sck | item lamp "Lit lamp" / occur / set_dark       | set_dark   | lightsource lamp
            gru | ¶loc hall / tags portable / rule / held jug / hide jug      | loc   | thing jug
            gru | room yard / south hall¶south yard / rule / at shed / goto shed / goto yard | south | room shed
            sck | item a "A"¶called jug / action rub jug when here jug / destroy jug | called | item jug
            """)
    void isOneProblemOnItsOwnWordWhoseFirstFixMendsIt(String extension, String lines, String word, String mended) {
        String text = game(extension, lines);
        List<Diagnostic> problems = worthTelling(analyse(extension, text));

        assertThat(problems)
                .singleElement()
                .satisfies(problem -> assertThat(problem.span().text()).isEqualTo(word));
        String fixed =
                TextEdit.applied(text, List.of(problems.get(0).fixes().get(0).edit()));
        assertThat(fixed).contains(mended);
        assertThat(worthTelling(analyse(extension, fixed))).isEmpty();
    }

    private static List<Diagnostic> worthTelling(Analysis analysis) {
        return analysis.diagnostics().stream()
                .filter(problem -> problem.severity() != Severity.HINT)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gru | thing jug / loc hall / tags fragile torn potable / prop weight 3
            gru | thing jug / loc hall / tags musty / desc It smells musty.
            gru | thing jug / loc hall / tags rusty / tagdesc rusty
            gru | thing jug / loc hall / tags rusty / rule / js has_tag('jug', 'rusty')
            gru | thing jug / loc hall / prop line1 One / prop line2 Two / rule / say {jug.line1}
            gru | assign dx 1 / rule / assign dy 1 / gt $dy 0
            gru | say {$room.Title} / room yard / prop title Yard / rule / goto yard
            gru | assign key tracks / assign vase.$key 1 / gt vase.tracks 0
            gru | pick which these tidied score / add $which 1
            gru | all these tidied score / assign $this 0
            gru | run bump tidied / proc bump name / add $name 1
            gru | assign name vase.counter / add $name 1 / thing jug / loc hall / prop counter tidied
            gru | write name count{$tidied} / freeze name / assign $name 1
            gru | assign $thing 1 / rule / is $thing 1
            gru | assign mood vast / eq $mood vast / eq $verb take / eq vase.name Vase
            gru | pick cries these cries sobs / say She {$cries}, for {a penny}.
            gru | say It costs $5, or $USD. # or less
            gru | say Done. #todo
            gru | var lives 3 #1 for testing / rule / gt $lives 0
            gru | room yard #unused for now / rule / goto yard
            gru | thing rumours / prop 1 The well is dry. / prop 2 The king is ill.
            gru | thing intro / desc Once upon a time. / rule / say {intro.desc}
            gru | thing flags / rule / tag flags seen / has flags seen
            gru | room yard¶tags dark¶south hall / rule / goto yard / goto hall
            sck | item k "Bunch of keys" called key / item l "Lantern" called lant / item c "Cot" called bed
            sck | item bat "Cat o' nine tails" called bat
            sck | action blink: set_dark look clear_dark
            sck | action polish shoe when at _ROOM0
            sck | item lamp "Lamp"¶called lamp
            """)
    void whatAnAuthorMayMeanIsLeftAlone(String extension, String lines) {
        assertThat(worthTelling(analyse(extension, game(extension, lines)))).isEmpty();
    }

    @Test
    void aNameThatThePagesScriptUsesIsNoSlip() {
        String text = game("gru", "thing jug / loc hall / tags rusty");

        assertThat(Games.problems(analyse("gru", text))).hasSize(1);
        assertThat(Games.problems(Games.analyse(new Gruescript(), text, Map.of("game.js", "has_tag('jug', 'rusty')"))))
                .isEmpty();
    }

    @Test
    void whenNothingTellsWhichOfTwoSpellingsIsRightBothAreMarked() {
        assertThat(Games.problems(analyse("gru", game("gru", "assign fule 5 / gt $fuel 1"))))
                .containsExactly(
                        "12 warning 'fule': Either \"fule\" here or \"fuel\" at line 13 is misspelt: one is only set, and the other is never set.",
                        "13 warning 'fuel': Nothing sets the variable \"fuel\", so it is always 0. Did you mean \"fule\"?");
    }

    @Test
    void aThingThatThePlayerIsExpectedToMeetStillHasToComeOn() {
        assertThat(Games.problems(analyse("gru", game("gru", "here jug / gt jug.size 0 / thing jug / prop size 2"))))
                .singleElement()
                .asString()
                .contains("starts offstage");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gru | goto yard / room yard¶north den / room den¶south yard / east shed | There is no room "shed".
            gru | thing jug / loc hall¶tags portable / rule / bring ladder          | There is no thing "ladder".
            sck | exit up den / room den "den" / item a "A" / exit down hall / exit east shed | There is no room "shed".
            sck | item a "A"¶called jug / action climb: drop ladder                 | There is no item "ladder".
            """)
    void aNameThatHasYetToBeDeclaredIsNotTakenForALostLine(String extension, String lines, String message) {
        assertThat(worthTelling(analyse(extension, game(extension, lines))))
                .extracting(Diagnostic::message)
                .containsExactly(message);
    }

    @Test
    void aMistypedItemDoesNotHideThatAnotherNeverAppears() {
        assertThat(analyse("sck", game("sck", "item jug \"Jug\" nowhere / action rub: destroy gme"))
                        .diagnostics())
                .extracting(problem -> problem.span().text())
                .containsExactly("jug", "gme");
    }

    @Test
    void otherProblemsKeepTheirPlacesWhileALineIsLost() {
        String text =
                game("gru", "thing cup / loc hall / loc hall / tags portabel / rule / hide jug / held jug / goto hal");
        Analysis analysis = analyse("gru", text);

        assertThat(analysis.diagnostics())
                .extracting(problem -> problem.span().text())
                .containsExactly("loc", "portabel", "hal");
        assertThat(TextEdit.applied(
                        text,
                        List.of(analysis.diagnostics().get(2).fixes().get(0).edit())))
                .endsWith("goto hall\n");
    }

    @Test
    void aRoomThatIsStillToBeWrittenIsNotTakenForALostLine() {
        Analysis analysis = analyse("gru", game("gru", "room lobby / west yard / east barn¶room yard / east barn"));

        assertThat(Games.errors(analysis)).singleElement().asString().contains("There is no room \"barn\"");
    }

    @Test
    void aLostLineIsWhatStopsTheGameIfTheLinesUnderItDid() {
        Analysis analysis = analyse("gru", game("gru", "goto yard / thing jug / loc yard¶south hall"));

        assertThat(analysis.obstacle()).contains(analysis.diagnostics().get(0));
        assertThat(analysis.obstacle().orElseThrow().message())
                .startsWith("The line \"room yard\" seems to be missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gru | thing jug / loc hall / tags portabel wearabel     | 2
            gru | say $tidied and \\ / more # a comment             | 1
            gru | say You are #1 here                               | 1
            gru | say One \\ \040/ say two                          | 1
            gru | room yard / north hall                            | 2
            sck | room attic "two / lines"                          | 1
            sck | action jump when flag 3 / look                    | 1
            sck | %room attic / a 6" gap                            | 1
            """)
    void aCommentSilencesOneWarningOnOneLine(String extension, String lines, int count) {
        String text = game(extension, lines);
        Analysis analysis = analyse(extension, text);
        assertThat(analysis.diagnostics()).hasSize(count);

        QuickFix silence = analysis.silence(analysis.diagnostics().get(0)).orElseThrow();
        Analysis silenced = analyse(extension, TextEdit.applied(text, List.of(silence.edit())));

        assertThat(Games.problems(silenced)).isEqualTo(Games.problems(analysis).subList(1, count));
        assertThat(textsOf(silenced)).isEqualTo(textsOf(analysis));
    }

    private static List<String> textsOf(Analysis analysis) {
        return analysis.prose().passages().stream()
                .map(passage -> passage.span().text())
                .toList();
    }

    @Test
    void aCommentSilencesNeitherAnErrorNorAnotherLine() {
        Analysis analysis = analyse(
                "gru",
                game("gru", "goto hal # ignore \"hal\" / untag vase dutsy / untag vase dutsy # ignore \"dutsy\""));

        assertThat(analysis.diagnostics())
                .extracting(problem -> problem.span().line())
                .containsExactly(12, 13);
        assertThat(analysis.silence(analysis.diagnostics().get(0))).isEmpty();
    }

    @Test
    void aCommentSilencesAWarningInAgi() {
        AgiFolder folder = new AgiFolder().with("RM0.CG", "return();\n").with("VIEWS.TXT", "stray \"two\nlines\"\n");
        Analysis analysis = folder.analyse("RM0.CG");
        TextEdit comment =
                analysis.silence(analysis.diagnostics().get(0)).orElseThrow().edit();

        folder.with("VIEWS.TXT", TextEdit.applied(comment.span().source().text(), List.of(comment)));

        assertThat(folder.source("VIEWS.TXT").text()).endsWith("lines\"  [ ignore \"stray\"\n");
        assertThat(folder.analyse("RM0.CG").diagnostics()).isEmpty();
    }

    @Test
    void problemsAfterAnySeriesOfEditsAreThoseOfAFreshAnalysis() {
        Random random = new Random(Games.SEED);
        Analyser analyser = new Gruescript().newAnalyser();
        List<String> lines =
                new ArrayList<>(Games.sample("moon-is-late.gru").lines().toList());
        for (int edit = 0; edit < 120; edit++) {
            int at = random.nextInt(lines.size());
            switch (random.nextInt(3)) {
                case 0 -> lines.remove(at);
                case 1 -> lines.add(at, lines.get(random.nextInt(lines.size())));
                default -> lines.set(at, lines.get(at) + "x");
            }
            String text = String.join("\n", lines);

            assertThat(Games.problems(analyser.analyse(Games.source(text), Games.loader(Map.of()))))
                    .isEqualTo(Games.problems(analyse("gru", text)));
        }
    }
}
