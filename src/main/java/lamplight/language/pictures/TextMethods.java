package lamplight.language.pictures;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.pictures.Value.Plain;
import lamplight.language.pictures.Value.Written;
import lamplight.language.script.Term;

/** JavaScript's methods of strings, computed for one text and one value of each argument. */
final class TextMethods {
    private static final int LONGEST = 300;

    /** A repeated group can take for ever to fail. */
    private static final Pattern SLOW = Pattern.compile("\\)[+*{]");

    private final BiFunction<Value, List<Values>, Values> caller;

    /** {@code caller} calls a function of the script's. */
    TextMethods(BiFunction<Value, List<Values>, Values> caller) {
        this.caller = caller;
    }

    Values call(String method, Plain receiver, Value first, Value second) {
        String text = receiver.text();
        int length = text.length();
        if (length > LONGEST) {
            return Values.UNKNOWN;
        }
        int one = whole(first, 0);
        return switch (method) {
            case "toLowerCase", "toLocaleLowerCase" -> Values.of(text.toLowerCase(Locale.ROOT));
            case "toUpperCase", "toLocaleUpperCase" -> Values.of(text.toUpperCase(Locale.ROOT));
            case "toString", "toFixed" -> one == 0 ? Values.of(rounded(receiver, method)) : Values.UNKNOWN;
            case "trim" -> Values.of(text.strip());
            case "charAt", "at" -> Values.of(slice(text, one, one == -1 ? length : one + 1));
            case "slice", "substring" -> Values.of(slice(text, one, whole(second, length)));
            case "substr" -> Values.of(slice(slice(text, one, length), 0, whole(second, length)));
            case "padStart" -> Values.of(padding(one - length, second) + text);
            case "padEnd" -> Values.of(text + padding(one - length, second));
            case "indexOf" -> Values.of(text.indexOf(textOf(first)));
            case "lastIndexOf" -> Values.of(text.lastIndexOf(textOf(first)));
            case "replace", "replaceAll", "split" -> searched(method, text, first, second);
            default -> Values.UNKNOWN;
        };
    }

    private static String rounded(Plain value, String method) {
        return method.equals("toFixed") ? Long.toString(Math.round(value.number())) : value.text();
    }

    private static String textOf(Value value) {
        return value instanceof Plain plain ? plain.text() : "";
    }

    private static int whole(Value value, int absent) {
        return value instanceof Plain plain && !plain.text().isEmpty() ? (int) plain.number() : absent;
    }

    private static String slice(String text, int from, int to) {
        int start = from < 0 ? Math.max(0, text.length() + from) : from;
        int end = to < 0 ? text.length() + to : Math.min(to, text.length());
        return start < end ? text.substring(start, end) : "";
    }

    private static String padding(int length, Value filler) {
        int needed = Math.max(0, Math.min(length, LONGEST));
        return (textOf(filler).isEmpty() ? " " : textOf(filler)).repeat(needed).substring(0, needed);
    }

    private Values searched(String method, String text, Value sought, Value replacement) {
        String regex = Pattern.quote(textOf(sought));
        String flags = method.equals("replace") ? "" : "g";
        if (sought instanceof Written written && written.term().kind == Term.Kind.REGEX) {
            String literal = written.term().text;
            regex = literal.substring(1, literal.lastIndexOf('/'));
            flags = literal.substring(literal.lastIndexOf('/'));
        }
        if (SLOW.matcher(regex).find()) {
            return Values.UNKNOWN;
        }
        try {
            Pattern pattern = Pattern.compile(regex, flags.contains("i") ? Pattern.CASE_INSENSITIVE : 0);
            if (method.equals("split")) {
                return Values.of(new Value.Listed(
                        pattern.splitAsStream(text).map(Values::of).toList(), true));
            }
            Matcher matcher = pattern.matcher(text);
            return Values.of(
                    flags.contains("g")
                            ? matcher.replaceAll(match -> replacing(match, replacement))
                            : matcher.replaceFirst(match -> replacing(match, replacement)));
        } catch (IllegalArgumentException | IndexOutOfBoundsException unlikeJava) {
            return Values.UNKNOWN;
        }
    }

    private String replacing(MatchResult match, Value replacement) {
        if (replacement instanceof Plain plain) {
            return plain.text().replace("$&", "$0");
        }
        List<Values> groups = IntStream.rangeClosed(0, match.groupCount())
                .mapToObj(group ->
                        Values.texts(Stream.ofNullable(match.group(group)).toList()))
                .toList();
        List<Value> results =
                List.copyOf(caller.apply(replacement, groups).spelt().all());
        if (results.size() == 1 && results.get(0) instanceof Plain result) {
            return Matcher.quoteReplacement(result.text());
        }
        throw new IllegalArgumentException("The function has no single result.");
    }
}
