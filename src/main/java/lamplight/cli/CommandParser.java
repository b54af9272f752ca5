package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import lamplight.files.Product;
import lamplight.text.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** Reads any command line, and gives its help and its complaints. */
@Command(
        name = "lamplight",
        description = "An IDE for text adventures. Without a command, opens the files in its window.")
final class CommandParser implements Callable<Integer> {
    private final Context context;
    private final Cli.WindowOpener window;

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

    CommandParser(Context context, Cli.WindowOpener window) {
        this.context = context;
        this.window = window;
    }

    /** Returns the exit status. */
    int execute(List<String> arguments) {
        Terminal terminal = context.terminal();
        CommandLine parser = new CommandLine(this);
        subcommandsFor(arguments).forEach(parser::addSubcommand);
        parser.registerConverter(Path.class, CommandParser::pathOf)
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                .setExecutionExceptionHandler((failure, command, parsed) -> Cli.report(failure, terminal));
        parser.getCommandSpec().version("Lamplight " + Product.version());
        return parser.execute(arguments.toArray(String[]::new));
    }

    /** Each takes time to set up, so one that is named first is the only one. */
    private List<Callable<Integer>> subcommandsFor(List<String> arguments) {
        List<Callable<Integer>> all = List.of(
                new CheckCommand(context),
                new CompileCommand(context),
                new DecompileCommand(context),
                new PlayCommand(context),
                new MapCommand(context),
                new TestCommand(context),
                new ExploreCommand(context),
                new PlotCommand(context),
                new ExportCommand(context),
                new ProseCommand(context));
        List<Callable<Integer>> named = all.stream()
                .filter(command -> arguments.indexOf(
                                command.getClass().getAnnotation(Command.class).name())
                        == 0)
                .toList();
        return named.isEmpty() ? all : named;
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
        return Cli.open(window, files);
    }
}
