package lamplight.cli;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import lamplight.language.PuzzleChart;
import lamplight.playtest.plot.DeadEnd;
import lamplight.playtest.plot.Plot;
import lamplight.text.Span;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/** What {@code plot} prints. */
final class PlotReport {
    private record Win(String text, List<String> commands, boolean guessed) {}

    private record Stuck(
            List<String> commands,
            boolean certain,
            String why,
            boolean intended,
            @Nullable String place,
            @Nullable Long seed) {}

    private record Step(int id, String command, List<Integer> needs, List<String> alternatives, boolean certain) {}

    private record Summary(
            @Nullable Win win,
            List<Stuck> deadEnds,
            boolean safe,
            List<Step> steps,
            long seed,
            boolean exhausted,
            @Nullable String doubt,
            List<Stuck> withOtherDice) {}

    private PlotReport() {}

    static String asJson(Plot plot) {
        Predicate<DeadEnd> replays =
                end -> !end.commands().isEmpty() && end.seed().equals(OptionalLong.of(plot.seed()));
        Summary summary = new Summary(
                plot.win()
                        .map(win ->
                                new Win(win.text(), win.commands(), plot.doubt().isPresent()))
                        .orElse(null),
                plot.deadEnds().stream().filter(replays).map(PlotReport::plain).toList(),
                plot.isSafe(),
                plot.chart().steps().stream()
                        .map(step -> new Step(
                                step.id(),
                                step.command(),
                                step.needs(),
                                step.alternatives(),
                                step.isCertain() && plot.doubt().isEmpty()))
                        .toList(),
                plot.seed(),
                plot.isExhaustive(),
                plot.doubt().orElse(null),
                plot.deadEnds().stream()
                        .filter(replays.negate())
                        .map(PlotReport::plain)
                        .toList());
        return new GsonBuilder().disableHtmlEscaping().serializeNulls().create().toJson(summary) + "\n";
    }

    private static Stuck plain(DeadEnd end) {
        return new Stuck(
                end.commands(),
                end.isCertain(),
                end.why()
                        + end.caveat()
                                .map(caveat -> " (" + Wording.capitalise(caveat) + ".)")
                                .orElse(""),
                end.isIntended(),
                end.source().map(Span::place).orElse(null),
                end.seed().isPresent() ? Long.valueOf(end.seed().getAsLong()) : null);
    }

    static String asText(Plot plot) {
        List<String> lines = new ArrayList<>(List.of(plot.summary()));
        plot.win().ifPresent(win -> {
            lines.add("\nThe win is " + plot.reason());
            lines.add("  " + Wording.count(win.commands().size(), "turn") + ": "
                    + Wording.withRepeatsCounted(win.commands()));
        });
        if (!plot.endings().isEmpty()
                && (plot.doubt().isPresent() || (plot.win().isEmpty() && plot.isExhaustive()))) {
            lines.add("\n"
                    + plot.doubt()
                            .filter(doubt -> plot.win().isPresent())
                            .map(doubt -> doubt + " ")
                            .orElse("")
                    + "Which is the win? Write \"#: win\" above its line, or give some of its words to --win.");
            plot.endings()
                    .forEach(ending -> lines.add("  "
                            + ending.place().map(span -> span.place() + ": ").orElse("")
                            + Wording.excerpt(ending.words(), 100)));
        }
        for (DeadEnd end : plot.deadEnds()) {
            lines.add("\n" + (end.isIntended() ? "Intended dead end" : "Dead end")
                    + end.source().map(span -> " at " + span.place()).orElse("") + " (" + end.certainty() + ")");
            lines.add("  " + end.why());
            lines.add("  " + end.describeRoute(plot.seed()));
        }
        if (plot.win().isPresent()) {
            lines.add(
                    plot.isExhaustive()
                            ? "\nThe steps that the win needs:"
                            : "\nSteps that the win needs, though there may be more:");
            plot.chart().steps().forEach(step -> lines.add(describe(step)));
            lines.add("\nRoutes replay with --seed " + plot.seed() + ".");
        }
        return String.join("\n", lines) + "\n";
    }

    private static String describe(PuzzleChart.Step step) {
        List<String> needs = step.needs().stream().map(String::valueOf).toList();
        return "  " + step.id() + ". " + step.describe() + (step.isCertain() ? "" : " (likely)")
                + (needs.isEmpty() ? "" : ", after " + Wording.list(needs, "and"));
    }
}
