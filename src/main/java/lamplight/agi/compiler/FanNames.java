package lamplight.agi.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lamplight.agi.model.Kind;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.FanCommand;
import lamplight.agi.syntax.Marker;
import lamplight.agi.syntax.Token;
import lamplight.text.Source;

/** The names of a logic in the fan syntax. They may be defined in any order, and used with other capitals. */
final class FanNames {
    private static final int DEEPEST = 100;
    private static final int MOST_DIGITS = 9;

    /** A {@code #define}. The sign is -1 for a negative number. */
    record Define(Token name, Token value, int sign) {}

    private final CompilationUnit unit;
    private final Map<String, Define> defines = new LinkedHashMap<>();

    /** The spellings of each name by its lower case, with the logic's own first. */
    private final Map<String, List<String>> spellings = new HashMap<>();

    /** Those whose values are yet to be worked out. Each is taken out first, so that a circle of names ends. */
    private final Set<String> unresolved = new HashSet<>();

    private int depth;

    FanNames(CompilationUnit unit) {
        this.unit = unit;
    }

    static Map<String, Definition> builtIn(CompilerSettings settings) {
        Map<String, Definition> all = new LinkedHashMap<>();
        FanCommand.ALL.forEach(command -> all.put(command.word(), definitionOf(command)));
        settings.winAgi().ifPresent(project -> project.names().forEach(name -> all.putIfAbsent(name.name(), name)));
        return all;
    }

    private static Definition definitionOf(FanCommand command) {
        return Definition.of(command.word(), command.kind(), command.code(), command.parameters());
    }

    static Definition numberOf(Token digits, int sign) {
        boolean isHuge = digits.text().replaceFirst("^0+", "").length() > MOST_DIGITS;
        return Definition.of("", Kind.NUM, sign * (isHuge ? Integer.MAX_VALUE : digits.number()), List.of());
    }

    /** Takes all of a logic's defines at once. One of its own replaces a global one without a word. */
    void define(List<Define> all, Optional<Source> globals) {
        Predicate<Define> isGlobal =
                define -> globals.equals(Optional.of(define.name().span().source()));
        all.stream().filter(isGlobal.negate()).forEach(this::add);
        Set<String> own = Set.copyOf(defines.keySet());
        all.stream()
                .filter(isGlobal)
                .filter(define -> !own.contains(define.name().text()))
                .forEach(this::add);
        Stream.concat(defines.keySet().stream(), unit.definitions().map(Definition::name))
                .forEach(name -> spellings
                        .computeIfAbsent(lowerCase(name), unused -> new ArrayList<>())
                        .add(name));
        unresolved.addAll(defines.keySet());
        defines.keySet().forEach(this::exactly);
    }

    private void add(Define define) {
        Token name = define.name();
        if (!Dialect.FAN.isName(name.span().text())) {
            unit.error(name.span(), name.shown() + " is a command, a keyword or a marker, so it cannot be defined.");
            return;
        }
        Define earlier = defines.putIfAbsent(name.text(), define);
        // A header that is included twice brings the very same define again.
        if (earlier != null && !earlier.equals(define)) {
            unit.error(
                    name.span(),
                    name.shown() + " is defined already, at "
                            + earlier.name().span().place() + ".");
        }
    }

    /** Of the names that differ only in their capitals, one of a preferred kind wins, and then the exact one. */
    Optional<Definition> lookUp(String name, Kind... preferred) {
        Optional<Definition> fixed = Marker.spelled(name)
                .map(marker -> Definition.of(marker.toString(), marker.kind(), marker.number(), List.of()))
                .or(() -> FanCommand.spelled(name).map(FanNames::definitionOf));
        Comparator<Definition> byKind =
                Comparator.comparing(found -> Stream.of(preferred).noneMatch(kind -> kind.accepts(found.kind())));
        return fixed.or(() -> spellings.getOrDefault(lowerCase(name), List.of()).stream()
                .flatMap(spelling -> exactly(spelling).stream())
                .min(byKind.thenComparing(found -> !found.name().equals(name))));
    }

    private Optional<Definition> exactly(String name) {
        Define define = defines.get(name);
        if (define != null && unresolved.remove(name)) {
            depth++;
            valueOf(define).ifPresent(value -> unit.declared.put(name, value.renamed(define.name())));
            depth--;
        }
        return unit.lookUp(name);
    }

    private Optional<Definition> valueOf(Define define) {
        Token value = define.value();
        if (value.sort() == Token.Sort.NUMBER) {
            return Optional.of(numberOf(value, define.sign()));
        }
        if (value.sort() == Token.Sort.STRING) {
            return Optional.of(Definition.ofText("", value));
        }
        Optional<Definition> named = depth < DEEPEST ? lookUp(value.text()) : Optional.empty();
        if (named.isEmpty() || named.get().kind() == Kind.ACTION || named.get().kind() == Kind.TEST) {
            unit.warn(
                    value.span(),
                    define.name().shown() + " cannot be used, because " + value.shown()
                            + " is no number, marker or string, and does not stand for one.");
            return Optional.empty();
        }
        unit.uses.add(new CompilationUnit.Use(named.get(), value.span()));
        return named.map(
                found -> found.kind() == Kind.LOGIC ? Definition.of("", Kind.NUM, found.value(), List.of()) : found);
    }

    private static String lowerCase(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
