package lamplight.language;

import java.util.List;

/** What belongs at a caret, and where the word that it would replace starts. */
public record Completions(int start, List<Completion> all) {
    public List<String> words() {
        return all.stream().map(Completion::word).distinct().toList();
    }
}
