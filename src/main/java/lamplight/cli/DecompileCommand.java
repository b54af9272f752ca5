package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import lamplight.files.FileBatch;
import lamplight.files.Folders;
import lamplight.files.GameFile;
import lamplight.files.GameFolders;
import lamplight.files.OutputGuard;
import lamplight.files.OutputNames;
import lamplight.files.TextFiles;
import lamplight.language.FolderGames;
import lamplight.language.PublishedFormat;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "decompile", description = "Turn a finished game back into source.")
final class DecompileCommand implements Callable<Integer> {
    private final Context context;

    @Parameters(paramLabel = "FILE", description = "The game: a file such as a .dat or .sao, or an AGI game's folder.")
    private Path file = Path.of("");

    @Mixin
    private OutputOption outputOption = new OutputOption();

    DecompileCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws UnreadableException, Failure {
        GameFile game = GameFile.read(file, context.languages());
        if (game.role() != GameFile.Role.ITSELF) {
            Path folder = Files.isDirectory(file)
                    ? file
                    : requireNonNull(file.toAbsolutePath().getParent());
            write(GameFolders.decompile(folder, game.language())
                    .orElseThrow(() -> new Failure(Failure.BAD_USAGE, file + " has sources, and no compiled game.")));
            return 0;
        }
        if (!game.kind().published()) {
            throw new Failure(Failure.BAD_USAGE, file + " is " + game.language().name() + " source already.");
        }
        PublishedFormat.Contents contents = game.contents().orElseThrow();
        contents.diagnostics().forEach(context.terminal().err()::println);
        String source = contents.sourceText()
                .orElseThrow(() -> new Failure(Failure.FAULTY_GAME, file + " cannot be decompiled."));
        contents.lostInSource().forEach(loss -> context.terminal().err().println(file + ": warning: " + loss));
        Path output = outputOption.file();
        if (output == null) {
            context.terminal().out().writeBytes(source.getBytes(UTF_8));
            warnOf(contents.filesBeside(game.source().origin().stem()).keySet(), "To get them too, use -o.");
        } else {
            write(
                    source.getBytes(UTF_8),
                    contents.filesBeside(TextFiles.originOf(output).stem()),
                    output,
                    game);
        }
        return 0;
    }

    /** A project's pictures and sounds have no other copy, so no file that differs is replaced. */
    private void write(FolderGames.Decompiled project) throws Failure {
        Path folder = outputOption.file();
        if (folder == null) {
            throw new Failure(Failure.BAD_USAGE, file + " becomes a folder of files. Name one for them with -o.");
        }
        try {
            Folders.add(folder, project.files());
        } catch (IOException e) {
            throw Failure.ofWriting(folder, e);
        }
        project.losses().forEach(loss -> context.terminal().err().println(file + ": warning: " + loss));
    }

    /** Its result is a source, so it may replace one in the same language, but only once there is a copy. */
    private void write(byte[] source, Map<String, byte[]> others, Path target, GameFile game) throws Failure {
        OutputGuard guard = context.guardFor(LoadedGame.of(game));
        new OutputName(target, guard)
                .refuseIf(OutputNames.objectionToSource(target, game.language(), context.languages()));
        try {
            if (OutputNames.isDevice(target)) {
                guard.write(target, source);
                return;
            }
            Optional<Path> copy = Optional.empty();
            if (guard.isSourceIn(game.language(), target)) {
                copy = Optional.of(context.keepCopyOf(target));
            } else {
                guard.check(target);
            }
            FileBatch batch = new FileBatch();
            batch.add(target, source);
            List<String> present = batch.addMissing(target, others);
            batch.write();
            copy.ifPresent(kept -> reportReplaced(target, kept));
            warnOf(present, "Files of those names are beside " + target + " already, and were left alone.");
        } catch (IOException e) {
            throw Failure.ofWriting(target, e);
        }
    }

    private void reportReplaced(Path target, Path copy) {
        context.versions().noteWritten(target);
        context.terminal()
                .err()
                .println(target + " was replaced. Its earlier version is kept as " + copy
                        + ", and is under File > Earlier Versions in the IDE.");
    }

    private void warnOf(Collection<String> unwritten, String advice) {
        if (!unwritten.isEmpty()) {
            context.terminal()
                    .err()
                    .println(file + " also holds " + Wording.list(List.copyOf(unwritten), "and") + ". " + advice);
        }
    }
}
