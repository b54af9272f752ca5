package lamplight;

import java.util.List;
import lamplight.cli.Cli;
import lamplight.cli.Terminal;
import lamplight.language.Languages;
import lamplight.scottkit.ScottKit;

/** Starts Lamplight. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Languages languages = new Languages(List.of(new ScottKit()));
        System.exit(new Cli(languages, Terminal.standard(), files -> false).run(arguments));
    }
}
