package lamplight.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamplight.gruescript.Gruescript;
import lamplight.gruescript.analysis.GruescriptKinds;
import lamplight.language.Analysis;
import lamplight.language.Language;
import lamplight.language.Occurrence;
import lamplight.language.Symbol;
import lamplight.language.play.Renaming;
import lamplight.playtest.Replay;
import lamplight.playtest.WalkthroughFormat;
import lamplight.playtest.WalkthroughRenaming;
import lamplight.project.analysis.MainFile;
import lamplight.project.analysis.TextSnapshot;
import lamplight.project.walkthroughs.WalkthroughTexts;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;
import lamplight.text.Source;
import lamplight.text.TextEdit;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After any rename, a walkthrough takes the same steps to the same state. */
class RenameTest {
    private static final String EVERY_STEP = """
            Lamplight walkthrough, format 1
            > talk cook
            > ask_cook pie
            > end_conversation cook
            > take pie
            > warm pie
            ! restore
            |Lamplight Gruescript saved game\t1\tt|
            |place\tpie\t0|
            |tags\tpie\tportable\thot|
            |prop\tpie\tslices\t2|
            |exits\tkitchen\tnorth\tlarder|
            |inventory\tpie|
            |player\tkitchen\tpie|
            |var\tbest\tpie|
            |end\tplaying|
            ! teleport larder
            ! fetch cook
            ! set place of cook = kitchen
            ! set tags of cook = alive hot
            ! set cook.slices = 3
            ! set larder.dir.south = kitchen
            ! set $best = cook
            ! run add pie.slices 1
            ! run run bake
            ! run say {The pie} is {$Best}.
            > go south
            """;
    private static final String GAME = """
            game T
              id t
              conversation on
            var best 0
            room kitchen
            room larder
            thing cook old cook
              loc kitchen
              tags alive conversation
            thing pie apple pie
              loc kitchen
              tags portable
              prop slices 8
              cverbs warm
            setverb ask_cook pie
            verb ask_cook pie
              say Mine.
            verb warm pie
              tag pie hot
              say Warm.
            proc bake
              add score 1
            """;

    @TempDir
    Path folder;

    @Test
    void everyKindOfStepFollowsEveryKindOfName() throws Exception {
        assertThat(renameEach(new Gruescript(), GAME, EVERY_STEP))
                .contains("kitchen", "cook", "pie", "warm", "hot", "slices", "best", "bake");
    }

    @Test
    void theAuthorsStepsInAScottKitGameFollow() throws Exception {
        String steps =
                "Lamplight walkthrough, format 1\n! teleport hall\n! fetch ruby\n! set item chest = hall\n! set room = study\n> w\n> get key\n";

        assertThat(renameEach(new ScottKit(), Games.sample("starter.sck"), steps))
                .contains("hall", "key", "chest");
    }

    @Test
    void aPlainListKeepsItsFormAndItsComments() {
        Source list = Games.source("# take key\n  > take key  # the key\nhold key\ngo north\n");
        Renaming renaming = new Gruescript().renaming(new Symbol(GruescriptKinds.THING, "key", false), "brass");

        assertThat(TextEdit.applied(list.text(), WalkthroughRenaming.edits(list, renaming)))
                .isEqualTo("# take key\n  > take brass  # the key\nhold brass\ngo north\n");
    }

    /** Returns the names that were tried. */
    private List<String> renameEach(Language language, String game, String steps) throws Exception {
        Path file = Files.writeString(folder.resolve("g.w.walkthrough"), steps);
        WalkthroughTexts texts = new WalkthroughTexts(
                MainFile.of(folder.resolve("g.txt"), language), new TextSnapshot(Map.of(), Set.of()));
        Analysis analysis = Games.analyse(language, game);
        List<String> expected = factsAfter(language, game, steps);
        List<Symbol> symbols = analysis.occurrences().stream()
                .map(Occurrence::symbol)
                .filter(symbol -> !symbol.fixed())
                .distinct()
                .toList();
        for (Symbol symbol : symbols) {
            Map<Source, List<TextEdit>> edits =
                    new Rename(symbol, "zzz").changesTo(analysis, texts).edits();
            String newGame = TextEdit.applied(game, edits.get(Games.source(game)));
            String newSteps = TextEdit.applied(steps, edits.getOrDefault(texts.read(file), List.of()));
            assertThat(factsAfter(language, newGame, newSteps))
                    .as(symbol.name())
                    .map(fact -> fact.replace("zzz", symbol.name()))
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
        return symbols.stream().map(Symbol::name).toList();
    }

    private static List<String> factsAfter(Language language, String game, String steps) throws UnreadableException {
        Replay replay = Replay.of(
                Games.build(language, game),
                1,
                WalkthroughFormat.readWithoutRules(Games.source(steps)).steps());
        assertThat(replay.waiting()).as(replay.obstacle().toString()).isEmpty();
        return replay.timeline().inspector().facts().stream()
                .map(fact -> fact.key() + " = " + fact.value())
                .toList();
    }
}
