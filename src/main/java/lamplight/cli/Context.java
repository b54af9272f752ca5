package lamplight.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import lamplight.files.FileFailures;
import lamplight.files.GameFile;
import lamplight.files.SafeWriter;
import lamplight.files.TextFiles;
import lamplight.language.Analysis;
import lamplight.language.Languages;
import lamplight.language.play.Game;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** What every subcommand works with. */
record Context(Languages languages, Terminal terminal) {
    LoadedGame load(Path file) throws UnreadableException {
        return LoadedGame.of(GameFile.read(file, languages));
    }

    /** Builds a game that must be able to run. Any errors go to standard error, whether or not they stop it. */
    Game game(LoadedGame loaded) throws Failure {
        loaded.diagnostics().stream()
                .filter(diagnostic ->
                        diagnostic.isError() || loaded.file().kind().published())
                .forEach(terminal.err()::println);
        Optional<Game> game = loaded.game().get();
        if (game.isEmpty()) {
            loaded.analysis()
                    .get()
                    .flatMap(Analysis::obstacle)
                    .filter(obstacle -> !loaded.diagnostics().contains(obstacle))
                    .ifPresent(terminal.err()::println);
            throw new Failure(Failure.FAULTY_GAME, loaded.file().path() + " has errors that stop it from running.");
        }
        return game.get();
    }

    TurnBasedGame turnBasedGame(LoadedGame loaded) throws Failure {
        if (loaded.file().language().isPlayedInTurns() && game(loaded) instanceof TurnBasedGame game) {
            return game;
        }
        throw new Failure(
                Failure.BAD_USAGE,
                loaded.file().path()
                        + " is not played in turns, so play, test and explore do not apply to it. Open it in the IDE.");
    }

    /** Writes a command's result to a file, or to standard output if there is none. It never replaces the input. */
    void deliver(byte[] bytes, @Nullable Path output, Path input) throws Failure {
        if (output == null) {
            terminal.out().writeBytes(bytes);
        } else if (TextFiles.isSameFile(output, input)) {
            throw new Failure(
                    Failure.BAD_USAGE, output + " is the file being read. Choose another name for the output.");
        } else {
            write(bytes, output);
        }
    }

    void write(byte[] bytes, Path file) throws Failure {
        try {
            SafeWriter.write(file, bytes);
        } catch (IOException e) {
            throw new Failure(Failure.BAD_USAGE, file + " cannot be written: " + FileFailures.reason(e) + ".");
        }
    }
}
