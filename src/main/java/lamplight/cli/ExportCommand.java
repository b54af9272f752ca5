package lamplight.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import lamplight.files.MovedFiles;
import lamplight.files.OutputNames;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.language.Analysis;
import lamplight.language.ExportContents;
import lamplight.language.ExportedPage;
import lamplight.language.Publication;
import lamplight.language.page.GameIds;
import lamplight.language.play.Game;
import lamplight.playtest.ExportReview;
import lamplight.playtest.RulesComparison;
import lamplight.text.UnreadableException;
import lamplight.web.WebPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description =
                "Write a game as one web page, as a zip for itch.io or for other interpreters, or an AGI game as a folder.")
final class ExportCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "FILE", description = "The game.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description =
                    "Where to write it. A page's name ends in .html, or in .zip to have it zipped. A ScottKit game is compiled if the name ends in .sao (ScottFree), .saga (ScummVM) or .dat (TRS-80).")
    private Path output = Path.of("");

    ExportCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws UnreadableException, Failure {
        LoadedGame loaded = context.load(file);
        Game game = context.game(loaded);
        Optional<ExportedPage> page = loaded.file().language().webPage();
        String extension = TextFiles.originOf(output).extension();
        Optional<Game.CompiledFile> form = game.compiled().stream()
                .filter(each -> each.extension().equals(extension))
                .findFirst();
        OutputName name = new OutputName(output, context.guardFor(loaded));
        if (page.isPresent()) {
            name.requireEnding(extensionsOf(page.get(), game));
        } else {
            name.requireFolder();
        }
        if (form.isPresent()) {
            context.deliver(form.get().content().get(), output, loaded);
            list(loaded, ExportContents::ofCompiled);
            context.warnOfOtherInterpreters(loaded);
            form.get().cautions().get().forEach(context.terminal().err()::println);
        } else if (page.isPresent()) {
            exportPage(page.get(), game, loaded);
        } else {
            exportFolder(game.folder().orElseThrow(), loaded);
        }
        ExportReview.of(loaded.file().language(), game).ifPresent(review -> compareRules(review, form.isEmpty()));
        return 0;
    }

    private static List<String> extensionsOf(ExportedPage page, Game game) {
        List<String> extensions = new ArrayList<>(page.extensions());
        extensions.add(WebPage.ZIP_EXTENSION);
        game.compiled().forEach(form -> extensions.add(form.extension()));
        return extensions;
    }

    /** A device may be standard output itself, where the list would become part of the export. */
    private void list(LoadedGame loaded, Function<Analysis, ExportContents> contentsOf) {
        PrintStream out = OutputNames.isDevice(output)
                ? context.terminal().err()
                : context.terminal().out();
        loaded.analysis().get().map(contentsOf).ifPresent(contents -> {
            out.println("Exported " + output + ". " + contents.heading() + ":");
            contents.files().forEach(path -> out.println("  " + path));
        });
    }

    private void exportPage(ExportedPage format, Game game, LoadedGame loaded) throws UnreadableException, Failure {
        Analysis analysis = loaded.analysis().get().orElseThrow();
        WebPage page = new WebPage(format, analysis, game, Optional.of(file), MovedFiles.NONE);
        boolean isZip = TextFiles.originOf(output).extension().equals(WebPage.ZIP_EXTENSION);
        context.deliver(isZip ? page.zip() : page.html(), output, loaded);
        list(loaded, ExportContents::ofPage);
        Publication publication = analysis.publication().orElseThrow();
        PrintStream err = context.terminal().err();
        publication.warnings().forEach(err::println);
        if (publication.details().id().isEmpty() && !loaded.file().kind().published()) {
            err.println(GameIds.ADVICE + " To give it one, write:");
            analysis.editsForId(GameIds.fresh(), false)
                    .forEach(edit -> err.println("  " + edit.replacement().strip()));
        }
    }

    private void compareRules(ExportReview review, boolean isPage) {
        try {
            for (Path walkthrough : WalkthroughFiles.of(file)) {
                review.compare(WalkthroughFiles.nameOf(walkthrough), () -> TextFiles.readSource(walkthrough));
            }
        } catch (UnreadableException e) {
            review.noteFailure(e);
        }
        PrintStream err = context.terminal().err();
        if (review.hasDifferences()) {
            err.println(review.explanation(isPage));
        }
        for (RulesComparison comparison : review.comparisons()) {
            err.println(comparison.summary());
            for (RulesComparison.Version version : comparison.versions()) {
                err.print((version.heading() + "\n" + version.output().indent(2)).indent(2));
            }
        }
        review.unread().forEach(err::println);
    }

    private void exportFolder(Game.Folder game, LoadedGame loaded) throws Failure {
        try {
            context.guardFor(loaded).fill(output, game.files());
            list(loaded, ExportContents::ofFolder);
            game.cautions().forEach(context.terminal().err()::println);
        } catch (UnreadableException e) {
            throw new Failure(Failure.FAULTY_GAME, file + " cannot be exported. " + e.getMessage());
        } catch (IOException e) {
            throw Failure.ofWriting(output, e);
        }
    }
}
