package lamplight.project.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.IntStream;
import lamplight.files.DataFolder;
import lamplight.language.PuzzleChart;
import lamplight.playtest.plot.DeadEnd;
import lamplight.playtest.plot.Plot;
import lamplight.playtest.plot.WinPick;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotStoreTest {
    private static final UUID GAME = new UUID(1, 2);
    private static final Source MAIN = new Source(new Origin("cave.gru"), "game Cave\nverb eat\n  hide $this\n");
    private static final Source PART = new Source(new Origin("end.gru"), "verb leave\n  die Café at last\n");

    @TempDir
    Path folder;

    private PlotStore store() {
        return new PlotStore(new DataFolder(folder));
    }

    private Path file() {
        return new DataFolder(folder).plots().resolve(GAME + ".json");
    }

    private static KeptPlot plot() {
        Optional<Span> eating = Optional.of(MAIN.span(10, 18));
        Optional<Span> leaving = Optional.of(PART.span(0, 10));
        WinPick ending = new WinPick("Café at last", leaving);
        Plot plot = new Plot(
                7,
                Optional.of(new Plot.Win(ending, "*** Café at last ***", List.of("take bread", "leave"))),
                "only a guess",
                Optional.of("Nothing says which ending wins."),
                List.of(ending, new WinPick("Ouch", Optional.empty())),
                List.of(
                        new DeadEnd(
                                List.of("eat bread"), OptionalLong.of(3), Optional.empty(), "It is gone.", eating, 1),
                        new DeadEnd(List.of(), OptionalLong.empty(), Optional.of("unsure"), "", Optional.empty(), 1)),
                false,
                2,
                new PuzzleChart(
                        List.of(new PuzzleChart.Step(1, "leave", List.of("go"), true, "cave", List.of(), leaving)),
                        List.of(new PuzzleChart.Mistake("eat bread", 1, true, false, eating))),
                Map.of(1, "the door is open"));
        return new KeptPlot(plot, List.of(MAIN, PART), "premises", Map.of("eat bread", "eat loaf"));
    }

    private static void assertIsThePlot(Optional<KeptPlot> read) {
        assertThat(read.orElseThrow()).usingRecursiveComparison().isEqualTo(plot());
    }

    @Test
    void aPlotComesBackWhole() throws IOException {
        store().write(GAME, plot());

        assertIsThePlot(store().read(GAME));
    }

    @Test
    void theFirstFormatStillOpens() throws IOException {
        Files.createDirectories(file().getParent());
        Files.copy(Path.of("src/test/resources/lamplight/plot-format-1.json"), file());

        assertIsThePlot(store().read(GAME));
    }

    @Test
    void aFileThatIsCutShortOrChangedOrLaterIsPassedOver() throws IOException {
        store().write(GAME, plot());
        String whole = Files.readString(file());
        List<String> unusable = new ArrayList<>(List.of(
                whole.replace("\"format\":1", "\"format\":2"),
                whole.replace("\"isExhaustive\":false", "\"isExhaustive\":true"),
                "{\"format\":1}",
                "[]",
                "null"));
        IntStream.range(0, 10).forEach(tenths -> unusable.add(whole.substring(0, whole.length() * tenths / 10)));

        for (String text : unusable) {
            Files.writeString(file(), text);
            assertThat(store().read(GAME)).as(text).isEmpty();
        }
    }
}
