package lamplight.agi.compiler;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import lamplight.agi.model.Vocabulary;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.text.Characters;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.Wording;

/** A vocabulary as {@code WORDS.TXT} gives it, with the place of each word. */
public record WordsSource(Vocabulary vocabulary, Map<String, Span> places) {
    private static final Pattern FIELD = Pattern.compile("\\S+");
    private static final Pattern WORD = Pattern.compile("[!-~][ -~]{0,38}");

    public static String normalise(String word) {
        return word.toLowerCase(Locale.ROOT).replace('$', ' ');
    }

    /** The file's words are added to those that are known. */
    public static WordsSource read(Source source, Map<String, Integer> known, Diagnostics diagnostics) {
        WordsSource words = new WordsSource(new Vocabulary(new TreeMap<>(known)), new LinkedHashMap<>());
        words.vocabulary.groups().putIfAbsent("anyword", Vocabulary.ANY_WORD);
        String text = source.text().split("\u001A", 2)[0];
        for (int start = 0; start < text.length(); start = Characters.endOfLine(text, start) + 1) {
            int offset = start;
            String line =
                    text.substring(start, Characters.endOfLine(text, start)).split("\\[", 2)[0];
            List<Span> fields = FIELD.matcher(line)
                    .results()
                    .limit(3)
                    .map(field -> source.span(offset + field.start(), offset + field.end()))
                    .toList();
            if (!fields.isEmpty()) {
                words.add(fields).ifPresent(diagnostics::add);
            }
        }
        return words;
    }

    private Optional<Diagnostic> add(List<Span> fields) {
        String entry = fields.get(0).text().toLowerCase(Locale.ROOT);
        if (!List.of(".d", ".s", ".i").contains(entry) || fields.size() < (entry.equals(".i") ? 2 : 3)) {
            return Optional.of(Diagnostic.error(
                    fields.get(0), "An entry is \".d word number\", \".s word earlier-word\" or \".i word\"."));
        }
        Span place = fields.get(1);
        String word = normalise(place.text());
        if (!WORD.matcher(word).matches()) {
            return Optional.of(Diagnostic.error(
                    place, "A word has at most 39 plain characters, and does not start with a space."));
        }
        if (places.putIfAbsent(word, place) != null) {
            return Optional.of(Diagnostic.error(
                    place,
                    Wording.quote(word) + " is in the vocabulary already, at "
                            + requireNonNull(places.get(word)).place() + "."));
        }
        String given = fields.get(fields.size() - 1).text();
        Optional<Integer> group =
                switch (entry) {
                    case ".d" ->
                        Optional.of(given)
                                .filter(number -> number.matches("0*[0-9]{1,4}"))
                                .map(Integer::valueOf);
                    case ".s" -> Optional.ofNullable(vocabulary.groups().get(normalise(given)));
                    default -> Optional.of(Vocabulary.IGNORED);
                };
        vocabulary.groups().put(word, group.orElse(Vocabulary.ANY_WORD));
        String advice = entry.equals(".d")
                ? "A group's number is from 0 to 9999."
                : Wording.quote(given) + " is not among the words above.";
        return group.isPresent() ? Optional.empty() : Optional.of(Diagnostic.error(fields.get(2), advice));
    }
}
