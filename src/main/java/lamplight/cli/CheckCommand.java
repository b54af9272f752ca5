package lamplight.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import lamplight.files.WordListFiles;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.prose.SpellChecker;
import lamplight.prose.WordList;
import lamplight.text.UnreadableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "List a game's errors, warnings and hints.")
final class CheckCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The games to check.")
    private List<Path> files = List.of();

    @Option(names = "--spelling", description = "Also list misspelt prose, as hints.")
    private boolean spelling;

    private final SpellChecker checker = new SpellChecker();

    CheckCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        return check(files);
    }

    int check(List<Path> games) {
        return games.stream().mapToInt(this::check).max().orElse(0);
    }

    private int check(Path file) {
        try {
            LoadedGame loaded = context.load(file);
            List<Diagnostic> diagnostics =
                    loaded.ownPart().map(Analysis.Part::diagnostics).orElse(loaded.diagnostics());
            diagnostics.forEach(context.terminal().out()::println);
            if (spelling) {
                checkSpelling(loaded);
            }
            return diagnostics.stream().anyMatch(Diagnostic::isError) ? Failure.FAULTY_GAME : 0;
        } catch (UnreadableException e) {
            return Cli.report(e, context.terminal());
        }
    }

    private void checkSpelling(LoadedGame loaded) throws UnreadableException {
        Optional<Analysis> analysis = loaded.analysis().get();
        if (analysis.isEmpty()) {
            return;
        }
        WordList list = loaded.file().standsIn() ? WordList.EMPTY : WordList.read(WordListFiles.of(analysis.get()));
        checker.check(analysis.get(), list).hints().forEach(context.terminal().out()::println);
    }
}
