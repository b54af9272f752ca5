package lamplight;

import java.util.List;
import lamplight.agi.Agi;
import lamplight.cli.Cli;
import lamplight.cli.Terminal;
import lamplight.cli.Utf8Restart;
import lamplight.files.DataFolder;
import lamplight.gruescript.Gruescript;
import lamplight.ide.Launcher;
import lamplight.ide.play.Plugin;
import lamplight.ide.play.agi.AgiPlayView;
import lamplight.ide.play.gruescript.GruescriptPlayView;
import lamplight.ide.play.scottkit.ScottPlayView;
import lamplight.language.Languages;
import lamplight.scottkit.ScottKit;

/** Starts Lamplight. */
public final class Main {
    private Main() {}

    /** Where languages are registered. The views are behind lambdas, so that the command line loads no Swing. */
    public static List<Plugin> plugins() {
        return List.of(
                Plugin.inTurns(new ScottKit(), context -> new ScottPlayView(context)),
                Plugin.inTurns(new Gruescript(), context -> new GruescriptPlayView(context)),
                Plugin.inRealTime(new Agi(), context -> new AgiPlayView(context)));
    }

    public static Languages languages() {
        return new Languages(plugins().stream().map(Plugin::language).toList());
    }

    public static void main(String[] arguments) {
        System.exit(Utf8Restart.runIfNeeded().orElseGet(() -> run(arguments)));
    }

    private static int run(String[] arguments) {
        DataFolder data = DataFolder.ofUser();
        return new Cli(
                        languages(),
                        Terminal.standard(),
                        data,
                        files -> Launcher.of(plugins(), data).run(files))
                .run(arguments);
    }
}
