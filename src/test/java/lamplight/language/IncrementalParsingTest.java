package lamplight.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import lamplight.Main;
import lamplight.agi.Agi;
import lamplight.files.Folders;
import lamplight.gruescript.syntax.GruescriptParser;
import lamplight.language.parsing.BlockParser;
import lamplight.language.parsing.ParsedFile;
import lamplight.language.play.TurnBasedGame;
import lamplight.map.MapDrawer;
import lamplight.scottkit.syntax.ScottParser;
import lamplight.testing.AgiFolder;
import lamplight.testing.AgiSample;
import lamplight.testing.Games;
import lamplight.testing.Highlighting;
import lamplight.testing.LargeGame;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class IncrementalParsingTest {
    private static final List<String> FRAGMENTS = List.of(
            "\"",
            "\\",
            "\\\n",
            "\n",
            "\n\n",
            " ",
            "#",
            ":",
            "{",
            "}",
            "$",
            "%",
            "!",
            "“",
            "\u00A0",
            "😀",
            "room ",
            "\nroom x ",
            "\nverb ",
            "\naction ",
            "\nitem ",
            "\nrule\n",
            "when ",
            "%room a\n",
            "99999999999");

    static Stream<String> samples() {
        return Stream.of("starter.sck", "last-keeper.sck", "starter.gru", "moon-is-late.gru");
    }

    private static Language languageOf(String sample) {
        return Main.languages().byExtension(new Origin(sample)).orElseThrow().language();
    }

    private static String edited(String text, Random random) {
        int start = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), start + random.nextInt(random.nextInt(6) == 0 ? 80 : 3));
        return text.substring(0, start)
                + (random.nextInt(4) == 0 ? "" : FRAGMENTS.get(random.nextInt(FRAGMENTS.size())))
                + text.substring(end);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void anEditedTreeAndItsDiagnosticsEqualThoseOfAFullParse(String sample) {
        if (sample.endsWith(".sck")) {
            compare(sample, new ScottParser());
        } else {
            compare(sample, new GruescriptParser());
        }
    }

    private static <B> void compare(String sample, BlockParser<B> parser) {
        Random random = new Random(sample.hashCode());
        Language language = languageOf(sample);
        Analyser analyser = language.newAnalyser();
        ParsedFile<B> file = ParsedFile.empty(parser);
        String text = "";
        for (int edit = 0; edit < 200; edit++) {
            text = edited(edit % 20 == 0 ? Games.sample(sample) : text, random);
            Source source = Games.source(text);
            file = file.update(source);

            assertThat(file.blocks())
                    .isEqualTo(ParsedFile.empty(parser).update(source).blocks());
            assertThat(analyser.analyse(source, Games.loader(Map.of())).diagnostics())
                    .isEqualTo(Games.analyse(language, text).diagnostics());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEditedAgiGameEqualsOneThatIsCompiledAfresh(boolean isFan, @TempDir Path temporary) throws IOException {
        Path main = isFan ? AgiSample.copyInto(temporary) : AgiSample.copyInSierrasSyntax(temporary);
        String mainName = main.getFileName().toString();
        AgiFolder folder = new AgiFolder();
        Map<String, String> originals = new TreeMap<>();
        for (Path file : Folders.list(main.getParent(), "")) {
            String name = file.getFileName().toString();
            if (name.matches("(?i).*\\.(txt|cg|h)")) {
                originals.put(name, Files.readString(file));
                folder.with(name, originals.get(name));
            }
        }
        List<String> names = List.copyOf(originals.keySet());
        Random random = new Random(Games.SEED);
        Analyser analyser = new Agi().newAnalyser();

        for (int edit = 0; edit < 200; edit++) {
            String name = names.get(random.nextInt(names.size()));
            switch (name.equals(mainName) ? 2 : random.nextInt(8)) {
                case 0 -> folder.without(name);
                case 1, 2, 3 -> folder.with(name, edited(originals.get(name), random));
                default -> folder.with(name, originals.get(name));
            }
            Analysis kept = analyser.analyse(folder.source(mainName), folder);
            Analysis fresh = folder.analyse(mainName);

            assertThat(kept.diagnostics()).isEqualTo(fresh.diagnostics());
            assertThat(kept.occurrences()).isEqualTo(fresh.occurrences());
            assertThat(kept.outline()).isEqualTo(fresh.outline());
            assertThat(kept.worldMap()).isEqualTo(fresh.worldMap());
            assertThat(kept.prose()).isEqualTo(fresh.prose());
            assertThat(kept.ownPart().orElseThrow().compiled().get())
                    .isEqualTo(fresh.ownPart().orElseThrow().compiled().get());
            Source source = kept.sources().get(random.nextInt(kept.sources().size()));
            Span caret = source.at(random.nextInt(source.text().length() + 1));
            assertThat(kept.completionsAt(caret)).isEqualTo(fresh.completionsAt(caret));
            assertThat(kept.keywordAt(caret)).isEqualTo(fresh.keywordAt(caret));
        }
    }

    @Test
    void anEditParsesOnlyTheBlockThatItTouches() {
        AtomicInteger parsed = new AtomicInteger();
        String text = LargeGame.ofLines(2000);
        var file = ParsedFile.empty((String all, int start) -> {
                    parsed.incrementAndGet();
                    return new GruescriptParser().parse(all, start);
                })
                .update(Games.source(text));
        parsed.set(0);

        file.update(Games.source(text.replace("number 25 on", "number twenty-five on")));

        assertThat(parsed).hasValue(1);
    }

    @ParameterizedTest
    @MethodSource("samples")
    @Timeout(120)
    void noTextMakesAnythingThrowOrHang(String sample) {
        Random random = new Random(sample.hashCode());
        Language language = languageOf(sample);
        List<String> words = new ArrayList<>(FRAGMENTS);
        words.addAll(List.of(Games.sample(sample).split("(?<= )|(?=\n)")));
        for (int round = 0; round < 150; round++) {
            String text = round % 2 == 0
                    ? random.ints(60, 0, words.size()).mapToObj(words::get).collect(joining())
                    : Stream.iterate(Games.sample(sample), last -> edited(last, random))
                            .skip(12)
                            .findFirst()
                            .orElseThrow();
            Analysis analysis = Games.analyse(language, text);
            Span caret = analysis.sources().get(0).at(random.nextInt(text.length() + 1));

            assertThat(analysis.diagnostics())
                    .allMatch(problem -> problem.span().end() <= text.length());
            assertThat(analysis.completionsAt(caret).start()).isBetween(0, caret.start());
            assertThat(analysis.occurrences()).allMatch(name -> name.span().end() <= text.length());
            assertThat(MapDrawer.draw(analysis.worldMap()).spots())
                    .hasSameSizeAs(analysis.worldMap().rooms());
            assertThat(Highlighting.of(language, text).size()).isLessThanOrEqualTo(text.length());
            analysis.keywordAt(caret)
                    .ifPresent(found -> assertThat(found.span().touches(caret)).isTrue());
            analysis.game()
                    .ifPresent(game -> assertThat(Games.play((TurnBasedGame) game, "wait")
                                    .scene()
                                    .room())
                            .isNotNull());
        }
    }
}
