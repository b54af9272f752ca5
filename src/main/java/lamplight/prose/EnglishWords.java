package lamplight.prose;

import org.jspecify.annotations.Nullable;

/** Tells whole English words from the beginnings of words. It reads its dictionary when first asked, and belongs to one thread. */
public final class EnglishWords {
    private @Nullable Dictionary dictionary;

    public boolean has(String word) {
        if (dictionary == null) {
            dictionary = new Dictionary(Spelling.BRITISH.dictionaries().get(0));
        }
        return dictionary.has(word);
    }
}
