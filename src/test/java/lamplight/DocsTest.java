package lamplight;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.files.Product;
import lamplight.files.Sample;
import lamplight.gruescript.Gruescript;
import lamplight.gruescript.analysis.BuiltIns;
import lamplight.gruescript.syntax.ColourArea;
import lamplight.gruescript.syntax.Phrase;
import lamplight.ide.help.ManualPage;
import lamplight.language.Analysis;
import lamplight.language.Keyword;
import lamplight.language.Language;
import lamplight.playtest.Timeline;
import lamplight.scottkit.ScottKit;
import lamplight.testing.AgiFolder;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual says what the program does. */
class DocsTest {
    private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w+)( continued)?\n(.*?)^```$");
    private static final Pattern LINK = Pattern.compile("]\\(([^)]+)\\)");

    private static final Map<String, String> PICTURES = Map.of("cover.png", "", "art/yard.png", "", "art/well.png", "");

    record Example(String page, String extension, String text) {
        @Override
        public String toString() {
            return page + ": " + text.lines().findFirst().orElseThrow();
        }
    }

    static Stream<Example> examples() {
        return ManualPage.all().stream().flatMap(page -> examplesIn(page.file()).stream());
    }

    private static List<Example> examplesIn(String page) {
        List<Example> examples = new ArrayList<>();
        String text = "";
        for (MatchResult fenced : FENCED.matcher(read(page)).results().toList()) {
            text = (fenced.group(2) == null ? "" : text) + fenced.group(3);
            examples.add(new Example(page, fenced.group(1), text));
        }
        return examples;
    }

    private static String read(String page) {
        return Product.text("docs/" + page).replace("\\|", "|");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleCompilesWithoutAWarning(Example example) {
        Analysis analysis =
                switch (example.extension()) {
                    case "sck" -> Games.analyse(new ScottKit(), example.text(), PICTURES);
                    case "gru" -> Games.analyse(new Gruescript(), example.text(), PICTURES);
                    case "lgc" ->
                        new AgiFolder().with("logic0.txt", example.text()).analyse("logic0.txt");
                    case "cg" -> new AgiFolder().with("RM0.CG", example.text()).analyse("RM0.CG");
                    default -> throw new AssertionError("No language has the extension " + example.extension());
                };

        assertThat(Games.problems(analysis)).isEmpty();
        assertThat(analysis.game()).isPresent();
    }

    @Test
    void theFirstGameCanBeWonAsItsPageSays() {
        List<Example> steps = examplesIn("first-game.md");
        String finished = steps.get(steps.size() - 1).text();

        Timeline play =
                Games.play(Games.build(new Gruescript(), finished), "go north", "take mallet", "go south", "ring bell");

        assertThat(Games.said(play)).contains("You caught the ferry");
        assertThat(play.isOver()).isTrue();
    }

    static List<Language> languages() {
        return Main.languages().all();
    }

    @ParameterizedTest
    @MethodSource("languages")
    void aReferenceHasEveryKeywordWithItsHelp(Language language) {
        String name = language.name().toLowerCase(Locale.ROOT);
        String page = ManualPage.all().stream()
                .map(ManualPage::file)
                .filter(file -> file.startsWith(name))
                .map(DocsTest::read)
                .collect(joining());

        for (Keyword keyword : language.keywords()) {
            assertThat(page.lines())
                    .as(keyword.signature())
                    .anyMatch(row -> row.contains("`" + keyword.signature() + "`")
                            && row.contains(keyword.help())
                            && keyword.aliases().stream().allMatch(row::contains));
        }
    }

    @Test
    void theGruescriptReferenceHasEveryNameThatTheEngineKnows() {
        String page = read("gruescript.md");

        ColourArea.BY_WORD.keySet().forEach(area -> assertThat(page).contains("`" + area + "`"));
        Phrase.BY_WORD.forEach((key, phrase) -> assertThat(page).contains("`" + key + "` | " + phrase.english()));
        Stream.of(BuiltIns.TAGS, BuiltIns.VARIABLES, BuiltIns.PROPERTIES)
                .forEach(table ->
                        table.forEach((name, meaning) -> assertThat(page).contains("`" + name + "` | " + meaning)));
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
        ManualPage.all().forEach(page -> pages.add(Path.of("docs", page.file())));

        for (Path page : pages) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .forEach(
                            link -> assertThat(page.resolveSibling(link.group(1).replaceFirst("#.*", "")))
                                    .exists());
        }
    }

    @Test
    void aSampleOfManyFilesListsThemAll() throws IOException {
        for (Sample sample : Sample.all()) {
            Path main = Path.of("samples", sample.file());
            assertThat(main).exists();
            if (!sample.companions().isEmpty()) {
                try (Stream<Path> files = Files.list(main.getParent())) {
                    assertThat(files.filter(file -> !file.equals(main))
                                    .map(file -> file.getFileName().toString()))
                            .containsExactlyInAnyOrderElementsOf(sample.companions());
                }
            }
        }
    }
}
