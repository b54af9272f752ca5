package lamplight.agi.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.agi.compiler.ListFileParser;
import lamplight.agi.compiler.WordsSource;
import lamplight.agi.format.Volumes;
import lamplight.agi.layout.ProjectFiles;
import lamplight.agi.layout.ProjectLayout;
import lamplight.agi.layout.SierraLayout;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Resources;
import lamplight.agi.model.Vocabulary;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.Token;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** Reads the lists that a game may keep beside its logics: its words, its items and its views' texts. */
public final class GameLists {
    static final String OBJECTS = "OBJECT.TXT";
    static final String VIEWS = "VIEWS.TXT";
    static final String WORDS = "WORDS.TXT";
    private static final Pattern ENTRY = Pattern.compile("(?im)^\\h*+(\\.([dsi]|obj|numani)|[%#]viewtext)\\s");

    private final ProjectFiles project;
    private final Diagnostics diagnostics;

    /** In a fan project the compiled files are the masters, so a list only adds to them. */
    private final boolean onlyAdds;

    private final boolean isSierras;
    private final Optional<Source> wordsText;
    private final Optional<Source> objectText;
    private final Optional<Source> viewsText;

    GameLists(ProjectFiles project, ProjectLayout layout, Diagnostics diagnostics) {
        this.project = project;
        this.diagnostics = diagnostics;
        onlyAdds = layout.gameFolder().isPresent();
        isSierras = layout instanceof SierraLayout;
        wordsText = load(project.findNearby(WORDS));
        objectText = load(project.findNearby(OBJECTS));
        viewsText = load(project.findNearby(VIEWS).or(() -> project.findNearby("VIEW/" + VIEWS)));
    }

    public static boolean isList(Origin origin) {
        return Stream.of(WORDS, OBJECTS, VIEWS).anyMatch(origin.fileName()::equalsIgnoreCase);
    }

    /** The fan tools export lists under the same names, in forms of their own. Those are passed over. */
    private Optional<Source> load(Optional<String> path) {
        try {
            Optional<Source> list = path.isEmpty() ? Optional.empty() : Optional.of(project.load(path.get()));
            return list.filter(
                    source -> isSierras || ENTRY.matcher(source.text()).find());
        } catch (UnreadableException e) {
            diagnostics.add(Diagnostic.error(project.main().at(0), e.getMessage()));
            return Optional.empty();
        }
    }

    List<Source> sources() {
        return Stream.of(wordsText, objectText, viewsText)
                .flatMap(Optional::stream)
                .toList();
    }

    WordsSource words(Resources compiled) {
        Map<String, Integer> known = onlyAdds ? compiled.vocabulary().groups() : Map.of();
        return wordsText
                .map(text -> WordsSource.read(text, known, diagnostics))
                .orElseGet(() -> new WordsSource(
                        readyMade(Volumes.WORDS, Vocabulary::read).orElse(compiled.vocabulary()), Map.of()));
    }

    Inventory inventory(Resources compiled) {
        Inventory known = (onlyAdds ? compiled : Resources.empty()).inventory();
        return objectText
                .map(text -> ListFileParser.inventory(tokensOf(text), known, diagnostics))
                .or(() -> readyMade(Volumes.OBJECT, Inventory::read))
                .orElse(compiled.inventory());
    }

    Map<Integer, String> viewTexts() {
        return viewsText
                .map(text -> ListFileParser.viewTexts(tokensOf(text), diagnostics))
                .orElse(Map.of());
    }

    private List<Token> tokensOf(Source list) {
        return project.tokensOf(list, Dialect.SIERRA);
    }

    private <T> Optional<T> readyMade(String name, Function<Bytes, T> reader) {
        Optional<String> path = onlyAdds ? Optional.empty() : project.findNearby(name);
        try {
            return path.isEmpty()
                    ? Optional.empty()
                    : Optional.of(reader.apply(new Bytes(name, project.bytes(path.get()))));
        } catch (UnreadableException | AgiException e) {
            diagnostics.add(Diagnostic.warning(project.main().at(0), String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }
}
