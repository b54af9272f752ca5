package lamplight.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import lamplight.files.DataFolder;
import lamplight.files.FileFailures;
import lamplight.files.VersionStore;
import lamplight.language.Languages;
import lamplight.text.UnreadableException;

/** The command line. Without a subcommand it opens the IDE, of which it knows only how to ask for it. */
public final class Cli {
    /** Opens the IDE's window. */
    public interface WindowOpener {
        /** Returns false if there is no display to open it on. */
        boolean open(List<Path> files);
    }

    private final Context context;
    private final WindowOpener window;

    public Cli(Languages languages, Terminal terminal, DataFolder data, WindowOpener window) {
        this.context = new Context(languages, terminal, new VersionStore(data));
        this.window = window;
    }

    /** Runs a command, and returns its exit status. */
    public int run(String... arguments) {
        int status = attempt(arguments);
        return context.terminal().out().failure().map(this::reportLostOutput).orElse(status);
    }

    private int attempt(String... arguments) {
        Terminal terminal = context.terminal();
        try {
            return execute(List.of(arguments));
        } catch (Failure | UnreadableException | RuntimeException e) {
            return report(e, terminal);
        } catch (OutOfMemoryError | StackOverflowError e) {
            return report(
                    new Failure(
                            Failure.BAD_USAGE, "There is not enough memory to " + String.join(" ", arguments) + "."),
                    terminal);
        }
    }

    /** A reader such as {@code head} closes its pipe on purpose, so that needs no message. */
    private int reportLostOutput(IOException failure) {
        String reason = FileFailures.reason(failure);
        if (!reason.contains("pipe")) {
            context.terminal().err().println("lamplight: Standard output cannot be written: " + reason + ".");
        }
        return Failure.BAD_USAGE;
    }

    /**
     * Setting up the parser takes longer than checking a game, and its classes are too old for Java to cache. So a double
     * click, and the plain forms of the two commands that editors run at each save, do without it.
     */
    private int execute(List<String> arguments) throws Failure, UnreadableException {
        if (arguments.stream().map(File::new).allMatch(file -> file.isAbsolute() && file.isFile())) {
            return open(window, arguments.stream().map(Path::of).toList());
        }
        String command = arguments.get(0);
        List<String> rest = arguments.subList(1, arguments.size());
        boolean hasOutput =
                command.equals("compile") && rest.size() == 3 && rest.get(1).equals("-o");
        List<Path> files = plainFiles(hasOutput ? List.of(rest.get(0), rest.get(2)) : rest);
        if (command.equals("check") && !files.isEmpty()) {
            return new CheckCommand(context).check(files);
        }
        if (command.equals("compile") && files.size() == (hasOutput ? 2 : 1)) {
            return new CompileCommand(context).compile(files.get(0), hasOutput ? files.get(1) : null);
        }
        return new CommandParser(context, window).execute(arguments);
    }

    /** None, if any word is an option or cannot name a file. */
    private static List<Path> plainFiles(List<String> words) {
        try {
            return words.stream().anyMatch(word -> word.startsWith("-"))
                    ? List.of()
                    : words.stream().map(Path::of).toList();
        } catch (InvalidPathException e) {
            return List.of();
        }
    }

    static int open(WindowOpener window, List<Path> files) throws Failure {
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
