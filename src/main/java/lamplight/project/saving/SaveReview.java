package lamplight.project.saving;

import java.util.List;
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
    private static final int LONGEST_LIST = 160;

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
                || renames.warningOfSaving(named).isPresent()
                || states.stream()
                        .anyMatch(state -> state.kind() == DiskState.Kind.CHANGED
                                || (state.kind() == DiskState.Kind.GONE && purpose == Purpose.SAVE_ALL));
    }

    SaveQuestions.Choice choice(GameProject game) {
        List<SaveQuestions.Entry> entries = states.stream()
                .map(state -> new SaveQuestions.Entry(state.text(), remarkOn(state), isSuggested(state)))
                .toList();
        return new SaveQuestions.Choice(question(game), entries, renames::warningOfSaving, purpose == Purpose.CLOSE);
    }

    private String question(GameProject game) {
        if (states.size() == 1) {
            return "Save your changes to " + named.get(0).title() + "?";
        }
        if (named.size() > 1) {
            return "Save your changes to these files of " + game.title() + "?";
        }
        return "A rename has changed these files. Save them together?"
                + (purpose == Purpose.CLOSE && !renames.givenUpWith(named).isEmpty()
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
        List<String> moves = renames.movedWith(List.of(state.text())).onDisk().entrySet().stream()
                .map(move ->
                        move.getValue().getFileName() + " to " + move.getKey().getFileName())
                .distinct()
                .sorted()
                .toList();
        return moves.isEmpty()
                ? ofFile
                : (ofFile + " Saving it renames "
                                + Wording.withFullStop(Wording.excerpt(Wording.list(moves, "and"), LONGEST_LIST)))
                        .strip();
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
}
