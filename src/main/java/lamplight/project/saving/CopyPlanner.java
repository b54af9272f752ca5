package lamplight.project.saving;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lamplight.files.DataFolder;
import lamplight.files.FileBatch;
import lamplight.files.GameFolders;
import lamplight.files.MovedFiles;
import lamplight.files.OrdinaryFile;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.language.Analysis;
import lamplight.language.play.Renaming;
import lamplight.project.analysis.MainFile;
import lamplight.project.analysis.TextSnapshot;
import lamplight.project.walkthroughs.WalkthroughTexts;
import lamplight.prose.WordList;
import lamplight.text.Encoding;
import lamplight.text.Origin;
import lamplight.text.StoredText;
import lamplight.text.TextEdit;
import lamplight.text.UnreadableException;

/**
 * Works out, on the disk's thread, all that Save As is to write.
 *
 * @param saved the text that the author chose a new name for
 * @param tabs the open texts that stand in for their files
 */
record CopyPlanner(
        MainFile main,
        TabContent saved,
        Map<Origin, TabContent> tabs,
        MovedFiles moved,
        List<Renaming> unsavedRenames,
        DataFolder data) {
    /**
     * What is to be written.
     *
     * @param main the copy's, if it is of the whole game
     * @param cautions what the author has to agree to first
     */
    record Copy(BatchWriter.Plan plan, Optional<MainFile> main, List<String> cautions) {}

    Copy plan(Path target) throws UnreadableException, IOException {
        boolean isOfFolder =
                main.language().folderGames().isPresent() && main.file().isPresent();
        boolean isWhole = isOfFolder ? leavesItsGame(target) : saved.origin().equals(main.origin());
        if (!isWhole) {
            BatchWriter.Plan plan = plan(CopyLayout.ofOneText(saved.origin(), target), Map.of());
            return new Copy(plan, Optional.empty(), List.of());
        }
        TextSnapshot snapshot = snapshot();
        Analysis analysis = snapshot.analyse(main);
        CopyLayout layout = isOfFolder
                ? CopyLayout.ofFolderGame(
                        main.file().orElseThrow(), analysis, saved.file().orElseThrow(), target)
                : CopyLayout.ofFileGame(main, analysis, walkthroughs(snapshot), target);
        Map<Path, byte[]> packed = new LinkedHashMap<>();
        main.packedFiles(TextFiles.originOf(target).stem())
                .forEach((path, bytes) -> packed.put(target.resolveSibling(path), bytes));
        new WalkthroughTexts(main, snapshot, unsavedRenames)
                .ofSample()
                .forEach((file, text) -> packed.put(
                        WalkthroughFiles.named(target, WalkthroughFiles.nameOf(file)), text.getBytes(UTF_8)));
        BatchWriter.Plan plan = plan(layout, packed);
        List<String> cautions = new CopyCautions(main, analysis, layout, target).of(plan.batch());
        addWordList(main.wordList(analysis, data), layout.wordList().orElseThrow(), plan.batch());
        MainFile copied = MainFile.of(requireNonNull(layout.places().get(main.origin())), main.language());
        return new Copy(plan, Optional.of(copied), cautions);
    }

    /** A source that is saved into a game's folder joins that game. */
    private boolean leavesItsGame(Path target) {
        Path folder = requireNonNull(target.getParent());
        return saved.file()
                        .filter(file -> !TextFiles.isSameFile(requireNonNull(file.getParent()), folder))
                        .isPresent()
                && GameFolders.find(folder, main.language()).isEmpty();
    }

    private TextSnapshot snapshot() {
        return new TextSnapshot(
                tabs.values().stream().collect(toMap(TabContent::origin, TabContent::content)),
                tabs.values().stream()
                        .filter(tab -> tab.file().isEmpty())
                        .map(TabContent::origin)
                        .collect(toSet()),
                moved);
    }

    /** The tabs may be all that is left of a game whose disk has been unplugged. */
    private List<Path> walkthroughs(TextSnapshot snapshot) throws UnreadableException {
        WalkthroughTexts texts = new WalkthroughTexts(main, snapshot);
        return main.location().map(Path::getParent).filter(Files::isDirectory).isPresent()
                ? texts.files()
                : texts.inTabs();
    }

    /** The files that are {@code packed} in an opened page, or with a sample, take the place of any that lie beside it. */
    private BatchWriter.Plan plan(CopyLayout layout, Map<Path, byte[]> packed) throws UnreadableException, IOException {
        BatchWriter.Plan plan = new BatchWriter.Plan();
        for (Map.Entry<Path, byte[]> file : packed.entrySet()) {
            addUnlessThere(file.getKey(), file.getValue(), plan.batch());
        }
        for (Map.Entry<Origin, Path> file : layout.places().entrySet()) {
            Path place = file.getValue();
            Optional<StoredText> text = textOf(file.getKey(), layout);
            Optional<byte[]> bytes = text.isPresent() ? text.map(StoredText::bytes) : bytesOf(file.getKey());
            if (bytes.isPresent() && !packed.containsKey(place)) {
                checkIsFree(place, file.getKey(), layout);
                addUnlessThere(place, bytes.get(), plan.batch());
            }
            TabContent tab = tabs.get(file.getKey());
            if (tab != null) {
                plan.texts().put(tab.text(), new BatchWriter.Written(place, text.orElseThrow()));
            }
        }
        return plan;
    }

    private static void addUnlessThere(Path place, byte[] bytes, FileBatch batch) throws IOException {
        if (!OrdinaryFile.holds(place, bytes)) {
            batch.addWithFolders(place, bytes);
        }
    }

    /** Nothing for a file that is copied as it is. */
    private Optional<StoredText> textOf(Origin origin, CopyLayout layout) throws UnreadableException, IOException {
        List<TextEdit> edits = layout.includeEdits().stream()
                .filter(edit -> edit.span().origin().equals(origin))
                .toList();
        TabContent tab = tabs.get(origin);
        if (edits.isEmpty()) {
            return tab == null ? Optional.empty() : Optional.of(tab.toStore());
        }
        StoredText before = tab == null ? TextFiles.read(Path.of(origin.path())) : tab.toStore();
        String text = TextEdit.applied(edits.get(0).span().source().text(), edits);
        boolean fits = before.encoding().firstUnwritable(text).isEmpty();
        return Optional.of(before.edited(text, fits ? before.encoding() : Encoding.UTF_8));
    }

    /** Nothing for a file that the game names and lacks, or a logic that has never had one. */
    private Optional<byte[]> bytesOf(Origin origin) throws IOException {
        Path file = Path.of(origin.path());
        return moved.exists(file) ? Optional.of(Files.readAllBytes(moved.locate(file))) : Optional.empty();
    }

    private void checkIsFree(Path place, Origin own, CopyLayout layout) throws UnreadableException {
        boolean exists = Files.exists(place);
        Predicate<Origin> isThere = other -> !other.equals(own)
                && Path.of(other.path()).isAbsolute()
                && (TextFiles.originOf(place).equals(other)
                        || (exists && TextFiles.isSameFile(Path.of(other.path()), place)));
        if (tabs.keySet().stream().anyMatch(isThere)) {
            throw new UnreadableException(
                    place.getFileName() + " is open in another tab. Close that tab, or choose another name.");
        }
        if (exists
                && Stream.concat(Stream.of(main.origin()), layout.places().keySet().stream())
                        .anyMatch(isThere)) {
            throw new UnreadableException(
                    place.getFileName() + " is one of this game's own files. Choose another name.");
        }
    }

    /** The words are added to any list that is there. */
    private static void addWordList(Path from, Path to, FileBatch batch) throws UnreadableException, IOException {
        if (OrdinaryFile.exists(from)) {
            batch.addWithFolders(
                    to,
                    Files.exists(to)
                            ? WordList.read(to).with(WordList.read(from)).text().getBytes(UTF_8)
                            : Files.readAllBytes(from));
        }
    }
}
