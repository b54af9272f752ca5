package lamplight.project.saving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamplight.files.DataFolder;
import lamplight.files.GameFolders;
import lamplight.files.NearbyGames;
import lamplight.files.TextFiles;
import lamplight.files.VersionStore;
import lamplight.language.Languages;
import lamplight.project.GameProject;
import lamplight.project.OpenGames;
import lamplight.project.OpenText;
import lamplight.tasks.Signal;
import lamplight.tasks.Worker;
import lamplight.text.StoredText;

/**
 * Saves open texts. It writes only those that the author has named, or has agreed to in one question about their game,
 * and writes all of them or none.
 */
public final class GameSaver {
    /** One command of the author's. A text that they have declined is not offered again in the course of it. */
    private record Request(SaveReview.Purpose purpose, Set<OpenText> declined) {
        Request(SaveReview.Purpose purpose) {
            this(purpose, new HashSet<>());
        }
    }

    private final OpenGames games;
    private final UnsavedRenames renames;
    private final NearbyGames others;
    private final Worker disk;
    private final SaveQuestions questions;
    private final BatchWriter writer;
    private final GameCopier copier;
    private final Signal<Path> filesSaved = new Signal<>();
    private boolean isAsking;

    public GameSaver(
            OpenGames games,
            UnsavedRenames renames,
            Languages languages,
            DataFolder data,
            Worker disk,
            SaveQuestions questions) {
        this.games = games;
        this.renames = renames;
        this.disk = disk;
        this.others = new NearbyGames(languages);
        this.questions = questions;
        writer = new BatchWriter(disk, new VersionStore(data), questions);
        copier = new GameCopier(games, renames, data, writer, filesSaved);
    }

    public void save(OpenText text, AfterSaving then) {
        if (text.file().isEmpty()) {
            saveAs(text, then);
        } else {
            review(new Request(SaveReview.Purpose.SAVE), List.of(text), then);
        }
    }

    public void saveAs(OpenText text, AfterSaving then) {
        saveAs(text, List.of(), then);
    }

    private void saveAs(OpenText text, List<OpenText> declined, AfterSaving then) {
        Optional<Path> own = text.file();
        copier.chooseTarget(text)
                .ifPresentOrElse(
                        target -> disk.compute(
                                () -> own.filter(file -> file.equals(target) || TextFiles.isSameFile(file, target))
                                        .isPresent(),
                                isOwn -> {
                                    if (isOwn) {
                                        save(text, then);
                                    } else {
                                        copier.copy(text, target, declined, then);
                                    }
                                }),
                        then.giveUp());
    }

    public void saveAll(AfterSaving then) {
        reviewEachGame(new Request(SaveReview.Purpose.SAVE_ALL), games.all().iterator(), then);
    }

    /** Goes on once a text can be closed without losing what the author wants. */
    public void askBeforeClosing(OpenText text, AfterSaving then) {
        review(new Request(SaveReview.Purpose.CLOSE), List.of(text), then);
    }

    public void askBeforeClosingAll(AfterSaving then) {
        reviewEachGame(new Request(SaveReview.Purpose.CLOSE), games.all().iterator(), then);
    }

    private void reviewEachGame(Request request, Iterator<GameProject> rest, AfterSaving then) {
        if (rest.hasNext()) {
            review(request, games.textsOf(rest.next()), then.precededBy(() -> reviewEachGame(request, rest, then)));
        } else {
            then.proceed().run();
        }
    }

    /** Save writes a text that has no edits too, since a decompiled one has no file until then. */
    private void review(Request request, List<OpenText> wanted, AfterSaving then) {
        List<OpenText> named = wanted.stream()
                .filter(text -> games.isOpen(text) && !request.declined().contains(text))
                .filter(text -> request.purpose() == SaveReview.Purpose.SAVE
                        || text.modified().get())
                .toList();
        if (named.isEmpty()) {
            then.proceed().run();
            return;
        }
        List<OpenText> texts = withPartners(named, request);
        List<TabContent> tabs = TabContent.ofAll(texts);
        Runnable again = () -> review(request, named, then);
        disk.compute(() -> tabs.stream().map(DiskState::read).toList(), states -> {
            if (tabs.stream().allMatch(tab -> tab.isCurrentIn(games)) && texts.equals(withPartners(named, request))) {
                decide(request, new SaveReview(request.purpose(), named, states, renames), again, then);
            } else {
                again.run();
            }
        });
    }

