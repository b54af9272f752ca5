package lamplight.language.rename;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.Analysis;
import lamplight.language.Occurrence;
import lamplight.language.Publication;
import lamplight.language.RenameReach;
import lamplight.language.SourceLoader;
import lamplight.language.Symbol;
import lamplight.language.Symbols;
import lamplight.language.script.Code;
import lamplight.language.script.Script;
import lamplight.language.script.Term;
import lamplight.text.Anchor;
import lamplight.text.Characters;
import lamplight.text.FileAddress;
import lamplight.text.Range;
import lamplight.text.ScriptToken;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.StyleSheet;
import lamplight.text.TextEdit;

/** Follows a symbol's name into a game's scripts, its style sheet and the names of its pictures. */
public final class ReachFinder {
    /** Finds the game's pictures again, as they would be after some edits, among other files. */
    public interface Republisher {
        Publication after(List<TextEdit> edits, SourceLoader files);
    }

    private static final Pattern JAVASCRIPT_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");

    private final Analysis analysis;
    private final Symbol symbol;
    private final String newName;
    private final ScriptSymbols language;
    private final List<TextEdit> edits = new ArrayList<>();
    private final List<Span> unfollowed = new ArrayList<>();

    public ReachFinder(Analysis analysis, Symbol symbol, String newName, ScriptSymbols language) {
        this.analysis = analysis;
        this.symbol = symbol;
        this.newName = newName;
        this.language = language;
    }

    /** Notes a text with holes, such as {@code cell{$n}}, if it has letters of its own and could spell the name. */
    public void noteComputed(String text, Span place) {
        String pattern =
                Stream.of(text.split(Term.HOLE, -1)).map(Pattern::quote).collect(joining(".+"));
        boolean hasLetters = text.chars().anyMatch(Character::isLetter);
        if (text.contains(Term.HOLE) && hasLetters && symbol.name().matches(pattern)) {
            unfollowed.add(place);
        }
    }

    public RenameReach find(List<Code> codes, Republisher republisher) {
        Publication.Files files = analysis.publication().orElseThrow().files();
        files.style().ifPresent(this::readStyleSheet);
        codes.forEach(this::readScript);
        List<TextEdit> all = new ArrayList<>(new Symbols(analysis).rename(symbol, newName));
        all.addAll(edits);
        RenameReach pictures = new PictureMoves(files, all, republisher).find(symbol.name(), newName);
        edits.addAll(pictures.edits());
        unfollowed.addAll(pictures.unfollowed());
        Comparator<Span> order =
                Comparator.comparing((Span place) -> place.origin().path()).thenComparingInt(Span::start);
        return new RenameReach(
                List.copyOf(edits),
                pictures.movedFiles(),
                unfollowed.stream().distinct().sorted(order).toList());
    }

    /** A script, or the game's own text, may make a class or an attribute of a name. */
    private void readStyleSheet(Source sheet) {
        for (Span selector : new StyleSheet(sheet).selectors()) {
            Anchor start = new Anchor(sheet, selector.start());
            String text = withoutPlaces(selector.text(), start::span);
            for (Range name : namesIn(text)) {
                if (name.start() > 0 && ".#-=\"'".indexOf(text.charAt(name.start() - 1)) >= 0) {
                    unfollowed.add(start.span(name));
                }
            }
        }
    }

    /** Follows the selectors of the player's room in a text, and returns it with their values blanked. */
    private String withoutPlaces(String text, Function<Range, Span> places) {
        StringBuilder rest = new StringBuilder(text);
        for (PlaceSelector selector : PlaceSelector.allIn(text)) {
            Range value = selector.range();
            rest.replace(value.start(), value.end(), "?".repeat(value.end() - value.start()));
            if (!symbol.equals(language.room(symbol.name()))) {
                continue;
            }
            if (selector.isExact() && selector.selects(symbol.name()) && selector.canHold(newName)) {
                edits.add(new TextEdit(places.apply(value), newName));
            } else if (selector.selects(symbol.name()) != selector.selects(newName)) {
                unfollowed.add(places.apply(value));
            }
        }
        return rest.toString();
    }

    private void readScript(Code code) {
        Script script = code.script();
        String name = symbol.name().toLowerCase(Locale.ROOT);
        for (int at = 0; at < script.size(); at++) {
            ScriptToken token = script.token(at);
            Function<Range, Span> places =
                    part -> code.places().apply(new Range(token.start() + part.start(), token.start() + part.end()));
            String text = token.is(ScriptToken.Kind.STRING) ? withoutPlaces(token.text(), places) : token.text();
            if (text.toLowerCase(Locale.ROOT).contains(name) && !follow(code, at)) {
                for (Range found : namesIn(text)) {
                    if (mayMeanSymbol(script, at, text.substring(0, found.start()))) {
                        unfollowed.add(places.apply(found));
                    }
                }
            }
        }
        script.texts().forEach(text -> noteComputed(text.withHoles(), code.placeOf(text)));
    }

    /** Returns whether it is certain what the token means. */
    private boolean follow(Code code, int position) {
        ScriptToken token = code.script().token(position);
        Optional<List<Occurrence>> certain = code.script()
                .stringAt(position)
                .flatMap(string -> language.in(code, string)
                        .or(() -> Comparisons.subjectOf(string)
                                .flatMap(subject -> subject.isPlayersRoom()
                                        ? Optional.of(language.room(token.text()))
                                        : language.comparedWith(subject.meaning(), token.text()))
                                .map(meant -> List.of(new Occurrence(meant, code.placeOf(token), false)))));
        for (Occurrence found : certain.orElse(List.of())) {
            if (!found.symbol().equals(symbol)) {
                continue;
            }
            if (token.is(ScriptToken.Kind.STRING)
                    || JAVASCRIPT_NAME.matcher(newName).matches()) {
                edits.add(
                        new TextEdit(found.span(), Symbols.inCaseOf(found.span().text(), symbol.name(), newName)));
            } else {
                unfollowed.add(found.span());
            }
        }
        return certain.isPresent();
    }

    /** A string of several words is prose, unless it is split, or the name is in braces or in a selector's brackets. */
    private static boolean mayMeanSymbol(Script script, int position, String before) {
        ScriptToken token = script.token(position);
        return switch (token.kind()) {
            case NAME ->
                script.stringAt(position)
                        .filter(key -> !key.parent().isPartOf(Term.Kind.CALL, 0))
                        .isPresent();
            case REGEX -> true;
            case STRING ->
                (!token.text().contains(" ") && !FileAddress.isPicture(token.text()))
                        || script.token(position + 2).is("split")
                        || before.lastIndexOf('{') > before.lastIndexOf('}')
                        || before.lastIndexOf('[') > before.lastIndexOf(']');
            default -> false;
        };
    }

    private List<Range> namesIn(String text) {
        List<Range> found = new ArrayList<>();
        String name = symbol.name();
        for (int at = Characters.indexOfName(text, name, 0); at >= 0; at = Characters.indexOfName(text, name, at + 1)) {
            found.add(new Range(at, at + name.length()));
        }
        return found;
    }
}
