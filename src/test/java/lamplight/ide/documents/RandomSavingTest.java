package lamplight.ide.documents;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lamplight.files.DataFolder;
import lamplight.files.DiskLoader;
import lamplight.files.RecoveryStore;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.rename.Renamer;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.Analysis;
import lamplight.project.OpenText;
import lamplight.project.saving.AfterSaving;
import lamplight.project.saving.SaveQuestions;
import lamplight.scottkit.ScottKit;
import lamplight.testing.FolderContents;
import lamplight.testing.TestScreen;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An author works at random on a game of several files, each of which has a room's name in it. The disk is compared
 * before and after each thing that they do: only what they agreed to may change, and the files may come to disagree
 * about the name only after a warning.
 */
@ExtendWith(TestScreen.class)
class RandomSavingTest {
    private static final int STEPS = Integer.getInteger("steps", 70);
    private static final Pattern NAME = Pattern.compile("name[0-9]+");
    private static final Map<String, String> GAME = Map.of(
            "game.sck", "room name0 \"great hall\"\n  exit down cellar\ninclude \"parts/cellar.sck\"\n",
            "parts/cellar.sck", "room cellar \"cellar\"\n  exit up name0\n",
            "game.up.walkthrough", "Lamplight walkthrough, format 1\n! teleport name0\n");

    @TempDir
    Path folder;

    private final ScriptedAuthor author = new ScriptedAuthor();
    private final List<String> story = new ArrayList<>();
    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
    private Random random;
    private OpenFiles ide;
    private Path main;
    private int number;

