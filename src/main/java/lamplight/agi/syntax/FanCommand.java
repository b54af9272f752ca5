package lamplight.agi.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.agi.model.Action;
import lamplight.agi.model.Check;
import lamplight.agi.model.Kind;
import lamplight.agi.model.Operation;
import lamplight.language.Keyword;

/** An action or a test, with the name and the kinds of argument that it has in the fan syntax. */
public record FanCommand(String word, Kind kind, int code, List<Kind> parameters, String help) implements Keyword {
    public static final FanCommand NEVER = new FanCommand("return.false", Kind.TEST, 0, List.of(), "Never holds.");

    public static final List<FanCommand> ALL = Stream.of(
                    Check.ALL.stream().map(FanCommand::of),
                    Stream.of(NEVER),
                    Action.ALL.stream().map(FanCommand::of))
            .flatMap(commands -> commands)
            .toList();

    private static final Map<String, FanCommand> BY_SPELLING = Keyword.bySpelling(ALL);

    public static FanCommand of(Operation operation) {
        String word = operation == Check.ISSET_V ? "issetv" : operation.word().replaceFirst("\\.f$", ".v");
        List<Kind> parameters = operation == Action.WORD_TO_STRING
                ? List.of(Kind.STRING, Kind.TYPED_WORD)
                : operation
                        .letters()
                        .chars()
                        .mapToObj(letter -> kindOf((char) letter))
                        .toList();
        Kind kind = operation instanceof Action ? Kind.ACTION : Kind.TEST;
        return new FanCommand(word, kind, operation.code(), parameters, operation.help());
    }

    /** Markers tell apart what Sierra's syntax does not, and a view is a plain number. */
    private static Kind kindOf(char letter) {
        return switch (letter) {
            case 'i' -> Kind.ITEM;
            case 's' -> Kind.STRING;
            case 'c' -> Kind.CONTROLLER;
            case 'm' -> Kind.MSG;
            case 'w' -> Kind.NUM;
            default -> Kind.of(letter);
        };
    }

    public static Optional<FanCommand> spelled(String word) {
        return Optional.ofNullable(BY_SPELLING.get(word.toLowerCase(Locale.ROOT)));
    }

    /** The kinds that AGI Studio demands. A few are wrong, and sources follow them. */
    public List<Kind> parametersInStudio() {
        return switch (word) {
            case "move.obj.v" -> List.of(Kind.OBJECT, Kind.VAR, Kind.VAR, Kind.NUM, Kind.FLAG);
            case "word.to.string" -> List.of(Kind.TYPED_WORD, Kind.STRING);
            case "print.at.v" -> List.of(Kind.MSG, Kind.VAR, Kind.VAR, Kind.VAR);
            case "set.simple" -> List.of(Kind.NUM);
            case "mouse.posn" -> List.of(Kind.NUM, Kind.NUM);
            default -> parameters;
        };
    }

    /** The older tools did not know what the last actions do. */
    @Override
    public List<String> aliases() {
        boolean wasUnknown = code >= Action.SET_SIMPLE.code() && code <= Action.RELEASE_KEY.code();
        return wasUnknown ? List.of("unknown" + code) : List.of();
    }

    @Override
    public String arguments() {
        return Kind.list(parameters);
    }

    @Override
    public String signature() {
        return word + arguments();
    }
}
