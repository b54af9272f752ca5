package lamplight.prose;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.language.prose.Passage;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/**
 * A word of a passage, as a player reads it.
 *
 * @param text with straight apostrophes
 * @param isClipped whether an apostrophe comes straight after it, as in "goin'"
 */
public record ProseWord(String text, Span span, boolean isClipped) {
    /** It stands for a placeholder, and counts as part of any word that it touches. */
    private static final char UNKNOWN = '\uFFFC';

    private static final String PART = "[\\p{L}\\p{M}\\p{N}_" + UNKNOWN + "]++";
    private static final String ADDRESS = "(?:https?://|www\\.|[\\w.]++@)\\S++";
    private static final Pattern ADDRESS_OR_WORD = Pattern.compile(ADDRESS + "|(" + PART + "(?:'" + PART + ")*+)");

    /** Only the words that a dictionary could have: those of Latin letters, with no digits and nothing filled in. */
    private static final Pattern ORDINARY = Pattern.compile("[\\p{IsLatin}\\p{M}']{2,60}");

    static List<ProseWord> allIn(Passage passage) {
        StringBuilder text = new StringBuilder();
        NavigableMap<Integer, Passage.Piece> pieces = new TreeMap<>();
        for (Passage.Piece piece : passage.pieces()) {
            pieces.put(text.length(), piece);
            text.append(
                    piece.isPlaceholder()
                            ? String.valueOf(UNKNOWN)
                            : piece.text().replace('’', '\''));
        }
        List<ProseWord> words = new ArrayList<>();
        Matcher match = ADDRESS_OR_WORD.matcher(text);
        while (match.find()) {
            if (match.group(1) != null && ORDINARY.matcher(match.group()).matches()) {
                Span span = sourceOf(match.start(), pieces).to(sourceOf(match.end() - 1, pieces));
                boolean isClipped = match.end() < text.length() && text.charAt(match.end()) == '\'';
                words.add(new ProseWord(Normalizer.normalize(match.group(), Normalizer.Form.NFC), span, isClipped));
            }
        }
        return words;
    }

    /** Where one character is written, which may be as an entity. */
    private static Span sourceOf(int position, NavigableMap<Integer, Passage.Piece> pieces) {
        Map.Entry<Integer, Passage.Piece> holder = requireNonNull(pieces.floorEntry(position));
        Span span = holder.getValue().span();
        boolean standsAsWritten = holder.getValue().text().length() == span.end() - span.start();
        int start = span.start() + position - holder.getKey();
        return standsAsWritten ? span.source().span(start, start + 1) : span;
    }

    /** What a word list needs for it to count as right. */
    public String stem() {
        return KnownWords.stemOf(text);
    }

    /** The edit that puts another word in its place, unless that would take some markup with it. */
    Optional<TextEdit> changeTo(String other) {
        String written = span.text();
        if (written.contains("<")) {
            return Optional.empty();
        }
        return Optional.of(new TextEdit(span, written.contains("’") ? other.replace('\'', '’') : other));
    }
}
