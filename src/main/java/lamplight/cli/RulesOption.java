package lamplight.cli;

import java.util.List;
import java.util.Optional;
import lamplight.language.play.Rules;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --rules} option of the commands that play a game. */
final class RulesOption {
    @Option(
            names = "--rules",
            paramLabel = "scottkit|scottfree",
            description = "The rules to play a Scott Adams game by, in place of its own.")
    private @Nullable String word;

    /** The rules that were asked for. A game that has no choice of rules is played as it is, with a remark. */
    Optional<Rules> chosenFor(LoadedGame loaded, Context context) throws Failure {
        if (word == null) {
            return Optional.empty();
        }
        String wanted = word;
        List<String> known = context.languages().all().stream()
                .flatMap(language -> language.ruleChoice().stream())
                .flatMap(choice -> choice.words().stream())
                .toList();
        if (known.stream().noneMatch(wanted::equalsIgnoreCase)) {
            throw new Failure(
                    Failure.BAD_USAGE,
                    "--rules must be " + Wording.list(known, "or") + ", not " + Wording.quote(wanted) + ".");
        }
        Optional<Rules> rules = loaded.file().language().ruleChoice().flatMap(choice -> choice.named(wanted));
        if (rules.isEmpty()) {
            context.terminal()
                    .err()
                    .println("lamplight: --rules does not apply to "
                            + loaded.file().path() + ".");
        }
        return rules;
    }

    TurnBasedGame gameOf(LoadedGame loaded, Context context) throws Failure {
        Optional<Rules> rules = chosenFor(loaded, context);
        TurnBasedGame game = context.turnBasedGame(loaded);
        return rules.map(game::playedBy).orElse(game);
    }
}
