package lamplight.language.play;

import java.util.List;
import java.util.Optional;

/**
 * The rules that a language's games can be played by.
 *
 * @param published those that players of a compiled game get
 */
public record RuleChoice(List<Rules> all, Rules published) {
    public Rules byDefault() {
        return all.stream().filter(Rules::isDefault).findFirst().orElseThrow();
    }

    public Optional<Rules> named(String word) {
        return all.stream().filter(rules -> rules.word().equalsIgnoreCase(word)).findFirst();
    }

    public List<String> words() {
        return all.stream().map(Rules::word).toList();
    }
}
