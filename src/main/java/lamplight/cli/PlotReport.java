package lamplight.cli;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.List;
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
            @Nullable String place) {}

    private record Step(int id, String command, List<Integer> needs) {}

    private record Summary(
            @Nullable Win win, List<Stuck> deadEnds, boolean safe, List<Step> steps, long seed, boolean exhausted) {}

    private PlotReport() {}

    static String asJson(Plot plot) {
        Summary summary = new Summary(
                plot.win()
                        .map(win -> new Win(
                                win.text(), win.commands(), plot.choice().isGuess()))
                        .orElse(null),
                plot.deadEnds().stream()
                        .map(end -> new Stuck(
                                end.commands(),
                                end.isCertain(),
                                end.isCertain()
                                        ? end.why()
                                        : end.why() + " " + Wording.capitalise(end.certainty()) + ".",
                                end.isIntended(),
                                end.source().map(Span::place).orElse(null)))
                        .toList(),
                plot.isSafe(),
                plot.chart().steps().stream()
                        .map(step -> new Step(step.id(), step.command(), step.needs()))
                        .toList(),
                plot.seed(),
                plot.isExhaustive());
        return new GsonBuilder().disableHtmlEscaping().serializeNulls().create().toJson(summary) + "\n";
    }

    static String asText(Plot plot) {
        List<String> lines = new ArrayList<>(List.of(plot.summary()));
        plot.win().ifPresent(win -> {
            lines.add("\n" + plot.choice().describe(win.words()));
            lines.add(route(win.commands()));
        });
        if (plot.endings().size() > plot.win().stream().count()
                && (plot.win().isEmpty() || plot.choice().isGuess())) {
            lines.add("\nThe endings in the source, which --win can pick by some of their words:");
            plot.endings().forEach(words -> lines.add("  " + Wording.excerpt(words, 100)));
        }
        for (DeadEnd end : plot.deadEnds()) {
            lines.add("\n" + (end.isIntended() ? "Intended dead end" : "Dead end")
                    + end.source().map(span -> " at " + span.place()).orElse("") + " (" + end.certainty() + ")");
            lines.add("  " + end.why());
            lines.add(route(end.commands()));
        }
        if (plot.win().isPresent()) {
            lines.add("\nThe steps that the win needs:");
            plot.chart().steps().forEach(step -> lines.add(describe(step)));
            lines.add("\nRoutes replay with --seed " + plot.seed() + ".");
        }
        return String.join("\n", lines) + "\n";
    }

    private static String route(List<String> commands) {
        return "  " + Wording.count(commands.size(), "turn") + ": " + String.join(", ", commands);
    }

    private static String describe(PuzzleChart.Step step) {
        List<String> needs = step.needs().stream().map(String::valueOf).toList();
        return "  " + step.id() + ". " + step.command()
                + (needs.isEmpty() ? "" : ", after " + Wording.list(needs, "and"));
    }
}
