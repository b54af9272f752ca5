package installer.tasks;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import lamplight.Main;
import lamplight.cli.Cli;
import lamplight.cli.ResultStream;
import lamplight.cli.Terminal;
import lamplight.files.DataFolder;
import lamplight.files.Product;

/** Runs the short commands on the samples, in the folder that it is given, so that Java can note what they load. */
public final class CommandTraining {
    private CommandTraining() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        String scottKit = copySample("last-keeper.sck", folder).toString();
        String gruescript = copySample("moon-is-late.gru", folder).toString();
        String faulty = Files.writeString(folder.resolve("faulty.sck"), "room hall \"hall\"\n  exit up hal\n")
                .toString();
        String compiled = folder.resolve("compiled.dat").toString();
        copySample("last-keeper.win.walkthrough", folder);
        copySample("moon-is-late.win.walkthrough", folder);

        run(folder, 1, "check", scottKit, gruescript, faulty);
        run(folder, 0, "compile", scottKit, "-o", compiled);
        run(folder, 0, "decompile", compiled);
        run(folder, 0, "test", scottKit, gruescript);
        run(folder, 0, "play", scottKit);
        Main.main(new String[] {"compile", scottKit, "-o", compiled});
    }

    static Path copySample(String name, Path folder) throws IOException {
        return Files.write(folder.resolve(name), Product.bytes("samples/" + name));
    }

    private static void run(Path folder, int expected, String... arguments) {
        Terminal quiet = new Terminal(
                new BufferedReader(new StringReader("look\n")),
                new ResultStream(new ByteArrayOutputStream()),
                System.err,
                false);
        int status =
                new Cli(Main.languages(), quiet, new DataFolder(folder.resolve("data")), files -> false).run(arguments);
        if (status != expected) {
            throw new IllegalStateException(String.join(" ", arguments) + " ended with status " + status);
        }
    }
}
