package lamplight.prose;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lamplight.files.Product;
import morfologik.fsa.FSATraversal;
import morfologik.fsa.MatchResult;
import morfologik.speller.Speller;

/** One of the dictionaries that are packed with the program. Any thread may use it. */
final class Dictionary {
    private final morfologik.stemming.Dictionary words;
    private final Speller speller;

    /** Ordinary words that it lacks, and those that players of adventures type. */
    private final Set<String> additions;

    Dictionary(String name) {
        try {
            words = morfologik.stemming.Dictionary.read(resource(name + ".dict"), resource(name + ".info"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        speller = new Speller(words);
        String added = Product.text("prose/english.txt") + Product.text("prose/" + name + ".txt");
        additions = Set.copyOf(List.of(added.split("\\s+")));
    }

    private static InputStream resource(String name) {
        return new ByteArrayInputStream(Product.bytes("dictionaries/" + name));
    }

    /** A word in capitals matches in any case, and one with a first capital matches without it. */
    synchronized boolean has(String word) {
        return !speller.isMisspelled(word) || additions.contains(word.toLowerCase(Locale.ROOT));
    }

    boolean hasWordStartingWith(String start) {
        int match = new FSATraversal(words.fsa).match(start.getBytes(UTF_8)).kind;
        return match == MatchResult.SEQUENCE_IS_A_PREFIX || match == MatchResult.EXACT_MATCH;
    }

    /** The words that are at most so many edits away, from the likeliest. A speller keeps its workings, so each search has its own. */
    List<String> near(String word, int edits) {
        return new Speller(words, edits).findReplacements(word);
    }
}
