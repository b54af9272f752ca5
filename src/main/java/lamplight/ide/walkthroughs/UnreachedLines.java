package lamplight.ide.walkthroughs;

import java.util.List;
import lamplight.ide.workspace.Workspace;
import lamplight.project.GameProject;
import lamplight.project.walkthroughs.WalkthroughRunner;
import lamplight.tasks.Property;
import lamplight.text.Span;

/** Marks in the gutter what none of the active game's walkthroughs reaches. */
public final class UnreachedLines {
    private UnreachedLines() {}

    public static void follow(Workspace workspace, Property<List<Span>> marked) {
        Runnable mark = () -> marked.set(workspace
                .activeGame()
                .get()
                .map(GameProject::walkthroughs)
                .filter(walkthroughs -> walkthroughs.showsUnreached().get())
                .flatMap(walkthroughs -> walkthroughs.results().get())
                .map(WalkthroughRunner.Results::unreached)
                .orElse(List.of()));
        workspace.activeGame().onChange(mark);
        workspace.games().opened().listen(game -> {
            game.walkthroughs().showsUnreached().onChange(mark);
            game.walkthroughs().results().onChange(mark);
        });
    }
}
