package lamplight.agi.rooms;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.model.Check;
import lamplight.agi.model.Instruction;
import lamplight.agi.model.Vocabulary;

/** Finds what a room prints when the player looks around it. */
final class LookText {
    private static final Pattern OTHER_MESSAGE = Pattern.compile("%m(\\d{1,3})");
    private static final Pattern CODE = Pattern.compile("%[a-z]\\d+(?:\\|\\d+)?|\\\\");

    private final Optional<Integer> look;
    private final Set<Integer> surroundings = new HashSet<>(Set.of(Vocabulary.REST_OF_LINE));

    LookText(Vocabulary vocabulary) {
        Map<String, Integer> groups = vocabulary.groups();
        look = Optional.ofNullable(groups.get("look"));
        Stream.of("room", "around").map(groups::get).filter(Objects::nonNull).forEach(surroundings::add);
    }

    Optional<String> in(DecodedLogic logic) {
        return answerTo(List::isEmpty, logic)
                .or(() -> answerTo(surroundings::containsAll, logic))
                .map(message -> plain(message, logic));
    }

    private Optional<String> answerTo(Predicate<List<Integer>> wordsAfterLook, DecodedLogic logic) {
        return logic.branches.stream()
                .filter(branch -> DecodedLogic.testsOf(branch).anyMatch(test -> isLook(test, wordsAfterLook)))
                .flatMap(branch -> logic.firstPrintedBy(branch).stream())
                .findFirst();
    }

    private boolean isLook(Instruction.TestCall test, Predicate<List<Integer>> wordsAfterLook) {
        List<Integer> words = test.arguments();
        return test.check().equals(Optional.of(Check.SAID))
                && !test.isNegated()
                && !words.isEmpty()
                && look.equals(Optional.of(words.get(0)))
                && wordsAfterLook.test(words.subList(1, words.size()));
    }

    private static String plain(String message, DecodedLogic logic) {
        String whole = OTHER_MESSAGE
                .matcher(message)
                .replaceAll(code ->
                        Matcher.quoteReplacement(logic.messages.getOrDefault(Integer.valueOf(code.group(1)), "")));
        return CODE.matcher(whole).replaceAll("").replaceAll("\\s+", " ").strip();
    }
}
