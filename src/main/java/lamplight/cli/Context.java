package lamplight.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lamplight.files.FileFailures;
import lamplight.files.GameFile;
import lamplight.files.OutputGuard;
import lamplight.files.VersionStore;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.language.Languages;
import lamplight.language.play.Game;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** What every subcommand works with. */
record Context(Languages languages, Terminal terminal, VersionStore versions) {
    LoadedGame load(Path file) throws UnreadableException {
        return LoadedGame.of(GameFile.read(file, languages));
    }

    /** Builds a game that must be able to run. Any errors go to standard error, whether or not they stop it. */
    Game game(LoadedGame loaded) throws Failure {
        List<Diagnostic> told = loaded.diagnostics().stream()
                .filter(diagnostic ->
                        diagnostic.isError() || loaded.file().kind().published())
                .toList();
        told.forEach(terminal.err()::println);
        Optional<Game> game = loaded.game().get();
        if (game.isEmpty()) {
            loaded.analysis()
                    .get()
                    .flatMap(Analysis::obstacle)
                    .filter(obstacle -> !told.contains(obstacle))
                    .ifPresent(terminal.err()::println);
            throw new Failure(Failure.FAULTY_GAME, loaded.file().path() + " has errors that stop it from running.");
        }
        return game.get();
    }

    /** For a command that makes what it can of a game with errors. They go to standard error. */
    Analysis analysis(LoadedGame loaded, String ifThereIsNone) throws Failure {
        loaded.diagnostics().stream().filter(Diagnostic::isError).forEach(terminal.err()::println);
        return loaded.analysis().get().orElseThrow(() -> new Failure(Failure.FAULTY_GAME, ifThereIsNone));
    }

    TurnBasedGame turnBasedGame(LoadedGame loaded) throws Failure {
        if (loaded.file().language().isPlayedInTurns() && game(loaded) instanceof TurnBasedGame game) {
            return game;
        }
        throw new Failure(
                Failure.BAD_USAGE,
                loaded.file().path()
                        + " is not played in turns, so play, test, explore and plot do not apply to it. Open it in the IDE.");
    }

    /** Says what will go wrong in a source's compiled game. */
    void warnOfOtherInterpreters(LoadedGame loaded) {
        if (!loaded.file().kind().published()) {
            loaded.analysis().get().orElseThrow().exportWarnings().forEach(terminal.err()::println);
        }
    }

    OutputGuard guardFor(LoadedGame loaded) {
        Optional<Analysis> analysis = loaded.file().kind().published()
                ? Optional.empty()
                : loaded.analysis().get();
        return OutputGuard.of(languages, Optional.of(loaded.file().path()), analysis);
    }

    /** Puts a file that is about to be replaced among the earlier versions, and returns the copy. */
    Path keepCopyOf(Path file) throws Failure {
        try {
            versions.keep(file);
            return versions.of(file).get(0).copy();
        } catch (IOException e) {
            throw new Failure(
                    Failure.BAD_USAGE,
                    file + " was left alone, because its earlier version could not be kept: " + FileFailures.reason(e)
                            + ".");
        }
    }

    /** Writes a command's result to a file, or to standard output if there is none. It never replaces a source. */
    void deliver(byte[] bytes, @Nullable Path output, LoadedGame from) throws Failure {
        if (output == null) {
            terminal.out().writeBytes(bytes);
            return;
        }
        try {
            guardFor(from).write(output, bytes);
        } catch (IOException e) {
            throw Failure.ofWriting(output, e);
        }
    }
}
