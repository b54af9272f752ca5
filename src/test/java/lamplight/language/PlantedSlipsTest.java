package lamplight.language;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lamplight.files.TextFiles;
import lamplight.gruescript.Gruescript;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Plants slips in whole games, one at a time, and counts those that bring a new problem on their own line. */
class PlantedSlipsTest {
    private static final List<String> SAMPLES =
            List.of("moon-is-late.gru", "starter.gru", "last-keeper.sck", "starter.sck");
    private static final Pattern FIRST_LINE =
            Pattern.compile("(?m)^(?:(?:room|item) \\S+ \"[^\"]*\"|(?:room|thing) (?:.*\\\\\\n)*).*\\n");
    private static final double ENOUGH = 0.95;

    private final Map<Slip, Integer> planted = new EnumMap<>(Slip.class);
    private final List<Slip.Planted> missed = new ArrayList<>();

    @Test
    void nearlyEverySlipInTheSamplesIsCaught() {
        SAMPLES.forEach(name -> plantIn(new Source(new Origin(name), Games.sample(name))));

        assertThat(planted).containsOnlyKeys(Slip.values());
        assertThat(shareCaught()).as(this::report).isGreaterThanOrEqualTo(ENOUGH);
        planted.forEach(
                (kind, count) -> assertThat(missedOf(kind)).as(this::report).isLessThanOrEqualTo(count / 10));
    }

    @Test
    void aLostFirstLineInASampleIsOneProblemThatSaysSo() {
        for (String name : SAMPLES) {
            Map<String, List<String>> problems = problemsOfLostLines(new Source(new Origin(name), Games.sample(name)));

            assertThat(problems)
                    .isNotEmpty()
                    .allSatisfy((line, own) -> assertThat(own).as(line).hasSizeLessThan(2));
            assertThat(problems.values().stream().flatMap(List::stream))
                    .allMatch(problem -> problem.contains("missing") || problem.startsWith("There is no "));
        }
    }

    /** Prints the figures for any game: {@code mvn test -Dtest=PlantedSlipsTest -Dgame=FILE}. */
    @Test
    @EnabledIfSystemProperty(named = "game", matches = ".+")
    void nearlyEverySlipInAnotherGameIsCaught() throws UnreadableException {
        Source game = TextFiles.readSource(Path.of(System.getProperty("game")));
        plantIn(game);
        Map<String, List<String>> lost = problemsOfLostLines(game);
        System.out.println(report());
        System.out.println("Lost first lines, by how many problems each brings: "
                + lost.values().stream().collect(groupingBy(List::size, Collectors.counting())));
        lost.forEach((line, problems) -> {
            if (problems.size() != 1) {
                System.out.println("  " + line + ": " + problems);
            }
        });

        assertThat(shareCaught()).isGreaterThanOrEqualTo(ENOUGH);
    }

    private void plantIn(Source game) {
        Analyser analyser = analyserFor(game);
        List<Diagnostic> before = problemsOf(game.text(), analyser);
        Random random = new Random(Games.SEED);
        for (Slip kind : Slip.values()) {
            for (Slip.Planted slip : kind.plantIn(game, random)) {
                planted.merge(kind, 1, Integer::sum);
                boolean isCaught = problemsOf(slip.text(), analyser).stream()
                        .filter(problem ->
                                kind == Slip.NO_LIGHT_SOURCE || problem.span().line() == slip.line())
                        .anyMatch(problem -> isNew(problem, before));
                if (!isCaught) {
                    missed.add(slip);
                }
            }
        }
    }

    private static Map<String, List<String>> problemsOfLostLines(Source game) {
        Analyser analyser = analyserFor(game);
        List<Diagnostic> before = problemsOf(game.text(), analyser);
        Map<String, List<String>> problems = new LinkedHashMap<>();
        FIRST_LINE.matcher(game.text()).results().forEach(line -> {
            String text = new StringBuilder(game.text())
                    .delete(line.start(), line.end())
                    .toString();
            problems.put(
                    line.group().strip(),
                    problemsOf(text, analyser).stream()
                            .filter(problem -> isNew(problem, before))
                            .map(Diagnostic::message)
                            .toList());
        });
        return problems;
    }

    private static boolean isNew(Diagnostic problem, List<Diagnostic> before) {
        return before.stream().noneMatch(old -> old.message().equals(problem.message()));
    }

    private static Analyser analyserFor(Source game) {
        return (game.origin().extension().equals("gru") ? new Gruescript() : new ScottKit()).newAnalyser();
    }

    private static List<Diagnostic> problemsOf(String text, Analyser analyser) {
        return analyser.analyse(Games.source(text), Games.loader(Map.of())).diagnostics();
    }

    private long missedOf(Slip kind) {
        return missed.stream().filter(slip -> slip.kind() == kind).count();
    }

    private int total() {
        return planted.values().stream().mapToInt(Integer::intValue).sum();
    }

    private double shareCaught() {
        return 1 - (double) missed.size() / total();
    }

    private String report() {
        StringBuilder report = new StringBuilder("Caught %d of %d%n".formatted(total() - missed.size(), total()));
        planted.forEach(
                (kind, count) -> report.append("  %s: %d of %d%n".formatted(kind, count - missedOf(kind), count)));
        missed.forEach(slip -> report.append("  Missed %s%n".formatted(slip)));
        return report.toString();
    }
}
