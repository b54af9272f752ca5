package lamplight.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.gruescript.Gruescript;
import lamplight.gruescript.analysis.GruescriptKinds;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a rename does to a game's scripts, its style sheet and its pictures. */
class RenameReachTest {
    private static final String WORLD = """
            game T
            room yard A yard.
              verbs dig
            room hall A hall.
            thing lamp
              tags lit
              prop fuel 3
            var mood 0
            proc rest
            """;

    /** A game's files by their paths. In a text, « and » mark a name that is followed, and ‹ and › one that is listed. */
    private record Folder(Language language, String source, Map<String, String> files) {
        Analysis analyse() {
            return Games.analyse(language, source, files);
        }

        Folder with(UnaryOperator<String> change) {
            Map<String, String> changed = new HashMap<>(files);
            changed.replaceAll((path, text) -> change.apply(text));
            return new Folder(language, change.apply(source), changed);
        }

        Folder renamed(Symbol symbol, String name) {
            Analysis analysis = analyse();
            RenameReach reach = analysis.reachOf(symbol, name);
            List<TextEdit> edits = new ArrayList<>(new Symbols(analysis).rename(symbol, name));
            edits.addAll(reach.edits());
            Map<String, String> after = new HashMap<>();
            files.forEach((path, text) -> after.put(
                    reach.movedFiles().getOrDefault(path, path),
                    TextEdit.applied(new Source(new Origin(path), text), edits).text()));
            return new Folder(
                    language, TextEdit.applied(analysis.mainSource(), edits).text(), after);
        }
    }

    /** Checks the edits, the listed places and the way back, and returns the moves. */
    private static Map<String, String> check(Folder marked, String kindAndName, String newName) {
        Folder before = marked.with(text -> text.replace("⏎", "\n").replaceAll("[«»‹›]", ""));
        Analysis analysis = before.analyse();
        Symbol symbol = analysis.occurrences().stream()
                .map(Occurrence::symbol)
                .filter(each -> kindAndName.equals(each.kind().singular() + " " + each.name()))
                .findFirst()
                .orElseThrow();
        RenameReach reach = analysis.reachOf(symbol, newName);

        assertThat(reach.edits())
                .map(edit -> edit.span().text())
                .containsExactlyInAnyOrderElementsOf(marks(marked, "«(.*?)»"));
        assertThat(reach.unfollowed()).map(Span::text).containsExactlyInAnyOrderElementsOf(marks(marked, "‹(.*?)›"));
        Folder after = before.renamed(symbol, newName);
        marked.files()
                .forEach((path, text) -> assertThat(after.files().getOrDefault(path, ""))
                        .isEqualTo(Pattern.compile("«(.*?)»")
                                .matcher(text.replace("⏎", "\n").replaceAll("[‹›]", ""))
                                .replaceAll(found -> found.group(1).replace(symbol.name(), newName))));
        assertThat(after.renamed(new Symbol(symbol.kind(), newName, false), symbol.name()))
                .isEqualTo(before);
        return reach.movedFiles();
    }

