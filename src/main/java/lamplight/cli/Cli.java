package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lamplight.files.DataFolder;
import lamplight.files.Product;
import lamplight.files.VersionStore;
import lamplight.language.Languages;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The command line. Without a subcommand it opens the IDE, of which it knows only how to ask for it. */
@Command(
        name = "lamplight",
        description = "An IDE for text adventures. Without a command, opens the files in its window.")
public final class Cli implements Callable<Integer> {
    /** Opens the IDE's window. */
    public interface WindowOpener {
        /** Returns false if there is no display to open it on. */
        boolean open(List<Path> files);
    }

    private final Context context;
    private final WindowOpener window;

    @Parameters(paramLabel = "FILE", description = "Games to open.")
    private List<Path> files = List.of();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean helpWanted;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean versionWanted;

    public Cli(Languages languages, Terminal terminal, DataFolder data, WindowOpener window) {
        this.context = new Context(languages, terminal, new VersionStore(data));
        this.window = window;
    }

    /** Runs a command, and returns its exit status. */
    public int run(String... arguments) {
        Terminal terminal = context.terminal();
        try {
            // A double click passes whole paths or nothing, and should not wait while the parser is built.
            if (Stream.of(arguments).map(File::new).allMatch(file -> file.isAbsolute() && file.isFile())) {
                files = Stream.of(arguments).map(Path::of).toList();
                return call();
            }
            return newParser().execute(arguments);
        } catch (Failure | RuntimeException e) {
            return report(e, terminal);
        } catch (OutOfMemoryError | StackOverflowError e) {
            return report(
                    new Failure(
                            Failure.BAD_USAGE, "There is not enough memory to " + String.join(" ", arguments) + "."),
                    terminal);
        } finally {
            terminal.out().flush();
        }
    }

    private CommandLine newParser() {
        Terminal terminal = context.terminal();
        CommandLine parser = new CommandLine(this)
                .addSubcommand(new CheckCommand(context))
                .addSubcommand(new CompileCommand(context))
                .addSubcommand(new DecompileCommand(context))
                .addSubcommand(new PlayCommand(context))
                .addSubcommand(new MapCommand(context))
                .addSubcommand(new TestCommand(context))
                .addSubcommand(new ExploreCommand(context))
                .addSubcommand(new PlotCommand(context))
                .addSubcommand(new ExportCommand(context))
                .addSubcommand(new ProseCommand(context))
                .registerConverter(Path.class, Cli::pathOf)
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal));
        parser.getCommandSpec().version("Lamplight " + Product.version());
        return parser;
    }

    private static Path pathOf(String argument) {
        try {
            return Path.of(argument);
        } catch (InvalidPathException e) {
            // That is what Windows hands to Java's own launcher for a letter that its code page lacks.
            String advice = argument.contains("?")
                    ? " If letters were lost from it, use the installed Lamplight, or run this from inside the folder."
                    : "";
            throw new CommandLine.TypeConversionException(Wording.quote(argument) + " is not a file name." + advice);
        }
    }

    @Override
    public Integer call() throws Failure {
        if (!window.open(files)) {
            throw new Failure(
                    Failure.BAD_USAGE,
                    "There is no display to open the window on. For the commands that need none, see lamplight --help.");
        }
        return 0;
    }

    static int report(Exception failure, Terminal terminal) {
        boolean expected = failure instanceof Failure || failure instanceof UnreadableException;
        terminal.out().flush();
        terminal.err()
                .println("lamplight: "
                        + (expected ? failure.getMessage() : "Something went wrong inside Lamplight: " + failure));
        return failure instanceof Failure known ? known.status() : Failure.BAD_USAGE;
    }
}
