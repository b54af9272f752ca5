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
import lamplight.agi.syntax.Token;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.text.Source;
import lamplight.text.Span;

/** One logic's source, and all that compiling it found. It is filled in by the compiler, and only read afterwards. */
public final class CompilationUnit {
    /** A place where a name, a message's number, a label or a word is written. */
    public record Use(Definition definition, Span span) {}

    /** The logic's own file, and then those that it includes. */
    public final Set<Source> sources = new LinkedHashSet<>();

    public final Map<String, Definition> declared = new LinkedHashMap<>();
    public final SortedMap<Integer, Definition> messages = new TreeMap<>();
    public final Map<String, Span> labels = new LinkedHashMap<>();
    public final List<Use> uses = new ArrayList<>();
    public final List<Token> labelUses = new ArrayList<>();
    public final List<Token> words = new ArrayList<>();
    public final NavigableMap<Integer, Span> lines = new TreeMap<>();
    public final Diagnostics diagnostics = new Diagnostics();

    /** What each include's name led to, by the file that has the include, so that a change in either can be noticed. */
    final List<Include> includes = new ArrayList<>();

    final ByteWriter code = new ByteWriter();

    /** Whether an include was not found, in which case nothing can be said of names that are not known. */
    boolean incomplete;

    record Include(Source from, String name, Optional<Source> found) {}

    public Optional<Definition> lookUp(String name) {
        return Optional.ofNullable(declared.getOrDefault(name, SystemDefinitions.ALL.get(name)));
    }

    /** Its own names, and then the built-in ones that it has not replaced. */
    public Stream<Definition> definitions() {
        return Stream.concat(
                declared.values().stream(),
                SystemDefinitions.ALL.values().stream().filter(each -> !declared.containsKey(each.name())));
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
}