    private static List<String> marks(Folder folder, String pattern) {
        return Pattern.compile(pattern)
                .matcher(folder.source() + folder.files().values())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static Folder gruescript(String lines, Map<String, String> files) {
        return new Folder(new Gruescript(), WORLD + lines + "\n", files);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¦', textBlock = """
            room yard      → at('«yard»') && put("lamp", `«yard»`) && !is_lit('«yard»') && eq('$room', '«yard»')
            room yard      → Game.rooms.«yard».tags; !Game.rooms['«yard»']; location_of('lamp') == '«yard»'
            room yard      → setVar('mood', '«yard»'); '«yard»' === getVar('room'); say('The yard'); has('lamp', 'yard')
            room yard      → list.at('‹yard›'); at(x ? '‹yard›' : y); /^‹yard›/; alert('the yard') /* 'yard' */
            room yard      → (at => at('‹yard›'))(f); goto('‹ya' + rest›); names.‹yard›; let yard = 1
            thing lamp     → hold('«lamp»'); say('Take {the «lamp»}, a lamp'); getVariableValue('«lamp».fuel')
            thing lamp     → Game.inventory.includes('«lamp»'); Game.held != '«lamp»'; f('Take {the ‹lamp›}')
            tag lit        → has_tag(x, '«lit»'); tag('lamp', '«lit»'); get_tags(x).includes('«lit»'); at('lit')
            variable mood  → Game.vars.«mood»++; add('«mood»', 1); expandBraces('{$«mood»}'); Game.things.mood
            property fuel  → Game.things.lamp.props.«fuel» = 1; assign('lamp.«fuel»', 2); tank.‹fuel›
            procedure rest → runProc('«rest»', []); run('«rest»')
            verb dig       → getVar('verb') == '«dig»'; log('dig')
            """)
    void aNameIsFollowedWhereTheEngineReadsItAndListedWhereItMight(String symbol, String code) {
        check(gruescript("js " + code.replace("x ? '‹yard›' : y", "x || '‹yard›'"), Map.of()), symbol, "other");
        check(gruescript("", Map.of("game.js", code)), symbol, "other");
    }

    @Test
    void aContinuedLineIsEditedWhereItIsWritten() {
        Folder game = gruescript("js   at('hall')  || \\\n   at('yard') # at('yard')", Map.of());

        assertThat(game.renamed(new Symbol(GruescriptKinds.ROOM, "yard", false), "court")
                        .source())
                .endsWith("js   at('hall')  || \\\n   at('court') # at('yard')\n");
    }

    @Test
    void aCallIsNotTheEnginesIfTheAuthorOrTheBrowserHasItsName() {
        check(
                gruescript(
                        "js at('‹yard›') && open('«yard»', 'up', 'hall')",
                        Map.of("game.js", "function at(x) {}\nopen('‹yard›', 'up', 'hall');")),
                "room yard",
                "court");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¦', textBlock = """
            game.css → [data-place=«yard»] a, :not([ data-place = "«yard»" ]), [data-place='backyard'] { content: "yard"; }
            game.css → /* [data-place=yard] */ @media print { [data-place^=‹ya›], [data-place*=r] {} .in-‹yard› {} }
            game.js  → if (event.detail.room === '«yard»' || '«yard»' != e?.detail.room) f("[data-place=\\"«yard»\\"] p");
            game.js  → switch (detail.room) { case '«yard»': switch (x) { case '‹yard›': } }
            game.js  → ['hall', '«yard»'].includes(e.detail.room); document.documentElement.dataset.place == '«yard»'
            game.js  → e => { const here = e.detail.room; here == '«yard»'; f(here => here == '‹yard›'); }
            game.js  → const tunes = {‹yard›: 'a'}; x + e.detail.room == '‹yard›'; 'hall ‹yard›'.split(' ') // yard
            """)
    void thePlayersRoomIsFollowedInBothLanguages(String file, String text) {
        check(gruescript("", Map.of(file, text)), "room yard", "court");
        check(new Folder(new ScottKit(), "room yard y\nroom hall h\n", Map.of(file, text)), "room yard", "court");
    }

    @Test
    void aNameThatCannotStandWithoutQuotesIsListed() {
        Map<String, String> files =
                Map.of("game.css", "[data-place=‹yard›], [data-place='«yard»'] {}", "game.js", "Game.rooms.‹yard›");

        assertThat(gruescript("", files)
                        .with(text -> text.replaceAll("[«»‹›]", ""))
                        .analyse()
                        .reachOf(new Symbol(GruescriptKinds.ROOM, "yard", false), "2nd"))
                .satisfies(reach -> assertThat(reach.edits()).hasSize(1))
                .satisfies(reach ->
                        assertThat(reach.unfollowed()).map(Span::place).containsExactly("game.css:1", "game.js:1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¦', textBlock = """
            room yard  → say <img src="art/{$room}.png">                            → art/yard.png=art/back_lot.png
            room yard  → say <img src="{$room}/{$Room} by day.png">                 → yard/Yard by day.png=back_lot/Back_lot by day.png
            room yard  → say <img src="yard/{$room}.png">                           → yard/yard.png=yard/back_lot.png
            room yard  → say <img src="art/{$room}.png"> <img src=./«art/yard.png»> → art/yard.png=art/back_lot.png
            room yard  → js show('art/' + room + '.png', '«art/yard.png»')          → art/yard.png=art/back_lot.png
            room yard  → say <img src="art/yard.png">                               →
            room yard  → say <img src="‹old/{$room}.png›">                          →
            room yard  → say <img src="‹art/{$room}.png›"> <img src="‹art/{$held}.png›">⏎thing yard →
            room yard  → say <img src="art/{$held}.png">⏎thing yard                 →
            room yard  → write next ‹ya{$n}›                                        →
            thing lamp → say <img src="art/{$this}.png">                            → art/lamp.png=art/back lot.png
            thing lamp → say <img src="art/{$room}.png">                            →
            """)
    void aPictureMovesWithTheNameThatReachesIt(String symbol, String lines, String moves) {
        Map<String, String> files = new HashMap<>();
        Stream.of("art/yard", "art/hall", "art/lamp", "yard/Yard by day", "yard/yard", "old/yard", "old/back_lot")
                .forEach(name -> files.put(name + ".png", ""));

        assertThat(check(gruescript(lines, files), symbol, "back_lot"))
                .hasToString("{" + Objects.toString(moves, "") + "}");
    }

    @Test
    void soItDoesInScottKitWithItsSettingsAndItsStyleSheet() {
        Folder game = new Folder(
                new ScottKit(),
                "#: cover «art/yard.png»\nroom yard y\n",
                Map.of(
                        "game.js", "view.src = `art/${event.detail.room}.png`;",
                        "game.css", "a { background: url('«art/yard.png»'); }",
                        "art/yard.png", ""));

        assertThat(check(game, "room yard", "court")).isEqualTo(Map.of("art/yard.png", "art/court.png"));
    }
}
