package lamplight.ide.play;

import java.util.Optional;
import java.util.function.Predicate;
import lamplight.ide.Shell;
import lamplight.language.OutlineEntry;
import lamplight.language.SymbolKind;

/** What a play view works with. */
public record PlayContext(PlayController controller, Shell shell) {
    /** Only for while a game is being played. */
    public SavedGameFiles savedGames() {
        return new SavedGameFiles(
                shell, controller.play().get().orElseThrow().built().document(), controller);
    }
    /** Goes to the first declaration of the running game that passes a test, if there is one. */
    public boolean showDeclaration(SymbolKind.Role role, Predicate<OutlineEntry> test) {
        Optional<OutlineEntry> found = controller.play().get().stream()
                .flatMap(play -> play.built().analysis().outline().stream())
                .filter(entry -> entry.kind().role() == role && test.test(entry))
                .findFirst();
        found.ifPresent(entry -> shell.editors().show(entry.head()));
        return found.isPresent();
    }

    public void showRoom() {
        controller
                .play()
                .get()
                .ifPresent(play -> showDeclaration(
                        SymbolKind.Role.PLACE,
                        entry -> entry.label().equals(play.state().place())));
    }
}
