package lamplight.project.saving;

import java.util.List;
import java.util.Optional;
import lamplight.files.WalkthroughFiles;
import lamplight.project.GameProject;
import lamplight.project.OpenText;
import lamplight.text.Wording;

/**
 * The texts that a save bears on, set against their files.
 *
 * @param named those that the author asked to save or close. The rest have other parts of their renames.
 */
record SaveReview(Purpose purpose, List<OpenText> named, List<DiskState> states, UnsavedRenames renames) {
    enum Purpose {
        SAVE,
        SAVE_ALL,
        CLOSE
    }

    List<OpenText> texts() {
        return states.stream().map(DiskState::text).toList();
    }

    /** Nothing is asked of one who is only saving their own edits to the files that they named. */
    boolean needsAnswer() {
        return purpose == Purpose.CLOSE
                || states.size() > named.size()
                || !renames.splitBy(named).isEmpty()
                || states.stream()
                        .anyMatch(state -> state.kind() == DiskState.Kind.CHANGED
                                || (state.kind() == DiskState.Kind.GONE && purpose == Purpose.SAVE_ALL));
    }

    SaveQuestions.Choice choice(GameProject game) {
        List<SaveQuestions.Entry> entries = states.stream()
                .map(state -> new SaveQuestions.Entry(state.text(), remarkOn(state), isSuggested(state)))
                .toList();
        return new SaveQuestions.Choice(question(game), entries, this::warning, purpose == Purpose.CLOSE);
    }

    private String question(GameProject game) {
        if (states.size() == 1) {
            return "Save your changes to " + named.get(0).title() + "?";
        }
        if (named.size() > 1) {
            return "Save your changes to these files of " + game.title() + "?";
        }
        return "A rename has changed these files. Save them together?"
                + (purpose == Purpose.CLOSE && renames.wouldTakeBack(named)
                        ? " If you do not, the rename is taken back."
                        : "");
    }

    private String remarkOn(DiskState state) {
        String ofFile =
                switch (state.kind()) {
                    case CHANGED ->
                        "Another program has changed it. If you save, their text stays under File ▸ Earlier Versions.";
                    case GONE -> "Another program has deleted it. If you save, it comes back.";
                    case AS_READ, HELD -> "";
                };
        int moved = renames.movedWith(List.of(state.text())).onDisk().size();
        return moved == 0 ? ofFile : (ofFile + " Saving it renames " + Wording.count(moved, "picture") + ".").strip();
    }

    /** What another program has done is undone only for a file that the author has named, and would lose. */
    private boolean isSuggested(DiskState state) {
        boolean isNamed = named.contains(state.text());
        return switch (state.kind()) {
            case CHANGED -> isNamed;
            case GONE ->
                !WalkthroughFiles.isWalkthrough(state.tab().file().orElseThrow())
                        || (isNamed && (purpose == Purpose.SAVE || state.text().hasOwnEdits()));
            case AS_READ, HELD -> true;
        };
    }

    private Optional<String> warning(List<OpenText> chosen) {
        return renames.splitBy(chosen).stream()
                .findFirst()
                .map(rename -> "This saves only part of the rename of " + rename.describe()
                        + ", so the game on disk will have both names.");
    }
}
