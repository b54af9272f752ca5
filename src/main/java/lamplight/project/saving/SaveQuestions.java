package lamplight.project.saving;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lamplight.project.OpenText;

/** What saving has to ask the author, or tell them. */
public interface SaveQuestions {
    /**
     * A text that could be saved.
     *
     * @param remark what else the author should know of it, or nothing
     * @param isSuggested whether it is saved unless they say otherwise
     */
    record Entry(OpenText text, String remark, boolean isSuggested) {}

    /**
     * One question about a game's texts.
     *
     * @param warning says what would be wrong with saving just some of them, if anything
     * @param isClosing whether what is not saved will be gone
     */
    record Choice(
            String question,
            List<Entry> entries,
            Function<List<OpenText>, Optional<String>> warning,
            boolean isClosing) {}

    /** The texts to save, which may be none. Absent if the author cancels. */
    Optional<List<OpenText>> chooseWhatToSave(Choice choice);

    Optional<Path> chooseWhereToSave(OpenText text);

    /** Whether the author goes ahead, where the other answer is to cancel. */
    boolean confirm(String title, String question, String proceed);

    /** Whether another program's changes to some texts are to replace the author's. */
    boolean wantsTheirs(List<OpenText> texts, String question);

    /** Whether the author is in the middle of answering something. */
    boolean isAsking();

    /** Says why something was not saved. */
    void refuse(String reason);

    void tell(String news);
}
