package lamplight.playtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lamplight.gruescript.Gruescript;
import lamplight.language.Language;
import lamplight.language.play.EngineListener;
import lamplight.language.play.TurnBasedGame;
import lamplight.scottkit.ScottKit;
import lamplight.scottkit.engine.PageTexts;
import lamplight.scottkit.format.DamagedGameException;
import lamplight.testing.Games;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** After an edit, a walkthrough has lost its ending if the game ends in another place, whatever the words are. */
class LostEndingTest {
    private static final String CAVE = """
            game Dragon
            room cave You're in a cave.
              tags start
            thing sword sword
              loc cave
              tags portable
            thing shield shield
            thing dragon dragon
              loc cave
            setverb fight dragon
            """;

    private static final String SLAY = "verb fight dragon; carried sword; say You slay it, and the land is at peace.; ";
    private static final String STAY = "verb fight dragon; say It sits on you until further notice.; ";
    private static final String EPILOGUE = "rule; eq $done 1; carried sword; say The blade hangs over your hearth.; ";
    private static final String SHARED_RULE = "rule; eq $done 1; die The End; ";

    private static final Script SIBLINGS = gruescript(SLAY + "die The End; " + STAY + "die The End");
    private static final Script TWINS =
            gruescript("verb fight dragon; carried sword; die The End; verb fight dragon; !carried sword; die The End");
    private static final Script REORDERED_TWINS =
            gruescript("verb fight dragon; !carried sword; die The End; verb fight dragon; carried sword; die The End");
    private static final Script CALLERS =
            gruescript(SLAY + "run finish; " + STAY + "run finish; proc finish; die The End");
    private static final Script LEAD_UPS =
            gruescript(SLAY + "assign done 1; " + STAY + "assign done 1; " + EPILOGUE + SHARED_RULE);
    private static final Script CLOCK =
            gruescript(SLAY + "assign done 1; rule; add time 1; say A drop of water falls somewhere.; " + SHARED_RULE);

    private static final String DOCK = "room dock \"dock\"; item gem \"gem\" called gem; item map \"map\" nowhere; ";
    private static final String RICH = "action sail boat when carried gem; print \"You sail away with the gem.\"; ";
    private static final String POOR = "action sail boat; print \"You sail away without the gem.\"; ";

    private static final Script ACTIONS = scottKit(RICH + "game_over; " + POOR + "game_over");
    private static final Script OCCURRENCES =
            scottKit(RICH + "set_flag 1; " + POOR + "set_flag 1; occur when flag 1; print \"The End\"; game_over");
    private static final Script LONG_ACTIONS =
            scottKit(RICH + "set_flag 1; set_flag 2; set_flag 3; set_flag 4; game_over; " + POOR + "game_over");

    /** A game with a semicolon for each line end, and the commands that win it. */
    private record Script(Language language, String start, String text, List<String> commands) {
        Script with(String from, String to) {
            assertThat(start + text).contains(from);
            return new Script(language, start.replace(from, to), text.replace(from, to), commands);
        }

        Timeline playIn(TurnBasedGame game) {
            return Games.play(game, commands.toArray(String[]::new));
        }

        TurnBasedGame build() {
            return Games.build(language, (start + text).replace("; ", "\n"));
        }
    }

    private static Script gruescript(String blocks) {
        return new Script(new Gruescript(), CAVE, blocks, List.of("take sword", "fight dragon"));
    }

    private static Script scottKit(String actions) {
        return new Script(new ScottKit(), DOCK, actions, List.of("get gem", "sail boat"));
    }

    /** {@code isToldByWords} is whether a walkthrough that does not name its ending must fare the same. */
    private static Arguments edit(String name, Script before, UnaryOperator<Script> edit, boolean isToldByWords) {
        return Arguments.of(Named.of(name, before), edit.apply(before), isToldByWords);
    }

    private static Script slip(Script game) {
        return game.language() instanceof ScottKit
                ? game.with("carried gem", "carried map")
                : game.with("dragon; carried sword", "dragon; carried shield");
    }

    private static Script rewritten(Script game) {
        return game.with("You slay it, and the land is at peace.", "Steel flashes.; say Bells ring out.");
    }

