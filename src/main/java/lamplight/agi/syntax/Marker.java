package lamplight.agi.syntax;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lamplight.agi.model.Kind;
import lamplight.agi.model.Resources;

/** A letter and a number, such as {@code v12}, which is how the fan syntax writes a var, a flag and the like. */
public record Marker(Kind kind, int number) {
    private static final Pattern SPELLING = Pattern.compile("(?i)[vfoicsmw]0*\\d{1,3}");
    private static final String LETTERS = "vfoicsmw";
    private static final List<Kind> KINDS = List.of(
            Kind.VAR, Kind.FLAG, Kind.OBJECT, Kind.ITEM, Kind.CONTROLLER, Kind.STRING, Kind.MSG, Kind.TYPED_WORD);

    public static Optional<Marker> spelled(String word) {
        if (!SPELLING.matcher(word).matches()) {
            return Optional.empty();
        }
        Kind kind = KINDS.get(LETTERS.indexOf(Character.toLowerCase(word.charAt(0))));
        return of(kind, Integer.parseInt(word.substring(1)));
    }

    /** Nothing if the kind has no marker, or the number is out of range. */
    public static Optional<Marker> of(Kind kind, int number) {
        boolean exists = KINDS.contains(kind) && number >= 0 && number < Resources.MOST;
        return exists ? Optional.of(new Marker(kind, number)) : Optional.empty();
    }

    @Override
    public String toString() {
        return LETTERS.charAt(KINDS.indexOf(kind)) + String.valueOf(number);
    }
}
