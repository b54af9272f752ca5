package lamplight.agi.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Logic;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.Token;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.QuickFix;
import lamplight.language.Severity;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.UnreadableException;

/** One logic's source, and all that compiling it found. It is filled in by the compiler, and only read afterwards. */
public final class CompilationUnit {
    /** A place where a name, a message's number, a label or a word is written. */
    public record Use(Definition definition, Span span) {}

    public final CompilerSettings settings;
    public final Dialect dialect;

    /** The logic's own file, and then those that it includes. */
    public final Set<Source> sources = new LinkedHashSet<>();

    public final Map<String, Definition> declared = new LinkedHashMap<>();
    public final SortedMap<Integer, Definition> messages = new TreeMap<>();
    public final Map<String, Span> labels = new LinkedHashMap<>();
    public final List<Use> uses = new ArrayList<>();
    public final List<Token> labelUses = new ArrayList<>();
    /** The words in its {@code said}s, each with its text as the vocabulary has it. */
    public final List<Token> words = new ArrayList<>();

    /** Where the texts of its messages are written. */
    public final List<Span> texts = new ArrayList<>();

    public final NavigableMap<Integer, Span> lines = new TreeMap<>();
    public final Diagnostics diagnostics = new Diagnostics();

    /** What each include's name led to, by the file that has the include, so that a change in either can be noticed. */
    final List<Include> includes = new ArrayList<>();

    final ByteWriter code = new ByteWriter();

    /** Whether an include was not found, in which case nothing can be said of names that are not known. */
    boolean incomplete;

    record Include(Source from, String name, Optional<Source> found) {}

    /** The names that it may use without declaring them. */
    private final Map<String, Definition> builtIn;

    CompilationUnit(CompilerSettings settings, Map<String, Definition> builtIn) {
        this.settings = settings;
        this.dialect = settings.dialect();
        this.builtIn = builtIn;
    }

    /** The logic's own file. */
    public Source source() {
        return sources.iterator().next();
    }

    public boolean hasErrors() {
        return diagnostics.inOrderOf(List.of()).stream().anyMatch(Diagnostic::isError);
    }

    public Optional<Definition> lookUp(String name) {
        return Optional.ofNullable(declared.getOrDefault(name, builtIn.get(name)));
    }

    /** Its own names, and then the built-in ones that it has not replaced. */
    public Stream<Definition> definitions() {
        return Stream.concat(
                declared.values().stream(),
                builtIn.values().stream().filter(each -> !declared.containsKey(each.name())));
    }

    public Logic logic() {
        SortedMap<Integer, String> texts = new TreeMap<>();
        messages.forEach((number, message) ->
                texts.put(number, message.token().orElseThrow().text()));
        return new Logic(new Bytes("the logic", code.toArray()), texts);
    }

    void error(Span span, String message) {
        diagnostics.add(Diagnostic.error(span, message));
    }

    void warn(Span span, String message) {
        diagnostics.add(Diagnostic.warning(span, message));
    }

    /** Reports what Sierra's compiler let through, and the fan compilers do not. */
    void slip(Span span, String message, QuickFix... fixes) {
        Severity severity = dialect == Dialect.SIERRA ? Severity.WARNING : Severity.ERROR;
        diagnostics.add(new Diagnostic(severity, span, message, List.of(fixes)));
    }

    /** Reports what Lamplight understands, and the fan compilers do not. */
    void extension(Span span, String message) {
        if (dialect == Dialect.FAN) {
            warn(span, message);
        }
    }

    /** Whether compiling a source again would read the same texts as this did. */
    public boolean isOf(Source source, Includes files) {
        try {
            for (Include include : includes) {
                if (!files.include(include.from(), include.name()).equals(include.found())) {
                    return false;
                }
            }
        } catch (UnreadableException e) {
            return false;
        }
        return source().equals(source);
    }

    void unknown(Token name) {
        if (!incomplete) {
            Diagnostic error = Diagnostic.error(name.span(), "Nothing called " + name.shown() + " has been declared.");
            diagnostics.add(diagnostics.suggest(
                    error, () -> definitions().map(Definition::name).iterator()));
        }
    }
}
