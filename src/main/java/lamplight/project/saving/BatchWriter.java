package lamplight.project.saving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import lamplight.files.FileBatch;
import lamplight.files.FileFailures;
import lamplight.files.VersionStore;
import lamplight.project.OpenText;
import lamplight.tasks.Worker;
import lamplight.text.Encoding;
import lamplight.text.Source;
import lamplight.text.StoredText;
import lamplight.text.Wording;

/** Writes an author's files, all or none, once what they held is among the earlier versions. */
record BatchWriter(Worker disk, VersionStore versions, SaveQuestions questions) {
    /** Where a text is written, and what as. */
    record Written(Path file, StoredText stored) {}

    /** The files to write, among which are those of some open texts. */
    record Plan(FileBatch batch, Map<OpenText, Written> texts) {
        Plan() {
            this(new FileBatch(), new LinkedHashMap<>());
        }

        String describe() {
            return batch.files().size() == 1 ? batch.files().iterator().next().toString() : "The game";
        }
    }

    private sealed interface Outcome {}

    private record Done() implements Outcome {}

    private record Overtaken() implements Outcome {}

    private record NotKept(String reason) implements Outcome {}

    /** A character that a text's encoding cannot hold is never written as a question mark. */
    boolean agreeOnEncoding(OpenText text) {
        Encoding encoding = text.encoding().get();
        OptionalInt offset = text.hasOwnEdits() ? encoding.firstUnwritable(text.text()) : OptionalInt.empty();
        if (offset.isEmpty()) {
            return true;
        }
        Source source = new Source(text.origin().get(), text.text());
        String character = Character.toString(source.text().codePointAt(offset.getAsInt()));
        String question = "%s cannot hold the character %s on line %d of %s. UTF-8 holds every character."
                .formatted(encoding.label(), Wording.quote(character), source.lineOf(offset.getAsInt()), text.title());
        boolean agreed = questions.confirm("Change the Encoding", question, "Save as UTF-8");
        if (agreed) {
            // Without its mark, a file would be read back in its language's own encoding.
            text.encoding().set(text.format().encoding().isPresent() ? Encoding.UTF_8_BOM : Encoding.UTF_8);
        }
        return agreed;
    }

    /**
     * Runs {@code again} in place of the write if a file is no longer as it was when the author was asked.
     *
     * @param agreed how the files were then
     */
    void write(Plan plan, List<DiskState> agreed, Runnable again, AfterSaving then) {
        write(plan, true, agreed, again, then);
    }

    private void write(Plan plan, boolean mustKeep, List<DiskState> agreed, Runnable again, AfterSaving then) {
        disk.attempt(
                () -> agreed.stream().allMatch(DiskState::isStillSo)
                        ? keepAndWrite(plan.batch(), mustKeep)
                        : new Overtaken(),
                outcome -> {
                    if (outcome instanceof Overtaken) {
                        again.run();
                    } else if (!(outcome instanceof NotKept notKept)) {
                        plan.texts().values().forEach(text -> disk.execute(() -> versions.noteWritten(text.file())));
                        then.proceed().run();
                    } else if (questions.confirm("No Earlier Version", notKept.reason(), "Save Anyway")) {
                        write(plan, false, agreed, again, then);
                    } else {
                        then.giveUp().run();
                    }
                },
                reason -> fail(plan.describe(), reason, then));
    }

    private Outcome keepAndWrite(FileBatch batch, boolean mustKeep) throws IOException {
        for (Path file : batch.files()) {
            try {
                versions.keep(file);
            } catch (IOException e) {
                if (mustKeep) {
                    return new NotKept(
                            "What " + file.getFileName() + " holds now could not be kept among its earlier versions: "
                                    + FileFailures.reason(e) + ".");
                }
            }
        }
        batch.write();
        return new Done();
    }

    void fail(String what, String reason, AfterSaving then) {
        questions.refuse(
                "%s could not be saved: %s\n\nYour text is still in the editor, and nothing on disk has changed. File ▸ Save As can put it somewhere else."
                        .formatted(what, Wording.withFullStop(reason)));
        then.giveUp().run();
    }
}
