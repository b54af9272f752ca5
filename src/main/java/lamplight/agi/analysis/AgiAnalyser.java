package lamplight.agi.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.ListFileParser;
import lamplight.agi.compiler.LogicCompiler;
import lamplight.agi.compiler.ProjectFiles;
import lamplight.agi.compiler.WordsSource;
import lamplight.agi.format.Volumes;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.agi.model.Vocabulary;
import lamplight.agi.syntax.Directive;
import lamplight.agi.syntax.Token;
import lamplight.language.Analyser;
import lamplight.language.Analysis;
import lamplight.language.Cancellation;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.SourceLoader;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** Compiles the whole game around a source. A logic is compiled again only if a text that it reads has changed. */
public final class AgiAnalyser implements Analyser {
    private static final Pattern NUMBER = Pattern.compile("\\D*0*(\\d{1,3})(?!\\d).*");
    private static final String WORDS = "WORDS.TXT";
    static final String OBJECTS = "OBJECT.TXT";
    static final String VIEWS = "VIEWS.TXT";

    private final Map<Origin, List<Token>> lexed = new HashMap<>();
    private final Map<String, ResourceCollector.Converted> conversions = new HashMap<>();
    private final Map<Origin, CompilationUnit> compiled = new HashMap<>();
    private Vocabulary lastVocabulary = new Vocabulary(new TreeMap<>());

    /** Whether a file is one of the lists that a game keeps beside its logics. */
    public static boolean isList(Origin origin) {
        return Stream.of(WORDS, OBJECTS, VIEWS).anyMatch(origin.fileName()::equalsIgnoreCase);
    }

    @Override
    public Analysis analyse(Source main, SourceLoader loader, Cancellation cancellation) {
        ProjectFiles project = new ProjectFiles(main, loader, lexed);
        Diagnostics diagnostics = new Diagnostics();
        ResourceCollector collector = new ResourceCollector(project, diagnostics, conversions);
        Optional<Source> wordsText = load(project.findNearby(WORDS), project, diagnostics);
        Optional<Source> objectText = load(project.findNearby(OBJECTS), project, diagnostics);
        Optional<Source> viewsText =
                load(project.findNearby(VIEWS).or(() -> project.findNearby("VIEW/" + VIEWS)), project, diagnostics);
        SortedMap<Integer, Source> logics = logicsOf(project, diagnostics);

        cancellation.throwIfCancelled();
        Resources base = baseGameOf(project, logics)
                .map(folder -> collector.compiledGame(folder.text(), folder.span()))
                .orElseGet(Resources::empty);
        WordsSource words = wordsText
                .map(text -> WordsSource.read(text, diagnostics))
                .orElseGet(() -> new WordsSource(
                        readyMade(Volumes.WORDS, Vocabulary::read, project, diagnostics)
                                .orElse(base.vocabulary()),
                        Map.of()));
        Inventory inventory = objectText
                .map(text -> ListFileParser.inventory(project.tokensOf(text), diagnostics))
                .or(() -> readyMade(Volumes.OBJECT, Inventory::read, project, diagnostics))
                .orElse(base.inventory());
        Resources resources = base.with(words.vocabulary(), inventory);
        collector.addFiles(
                resources,
                viewsText
                        .map(text -> ListFileParser.viewTexts(project.tokensOf(text), diagnostics))
                        .orElse(Map.of()),
                true);

        SortedMap<Integer, CompilationUnit> units = new TreeMap<>();
        logics.forEach((number, source) -> {
            cancellation.throwIfCancelled();
            units.put(number, compile(source, project, words.vocabulary()));
        });
        units.forEach((number, unit) -> resources
                .of(ResourceKind.LOGIC)
                .put(
                        number,
                        () -> new Bytes(
                                ResourceKind.LOGIC.label(number), unit.logic().write())));
        boolean isAlone = !isList(main.origin())
                && (ProjectFiles.isLogic(main.origin().fileName())
                        || units.values().stream().noneMatch(unit -> unit.sources.contains(main)));
        Optional<CompilationUnit> own =
                isAlone ? Optional.of(compile(main, project, words.vocabulary())) : Optional.empty();
        List<Source> lists = Stream.of(wordsText, objectText, viewsText)
                .flatMap(Optional::stream)
                .toList();
        return new AgiAnalysis(
                new Build(main, own, units, Map.of(), lists, words, resources), project.dataFiles(), diagnostics);
    }

    /** {@code %game} is looked for before anything is compiled, because the logics may need that game's vocabulary. */
    private static Optional<Token> baseGameOf(ProjectFiles project, Map<Integer, Source> logics) {
        for (Source source : Stream.concat(Stream.of(project.main()), logics.values().stream())
                .toList()) {
            List<Token> tokens = project.tokensOf(source);
            for (int i = 0; i < tokens.size() - 1; i++) {
                if (tokens.get(i + 1).sort() == Token.Sort.STRING
                        && Directive.spelled(tokens.get(i).text()).equals(Optional.of(Directive.GAME))) {
                    return Optional.of(tokens.get(i + 1));
                }
            }
        }
        return Optional.empty();
    }

    private CompilationUnit compile(Source source, ProjectFiles project, Vocabulary vocabulary) {
        if (!vocabulary.equals(lastVocabulary)) {
            compiled.clear();
        }
        lastVocabulary = vocabulary;
        CompilationUnit known = compiled.get(source.origin());
        if (known == null || !project.isUnchanged(known, source)) {
            known = LogicCompiler.compile(source, project, vocabulary);
            compiled.put(source.origin(), known);
        }
        return known;
    }

    /** Of several files with one number, the one whose name starts with RM wins. */
    private static SortedMap<Integer, Source> logicsOf(ProjectFiles project, Diagnostics diagnostics) {
        SortedMap<Integer, String> names = new TreeMap<>();
        Comparator<String> preference = Comparator.comparing((String name) -> !name.matches("(?i)rm\\d+\\.cg"))
                .thenComparing(Comparator.naturalOrder());
        for (String name : project.namesIn(project.sourceFolder())) {
            Matcher number = NUMBER.matcher(name);
            if (ProjectFiles.isLogic(name) && number.matches() && Integer.parseInt(number.group(1)) < Resources.MOST) {
                names.merge(Integer.valueOf(number.group(1)), name, BinaryOperator.minBy(preference));
            }
        }
        SortedMap<Integer, Source> logics = new TreeMap<>();
        names.forEach((number, name) -> load(Optional.of(project.sourceFolder() + "/" + name), project, diagnostics)
                .ifPresent(source -> logics.put(number, source)));
        return logics;
    }

    private static Optional<Source> load(Optional<String> path, ProjectFiles project, Diagnostics diagnostics) {
        try {
            return path.isEmpty() ? Optional.empty() : Optional.of(project.load(path.get()));
        } catch (UnreadableException e) {
            diagnostics.add(Diagnostic.error(project.main().at(0), e.getMessage()));
            return Optional.empty();
        }
    }

    private static <T> Optional<T> readyMade(
            String name, Function<Bytes, T> reader, ProjectFiles project, Diagnostics diagnostics) {
        Optional<String> path = project.findNearby(name);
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