    static Stream<Arguments> losses() {
        return Stream.of(
                edit("a sibling", SIBLINGS, LostEndingTest::slip, true),
                edit("a sibling, and a rewording", SIBLINGS, game -> rewritten(slip(game)), true),
                edit(
                        "a rewording, and a new sibling with the old condition",
                        gruescript(SLAY + "die The End"),
                        game -> gruescript(rewritten(slip(game)).text() + "; " + STAY + "carried sword; die The End"),
                        false),
                edit(
                        "other words in the braces",
                        gruescript("var fate Saved; var doom Squashed; verb fight dragon; die {$fate}"),
                        game -> game.with("die {$fate}", "assign fate $doom; die {$fate}"),
                        false),
                edit("a deleted block", SIBLINGS, game -> game.with(SLAY + "die The End; ", ""), true),
                edit(
                        "a slip in the heading",
                        SIBLINGS,
                        game -> game.with("fight dragon; car", "fight sword; car"),
                        true),
                edit(
                        "a last resort moved up",
                        SIBLINGS,
                        game -> gruescript(STAY + "die The End; " + game.text()),
                        true),
                edit(
                        "a condition moved to the sibling",
                        SIBLINGS,
                        game -> game.with("carried sword", "!carried sword")
                                .with("say It sits", "carried sword; say It sits"),
                        true),
                edit(
                        "a deleted twin",
                        gruescript("verb fight dragon; carried sword; die The End; verb fight dragon; die The End"),
                        game -> game.with("verb fight dragon; carried sword; die The End; ", ""),
                        false),
                edit(
                        "a block for any thing",
                        gruescript("verb fight dragon; die The End; verb fight; die The End"),
                        game -> game.with("verb fight dragon; die The End; ", ""),
                        false),
                edit("a twin", TWINS, game -> game.with("thing dragon", "rule; hide sword; thing dragon"), false),
                edit(
                        "another value in the last line",
                        gruescript(
                                "verb fight dragon; write fate Eaten; carried sword; write fate Crowned; continue; verb fight dragon; die {$fate}"),
                        game -> game.with("; carried sword", "; carried shield"),
                        true),
                edit(
                        "a block that stops sooner",
                        gruescript(
                                "verb fight dragon; say You charge.; carried sword; say It falls.; continue; verb fight dragon; die The End"),
                        game -> game.with("; carried sword", "; carried shield"),
                        true),
                edit("another caller", CALLERS, LostEndingTest::slip, true),
                edit("a deleted caller", CALLERS, game -> game.with(SLAY + "run finish; ", ""), true),
                edit("another lead-up", LEAD_UPS, LostEndingTest::slip, true),
                edit("a lost epilogue", LEAD_UPS, game -> game.with("1; carried sword", "1; carried shield"), true),
                edit("a deleted epilogue", LEAD_UPS, game -> game.with(EPILOGUE, ""), true),
                edit(
                        "an epilogue that comes too late",
                        LEAD_UPS,
                        game -> game.with(EPILOGUE + SHARED_RULE, SHARED_RULE + EPILOGUE),
                        true),
                edit(
                        "a new mishap",
                        CLOCK,
                        game -> game.with(SHARED_RULE, "rule; eq $done 1; say Its mate eats you.; " + SHARED_RULE),
                        true),
                edit("an action that differs by a word", ACTIONS, LostEndingTest::slip, true),
                edit("a deleted action", ACTIONS, game -> game.with(RICH + "game_over; ", ""), false),
                edit("another lead-up to an occurrence", OCCURRENCES, LostEndingTest::slip, true),
                edit("a long action", LONG_ACTIONS, LostEndingTest::slip, true));
    }

