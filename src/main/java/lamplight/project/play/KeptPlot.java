package lamplight.project.play;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.files.RecoveryStore;
import lamplight.language.Analysis;
import lamplight.language.parsing.PlotMarks;
import lamplight.language.play.Renaming;
import lamplight.language.play.Rules;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Step;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.playtest.plot.DeadEnd;
import lamplight.playtest.plot.Plot;
import lamplight.playtest.win.WinChoice;
import lamplight.project.walkthroughs.WalkthroughTexts;
import lamplight.text.Origin;
import lamplight.text.Source;

/**
 * A plot, with what it takes to follow the game's edits and to tell whether it still holds.
 *
 * @param sources the text that was plotted, with the main file first
 * @param premises a fingerprint of what it rests on besides that text
 * @param renamedCommands what renames have since made of the commands in its routes
 */
public record KeptPlot(Plot plot, List<Source> sources, String premises, Map<String, String> renamedCommands) {
    /** The game's rules, and any walkthrough that could say what the win is. This plays the walkthroughs. */
    static String premisesOf(TurnBasedGame game, List<Source> sources, Map<String, Walkthrough> walkthroughs) {
        StringBuilder premises = new StringBuilder(game.rules().map(Rules::word).orElse(""));
        if (WinChoice.of(game, sources, Map.of()).isGuess()) {
            walkthroughs.forEach((name, walkthrough) -> {
                if (!WinChoice.of(game, sources, Map.of(name, walkthrough)).isGuess()) {
                    Walkthrough steps = Walkthrough.withoutOutput(walkthrough.seed(), walkthrough.steps());
                    premises.append(name).append(WalkthroughFormat.write(steps));
                }
            });
        }
        return RecoveryStore.fingerprint(premises.toString());
    }

    boolean holdsFor(Analysis analysis, WalkthroughTexts walkthroughs) {
        return PlotMarks.differOnlyInMarks(sources, analysis.sources())
                && analysis.game().orElse(null) instanceof TurnBasedGame game
                && premises.equals(premisesOf(game, analysis.sources(), walkthroughs.byName()));
    }

    /** The plot with its links in a later version of the text, whose files may have been moved or saved under other names. */
    Plot linkedTo(List<Source> now) {
        List<Source> moved = IntStream.range(0, sources.size())
                .mapToObj(position -> new Source(
                        originAmong(now, position), sources.get(position).text()))
                .toList();
        return PlotJson.read(PlotJson.write(plot, sources), moved).movedTo(now);
    }

    private Origin originAmong(List<Source> now, int position) {
        Origin former = sources.get(position).origin();
        boolean hasStayed = now.stream().anyMatch(source -> source.origin().equals(former));
        boolean hasSuccessor = position == 0 || now.size() == sources.size();
        return hasSuccessor && !hasStayed ? now.get(position).origin() : former;
    }

    /** A command of one of its routes, by today's names. */
    String today(String command) {
        return renamedCommands.getOrDefault(command, command);
    }

    public KeptPlot renamed(List<Renaming> renamings) {
        Map<String, String> renamed = new TreeMap<>();
        Stream.concat(
                        plot.win().map(Plot.Win::commands).stream(),
                        plot.deadEnds().stream().map(DeadEnd::commands))
                .flatMap(List::stream)
                .forEach(command -> renamed.put(
                        command,
                        new Step.Command(today(command)).renamed(renamings).describe()));
        renamed.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        return new KeptPlot(plot, sources, premises, renamed);
    }
}