    static LongStream seeds() {
        return LongStream.range(Long.getLong("firstSeed", 0), Long.getLong("seeds", 24));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onlyWhatWasAgreedReachesTheDisk(long seed) throws IOException {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
        random = new Random(seed * 7919);
        author.choosing = this::answer;
        startOnANewGame();
        try {
            for (int step = 0; step < STEPS; step++) {
                takeStep();
                assertThat(uncaught).as(story()).isEmpty();
            }
        } finally {
            ide.crash();
        }
    }

    private DataFolder data() {
        return new DataFolder(folder.resolve("data"));
    }

    private Path games() {
        return folder.resolve("games");
    }

    private String story() {
        return String.join("\n", story).replace("%", "%%") + "\n" + author.heard;
    }

    private void startOnANewGame() throws IOException {
        main = games().resolve("new" + ++number).resolve("game.sck");
        FolderContents.write(main.getParent(), GAME);
        ide = OpenFiles.start(data(), author);
        ide.open(main);
    }

    private Optional<List<OpenText>> answer(SaveQuestions.Choice choice) {
        Optional<List<OpenText>> answer =
                switch (random.nextInt(8)) {
                    case 0 -> Optional.empty();
                    case 1, 2 -> Optional.of(List.of());
                    case 3 ->
                        Optional.of(choice.entries().stream()
                                .map(SaveQuestions.Entry::text)
                                .filter(text -> random.nextBoolean())
                                .toList());
                    default -> Optional.of(ScriptedAuthor.suggested(choice));
                };
        story.add("  " + choice.question() + " "
                + answer.map(texts -> texts.stream().map(OpenText::title).toList()));
        return answer;
    }

    private <T> T anyOf(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    private void takeStep() throws IOException {
        if (ide.tabs().isEmpty()) {
            ide.open(main);
        }
        OpenDocument tab = anyOf(ide.tabs());
        author.forget();
        author.loadsTheirs = random.nextBoolean();
        switch (random.nextInt(21)) {
            case 20 -> check("restore", tab, List.of(), () -> restoreEarlierText(tab));
            case 0, 1, 2 -> check("edit", tab, List.of(), () -> edit(tab));
            case 3, 4, 5, 6 -> check("rename", tab, List.of(), () -> rename(tab));
            case 7, 8 -> check("undo", tab, List.of(), () -> ide.step(tab, Renamer.Direction.UNDO));
            case 9 -> check("redo", tab, List.of(), () -> ide.step(tab, Renamer.Direction.REDO));
            case 10, 11 ->
                check("save", tab, List.of(tab), () -> ide.run(() -> ide.saver.save(tab, AfterSaving.NOTHING)));
            case 12 ->
                check("save all", tab, modifiedTabs(), () -> ide.run(() -> ide.saver.saveAll(AfterSaving.NOTHING)));
            case 13 -> check("close", tab, List.of(), () -> ide.run(() -> ide.closer.close(tab)));
            case 14 -> saveAs();
            case 15, 16 -> changeOutside(tab);
            case 17 -> check("open", tab, List.of(), () -> ide.open(anyOf(filesOf(main))));
            case 18 -> check("crash", tab, List.of(), this::crash);
            default -> check("quit", tab, List.of(), this::quit);
        }
    }

    private List<OpenDocument> modifiedTabs() {
        return ide.tabs().stream().filter(tab -> tab.modified().get()).toList();
    }

    /** The tabs that are {@code named} may be written if no question is asked. */
    private void check(String action, OpenDocument tab, List<OpenDocument> named, Runnable work) throws IOException {
        story.add(action + " in " + tab.title());
        Map<String, String> expected = FolderContents.of(games());
        Map<OpenText, String> texts = ide.tabs().stream().collect(toMap(each -> each, OpenText::text));

        work.run();

        assertThat(author.choices).as(story()).hasSizeLessThan(2);
        boolean bringsBack = false;
        for (OpenText agreed : author.choices.isEmpty() ? named : author.chosen) {
            bringsBack |= expected.put(nameOf(agreed.file().orElseThrow()), texts.get(agreed)) == null;
        }
        assertThat(FolderContents.of(games())).as(story()).isEqualTo(expected);
        if (namesOnDisk(main).size() > 1) {
            assertThat(bringsBack || !author.warnings.isEmpty())
                    .as(story() + namesOnDisk(main))
                    .isTrue();
            startAgain();
        }
    }

    private void startAgain() throws IOException {
        story.add("A new game");
        ide.quit();
        startOnANewGame();
    }

    private String nameOf(Path file) {
        return games().relativize(file).toString().replace('\\', '/');
    }

    private static List<Path> filesOf(Path game) {
        try {
            Analysis analysis =
                    new ScottKit().newAnalyser().analyse(TextFiles.readSource(game), new DiskLoader(new ScottKit()));
            return Stream.concat(
                            analysis.sources().stream()
                                    .map(source -> Path.of(source.origin().path())),
                            WalkthroughFiles.of(game).stream())
                    .toList();
        } catch (UnreadableException e) {
            throw new AssertionError(e);
        }
    }

    private Set<String> namesOnDisk(Path game) {
        Map<String, String> disk = FolderContents.of(games());
        return filesOf(game).stream()
                .map(file -> nameIn(disk.get(nameOf(file))))
                .collect(toSet());
    }

    private static String nameIn(String text) {
        return NAME.matcher(text).results().findFirst().orElseThrow().group();
    }

    /** Some edits are to the line that has the name. */
    private void edit(OpenDocument tab) {
        String text = tab.text();
        int at = tab.isSource() && random.nextInt(3) == 0 ? text.indexOf('\n', text.indexOf("name")) : text.length();
        String comment = "# edit " + ++number;
        ide.run(() -> tab.replaceText(
                text.substring(0, at) + (at == text.length() ? comment + "\n" : " " + comment) + text.substring(at)));
    }

    /**
     * As Earlier Versions or a paste does, it brings back what the file holds, with a difference. Undoing that after the
     * rename has been undone too would be like typing a name that the game does not have, so it is not allowed.
     */
    private void restoreEarlierText(OpenDocument tab) {
        ide.run(() -> {
            tab.replaceText(tab.stored().text() + "# earlier " + ++number + "\n");
            tab.forgetUndoSteps();
        });
    }

    /** The name is the one that the game declares. */
    private void rename(OpenDocument tab) {
        String declaring = ide.tabOf(main)
                .map(OpenText::text)
                .orElse(FolderContents.of(games()).get(nameOf(main)));
        ide.rename(tab, nameIn(declaring), "name" + ++number);
    }

    private void saveAs() throws IOException {
        OpenDocument tab = ide.open(main);
        String name = "copy" + ++number;
        Path target = random.nextBoolean()
                ? main.resolveSibling(name + ".sck")
                : Files.createDirectory(games().resolve(name)).resolve(anyOf(List.of("game.sck", "other.sck")));
        story.add("save as " + nameOf(target));
        Map<String, String> before = FolderContents.of(games());
        List<String> seen = filesOf(main).stream()
                .map(file -> ide.tabOf(file).map(OpenText::text).orElse(before.get(nameOf(file))))
                .toList();
        author.target = Optional.of(target);

        ide.run(() -> ide.saver.saveAs(tab, AfterSaving.NOTHING));

        Map<String, String> after = FolderContents.of(games());
        assertThat(after).as(story()).containsAllEntriesOf(before);
        assertThat(filesOf(target)).as(story()).doesNotContainAnyElementsOf(filesOf(main));
        assertThat(filesOf(target).stream().map(file -> withoutIncludes(after.get(nameOf(file)))))
                .as(story())
                .containsExactlyElementsOf(
                        seen.stream().map(RandomSavingTest::withoutIncludes).toList());
        main = target;
        if (namesOnDisk(main).size() > 1 || !modifiedTabs().isEmpty()) {
            startAgain();
        }
    }

    private static String withoutIncludes(String text) {
        return text.replaceAll("include \".*\"", "include");
    }

    /** As a change of branch does, it rewrites some files, and may take the walkthrough away. */
    private void changeOutside(OpenDocument tab) throws IOException {
        for (Path file : filesOf(main)) {
            if (WalkthroughFiles.isWalkthrough(file) && random.nextInt(4) == 0) {
                story.add("another program deletes " + file.getFileName());
                Files.delete(file);
            } else if (random.nextBoolean()) {
                story.add("another program changes " + file.getFileName());
                Files.writeString(file, "# theirs " + ++number + "\n", StandardOpenOption.APPEND);
            }
        }
        if (random.nextInt(4) > 0) {
            check(
                    author.loadsTheirs ? "load theirs" : "keep mine",
                    tab,
                    List.of(),
                    () -> ide.run(() -> ide.outsideChanges.look(() -> {})));
        }
    }

    /** The crash may come before one of the copies is written. */
    private void crash() {
        Map<Path, String> unsaved =
                modifiedTabs().stream().collect(toMap(tab -> tab.file().orElseThrow(), OpenText::text));
        ide.crash();
        ide = OpenFiles.start(data(), author);
        List<RecoveryStore.Copy> copies = new RecoveryStore(data())
                .all().stream()
                        .map(RecoveryStore.Found::copy)
                        .sorted(Comparator.comparing(RecoveryStore.Copy::title))
                        .toList();
        assertThat(copies.stream().collect(toMap(copy -> copy.file().orElseThrow(), RecoveryStore.Copy::text)))
                .as(story())
                .isEqualTo(unsaved);
        for (RecoveryStore.Copy copy : copies) {
            if (random.nextInt(6) > 0 && Files.exists(copy.file().orElseThrow())) {
                story.add("  recover " + copy.title());
                ide.run(() -> ide.recoverer.recover(copy));
                assertThat(ide.tabOf(copy.file().get()).map(OpenText::text))
                        .as(story())
                        .contains(copy.text());
            } else {
                ide.run(() -> ide.recoverer.copies().delete(copy.id()));
            }
        }
    }

    private void quit() {
        AtomicBoolean agreed = new AtomicBoolean();
        ide.run(() -> ide.closer.askToSaveAll(AfterSaving.only(() -> agreed.set(true))));
        if (agreed.get()) {
            ide.quit();
            ide = OpenFiles.start(data(), author);
        }
    }
}