    static Stream<Arguments> harmlessEdits() {
        return Stream.of(
                edit("a word", SIBLINGS, game -> game.with("land", "realm"), true),
                edit("every word", SIBLINGS, LostEndingTest::rewritten, true),
                edit("one banner of two", SIBLINGS, game -> game.with("peace.; die The End", "peace.; die Fin"), true),
                edit("both banners", SIBLINGS, game -> game.with("The End", "Fin"), true),
                edit(
                        "a twin's banner",
                        TWINS,
                        game -> game.with("; carried sword; die The End", "; carried sword; die Fin"),
                        false),
                edit("the order of twins", TWINS, game -> REORDERED_TWINS, true),
                edit(
                        "the order and the words of twins",
                        TWINS,
                        game -> REORDERED_TWINS.with("; carried sword; die The End", "; carried sword; die Fin"),
                        false),
                edit(
                        "a condition and the words",
                        SIBLINGS,
                        game -> rewritten(game).with("carried sword", "carried sword; !carried shield"),
                        true),
                edit(
                        "a new sibling above",
                        SIBLINGS,
                        game -> game.with(
                                "setverb", "verb fight dragon; carried shield; say No.; die The End; setverb"),
                        true),
                edit("a caller's words", CALLERS, game -> game.with("land", "realm"), true),
                edit(
                        "a procedure's name and every word",
                        CALLERS,
                        game -> rewritten(game).with("finish", "curtain").with("The End", "Fin"),
                        false),
                edit(
                        "a variable's name, a rule above and every word",
                        LEAD_UPS,
                        game -> rewritten(game)
                                .with("done", "slain")
                                .with("The blade hangs over your hearth", "Years pass")
                                .with("The End", "Fin")
                                .with("setverb", "rule; carried shield; say Heavy.; setverb"),
                        true),
                edit("a clock that stops", CLOCK, game -> game.with("add time 1", "eq $time 1"), true),
                edit("a new clock", LEAD_UPS, game -> game.with("setverb", "rule; say Drip.; setverb"), true),
                edit(
                        "bookkeeping",
                        LEAD_UPS,
                        game -> game.with("setverb", "rule; eq $done 1; add wins 1; setverb"),
                        true),
                edit("an action's word", ACTIONS, game -> game.with("away with the", "home with the"), true),
                edit(
                        "an item above, a rename and every word",
                        OCCURRENCES,
                        game -> game.with("item gem", "item oar \"oar\" nowhere; item jewel")
                                .with("carried gem", "carried jewel")
                                .with("You sail away with the gem.", "Riches!")
                                .with("The End", "Fin"),
                        false),
                edit(
                        "an action that grows long",
                        ACTIONS,
                        game -> game.with("with the gem.\"", "with the gem.\"; print a; print b; print c; print d"),
                        true));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void losses(Script before, Script after, boolean isToldByWords) throws UnreadableException {
        Walkthrough recorded = record(before);

        assertThat(check(recorded, after.build()).losses())
                .containsExactly("It no longer reaches its ending: the game now ends in another way.");
        assertThat(check(recorded, after.build()).passed()).isFalse();
        if (isToldByWords) {
            assertThat(check(recorded.withEnding(Optional.empty()), after.build())
                            .losses())
                    .hasSize(1);
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void harmlessEdits(Script before, Script after, boolean isToldByWords) throws UnreadableException {
        Walkthrough recorded = record(before);

        assertThat(check(recorded, after.build()).losses()).isEmpty();
        if (isToldByWords) {
            assertThat(check(recorded.withEnding(Optional.empty()), after.build())
                            .losses())
                    .isEmpty();
        }
    }

    @Test
    void aPageGivesTheNamesThatItsSourceDoes() throws DamagedGameException {
        TurnBasedGame game = LONG_ACTIONS.build();
        TurnBasedGame onPage = PageTexts.read(game.pageTexts()::get);

        assertThat(onPage.behaviours()).hasSizeGreaterThan(game.behaviours().size());
        assertThat(EndingName.of(LONG_ACTIONS.playIn(onPage)))
                .isPresent()
                .isEqualTo(EndingName.of(LONG_ACTIONS.playIn(game)));
    }

    /** Authors' files hold these hashes, so the way in which they are made must not change. */
    @Test
    void aNameIsWrittenAsItHasBeen() throws UnreadableException {
        String text = Games.sample("moon-is-late.win.walkthrough");
        Language language = new Gruescript();
        TurnBasedGame game = Games.build(language, Games.sample("moon-is-late.gru"));

        Verdict verdict = check(WalkthroughFormat.read(Games.source(text), language), game);

        assertThat(WalkthroughFormat.write(verdict.accepted(language))).isEqualTo(text);
    }

    @Test
    void aLineThatNamesNoEndingIsAComment() throws UnreadableException {
        String text = WalkthroughFormat.write(record(SIBLINGS)).replaceFirst("#: ending .*", "#: ending to be written");

        Walkthrough read = WalkthroughFormat.read(Games.source(text), new Gruescript());

        assertThat(read.ending()).isEmpty();
        assertThat(WalkthroughFormat.write(read)).contains("#: ending to be written");
    }

    private static Walkthrough record(Script game) throws UnreadableException {
        Timeline won = game.playIn(game.build());
        assertThat(won.isOver()).isTrue();
        String text = WalkthroughFormat.write(Walkthrough.of(game.language(), won));
        return WalkthroughFormat.read(Games.source(text), game.language());
    }

    private static Verdict check(Walkthrough walkthrough, TurnBasedGame game) {
        return walkthrough.check(game, EngineListener.NONE, () -> false);
    }
}
