package lamplight.ide.play;

import java.util.Optional;
import java.util.function.Predicate;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.workspace.Navigator;
import lamplight.language.OutlineEntry;
import lamplight.language.SymbolKind;
import lamplight.project.GameProject;
import lamplight.project.play.PlayController;

/** What a play view works with. */
public record PlayContext(
        GameProject game, Navigator navigator, StatusMessages status, SavedGameFiles savedGames, Settings settings) {
    public PlayController controller() {
        return game.controller();
    }

    /** Goes to the first declaration of the running game that passes a test, if there is one. */
    public boolean showDeclaration(SymbolKind.Role role, Predicate<OutlineEntry> test) {
        Optional<OutlineEntry> found = controller().play().get().stream()
                .flatMap(play -> play.built().analysis().outline().stream())
                .filter(entry -> entry.kind().role() == role && test.test(entry))
                .findFirst();
        found.ifPresent(entry -> navigator.show(entry.head()));
        return found.isPresent();
    }

    public void showRoom() {
        controller()
                .play()
                .get()
                .ifPresent(play -> showDeclaration(
                        SymbolKind.Role.PLACE,
                        entry -> entry.label().equals(play.state().place())));
    }
}