    private List<OpenText> withPartners(List<OpenText> named, Request request) {
        return renames.withPartners(named).stream()
                .filter(text -> !request.declined().contains(text))
                .toList();
    }

    private void decide(Request request, SaveReview review, Runnable again, AfterSaving then) {
        Optional<List<OpenText>> answer = review.needsAnswer() ? ask(review) : Optional.of(review.texts());
        if (answer.isEmpty() || !answer.get().stream().allMatch(writer::agreeOnEncoding)) {
            then.giveUp().run();
            return;
        }
        List<OpenText> chosen = answer.get().stream().filter(games::isOpen).toList();
        review.texts().stream().filter(text -> !chosen.contains(text)).forEach(request.declined()::add);
        // More may be typed while the files are being written.
        AfterSaving afterwards = review.purpose() == SaveReview.Purpose.CLOSE
                ? then.precededBy(() -> review(request, chosen, then))
                : then;
        Optional<OpenText> untitled =
                chosen.stream().filter(text -> text.file().isEmpty()).findFirst();
        if (chosen.isEmpty()) {
            then.proceed().run();
        } else if (untitled.isPresent()) {
            Request rest = new Request(SaveReview.Purpose.SAVE_ALL, request.declined());
            saveAs(
                    untitled.get(),
                    List.copyOf(request.declined()),
                    then.precededBy(() -> review(rest, chosen, afterwards)));
        } else {
            write(
                    review.states().stream()
                            .filter(state -> chosen.contains(state.text()))
                            .toList(),
                    again,
                    afterwards);
        }
    }

    /** A second press of the key may have been on its way when the first one's question came up. */
    private Optional<List<OpenText>> ask(SaveReview review) {
        if (isAsking) {
            return Optional.empty();
        }
        isAsking = true;
        try {
            return questions.chooseWhatToSave(
                    review.choice(games.gameOf(review.named().get(0))));
        } finally {
            isAsking = false;
        }
    }

    private void write(List<DiskState> states, Runnable again, AfterSaving then) {
        List<OpenText> texts = states.stream().map(DiskState::text).toList();
        List<TabContent> tabs = TabContent.ofAll(texts);
        List<RenamedText> renamed = renames.unsavedIn(texts);
        PictureMove pictures = new PictureMove(
                renames.movedWith(texts), games.gameOf(texts.get(0)).main().get(), others);
        disk.attempt(
                () -> plan(tabs, pictures),
                plan -> writer.write(plan, states, again, then.precededBy(() -> {
                    disk.execute(pictures::deleteOldFiles);
                    renames.markSaved(renamed);
                    plan.texts().forEach(this::markStored);
                    then.proceed().run();
                })),
                reason -> writer.fail(texts.get(0).title(), reason, then));
    }

    private static BatchWriter.Plan plan(List<TabContent> tabs, PictureMove pictures) throws IOException {
        BatchWriter.Plan plan = new BatchWriter.Plan();
        pictures.addNewFilesTo(plan.batch());
        for (TabContent tab : tabs) {
            Path file = tab.file().orElseThrow();
            StoredText stored = tab.toStore();
            plan.texts().put(tab.text(), new BatchWriter.Written(file, stored));
            if (GameFolders.unwritten(file, tab.text().language()).isPresent()) {
                plan.batch().addWithFolders(file, stored.bytes());
            } else {
                plan.batch().add(file, stored.bytes());
            }
        }
        return plan;
    }

    private void markStored(OpenText text, BatchWriter.Written written) {
        if (games.isOpen(text)) {
            text.markStored(written.file(), written.stored());
            filesSaved.send(written.file());
        }
    }

    public Signal<Path> filesSaved() {
        return filesSaved;
    }
}
