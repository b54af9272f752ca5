package lamplight.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.swing.JMenuItem;
import lamplight.Main;
import lamplight.files.DataFolder;
import lamplight.ide.editor.CodeArea;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.Theme;
import lamplight.testing.TestScreen;
import org.assertj.swing.core.BasicComponentFinder;
import org.assertj.swing.core.ComponentFinder;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;

/** An IDE on the tests' screen, with unsaved edits in a file and in an untitled tab, that waits to be killed. */
final class IdeProcess {
    static final String TYPED = "# precious\n";

    static final String READY = "typed";

    private IdeProcess() {}

    public static void main(String[] arguments) throws Exception {
        TestScreen.require();
        Ide ide = GuiActionRunner.execute(() -> {
            Theme.install();
            Theme.LIGHT.apply();
            Ide started = new Ide(
                    Main.plugins(), new DataFolder(Path.of(arguments[0])), new Settings(Map.of()), address -> {});
            Runtime.getRuntime().addShutdownHook(started.newShutdownHook());
            started.show(List.of(Path.of(arguments[1])), true);
            return started;
        });
        ComponentFinder finder = BasicComponentFinder.finderWithCurrentAwtHierarchy();
        JMenuItem newGame = finder.findByName("New Gruescript Game", JMenuItem.class, false);
        GuiActionRunner.execute(() -> newGame.doClick());
        Pause.pause(new Condition("two tabs") {
            @Override
            public boolean test() {
                return finder.findAll(CodeArea.class::isInstance).size() == 2;
            }
        });
        finder.findAll(CodeArea.class::isInstance)
                .forEach(area -> GuiActionRunner.execute(() -> ((CodeArea) area).insert(TYPED, 0)));
        System.out.println(READY);
        ide.awaitClose();
    }
}
