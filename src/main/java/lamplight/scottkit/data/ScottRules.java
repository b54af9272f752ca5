package lamplight.scottkit.data;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lamplight.language.play.RuleChoice;
import lamplight.language.play.Rules;

/** The two interpreters whose rules a Scott Adams game can be played by. */
public enum ScottRules implements Rules {
    SCOTTKIT("ScottKit", "as ScottKit's own player has it"),
    SCOTTFREE("ScottFree", "as players of the compiled game get it");

    public static final RuleChoice CHOICE = new RuleChoice(List.of(values()), SCOTTFREE);

    private final String interpreter;
    private final String purpose;

    ScottRules(String interpreter, String purpose) {
        this.interpreter = interpreter;
        this.purpose = purpose;
    }

    public static Optional<ScottRules> named(String word) {
        return CHOICE.named(word).map(ScottRules.class::cast);
    }

    @Override
    public String word() {
        return interpreter.toLowerCase(Locale.ROOT);
    }

    @Override
    public String interpreter() {
        return interpreter;
    }

    @Override
    public String purpose() {
        return purpose;
    }

    @Override
    public boolean isDefault() {
        return this == SCOTTKIT;
    }
}
