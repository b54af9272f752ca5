package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Copies of unsaved text, a file for each tab. Whatever is there when the IDE starts was left by a crash. */
public record RecoveryStore(DataFolder data) {
    private static final String SIGNATURE = "Lamplight recovery, format ";
    private static final String FORMAT = "3";
    private static final String EXTENSION = ".recovery";
    private static final Logger LOG = Logger.getLogger(RecoveryStore.class.getName());

    /** Format 1 has no base, and formats 1 and 2 have no game and no renames. */
    private static final Pattern HEADING = Pattern.compile(
            SIGNATURE + "[123]\nlanguage: (.*)\ntitle: (.*)\nfile: ([^\n\0]*)\n(?:base: (.*)\n)?"
                    + "(?:game: (.*)\t(.*)\t([^\n\0]*)\n)?((?:rename: .*\n)*+)\n",
            Pattern.UNIX_LINES);

    /**
     * A tab's text.
     *
     * @param id what tells it from the other tabs'
     * @param base the {@link #fingerprint} of the saved text that it is an edit of
     */
    public record Copy(
            String id,
            String language,
            String title,
            Optional<Path> file,
            Optional<String> base,
            Optional<Owner> game,
            List<RenamePart> renames,
            String text) {
        /** The same copy, for a game whose main file has been moved. */
        public Copy following(Path formerMain, Path main) {
            if (!game.flatMap(Owner::mainFile).equals(Optional.of(formerMain))) {
                return this;
            }
            Path former = requireNonNull(formerMain.getParent());
            UnaryOperator<Path> moved = path -> path.equals(formerMain)
                    ? main
                    : path.startsWith(former) ? main.resolveSibling(former.relativize(path)) : path;
            return new Copy(
                    id,
                    language,
                    title,
                    file.map(moved),
                    base,
                    game.map(owner -> new Owner(owner.opening(), owner.language(), Optional.of(main))),
                    renames.stream().map(part -> part.withPaths(moved)).toList(),
                    text);
        }
    }

    /**
     * The game that a tab belonged to.
     *
     * @param opening what tells one time that the game was open from the next
     */
    public record Owner(String opening, String language, Optional<Path> mainFile) {}

    /** A copy, and when it was made. */
    public record Found(Copy copy, Instant written) {}

    public static String fingerprint(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
    }

    public void write(Copy copy) throws IOException {
        List<String> heading = new ArrayList<>(List.of(
                SIGNATURE + FORMAT,
                "language: " + copy.language(),
                line("title", List.of(copy.title())),
                line("file", List.of(textOf(copy.file()))),
                "base: " + copy.base().orElse("")));
        copy.game()
                .ifPresent(game ->
                        heading.add(line("game", List.of(game.opening(), game.language(), textOf(game.mainFile())))));
        copy.renames().forEach(rename -> heading.add(line("rename", rename.fields())));
        Files.createDirectories(data.recovery());
        SafeWriter.write(fileOf(copy.id()), (String.join("\n", heading) + "\n\n" + copy.text()).getBytes(UTF_8));
    }

    private static String line(String key, List<String> fields) {
        return fields.stream()
                .map(field -> field.replace("%", "%25").replace("\n", "%0A").replace("\t", "%09"))
                .collect(joining("\t", key + ": ", ""));
    }

    private static String unescape(String value) {
        return value.replace("%09", "\t").replace("%0A", "\n").replace("%25", "%");
    }

    private static String textOf(Optional<Path> file) {
        return file.map(Path::toString).orElse("");
    }

    private static Optional<Path> pathIn(String field) {
        try {
            return Optional.of(unescape(field)).filter(path -> !path.isEmpty()).map(Path::of);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private Path fileOf(String id) {
        return data.recovery().resolve(id + EXTENSION);
    }

    public void delete(String id) throws IOException {
        BusyFiles.deleteIfExists(fileOf(id));
    }

    /** The copies of a game that is open, and was moved after they were made, are given its present paths. */
    public List<Found> allFollowing(List<Path> openGames) {
        VersionStore versions = new VersionStore(data);
        List<Found> copies = all();
        for (Path main : copies.isEmpty() ? List.<Path>of() : openGames) {
            versions.recognise(main);
            Optional<Path> former = versions.formerPlaceOf(main).filter(Files::notExists);
            copies = copies.stream()
                    .map(found -> former.map(old -> new Found(found.copy().following(old, main), found.written()))
                            .orElse(found))
                    .toList();
        }
        return copies;
    }

    /** The newest first. A file whose heading is damaged is still offered, whole, because its text may be all that there is. */
    public List<Found> all() {
        List<Found> copies = new ArrayList<>();
        for (Path file : Folders.list(data.recovery(), EXTENSION)) {
            try {
                Copy copy = parse(TextFiles.originOf(file).stem(), new String(Files.readAllBytes(file), UTF_8));
                copies.add(new Found(copy, Files.getLastModifiedTime(file).toInstant()));
            } catch (IOException e) {
                LOG.log(Level.WARNING, "A recovery file could not be read", e);
            }
        }
        copies.sort(Comparator.comparing(Found::written).reversed());
        return copies;
    }

    private static Copy parse(String id, String content) {
        Matcher heading = HEADING.matcher(content);
        if (!heading.lookingAt()) {
            return new Copy(
                    id,
                    "",
                    "Recovered",
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    List.of(),
                    content.replace("\0", ""));
        }
        return new Copy(
                id,
                heading.group(1),
                unescape(heading.group(2)),
                pathIn(heading.group(3)),
                Optional.ofNullable(heading.group(4)).filter(base -> !base.isEmpty()),
                Optional.ofNullable(heading.group(5))
                        .map(opening -> new Owner(opening, heading.group(6), pathIn(heading.group(7)))),
                heading.group(8)
                        .lines()
                        .flatMap(line -> renameIn(line).stream())
                        .toList(),
                content.substring(heading.end()));
    }

    private static Optional<RenamePart> renameIn(String line) {
        return RenamePart.of(Stream.of(line.substring(line.indexOf(' ') + 1).split("\t", -1))
                .map(RecoveryStore::unescape)
                .toList());
    }
}
