package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Output;
import lamplight.text.Span;
import org.jspecify.annotations.Nullable;

/** What the parts of the engine share while they play one turn, and what they have printed. */
final class TurnContext {
    private static final int MOST_LOGS = 200;

    final GruescriptGame game;
    final World world;
    final EngineListener listener;
    final boolean tracing;
    final StepCounter steps = new StepCounter();
    final Evaluator evaluator;
    final TextExpander expander;
    final List<Output> output = new ArrayList<>();

    private @Nullable Span line;
    private int logs;
    private int characters;

    TurnContext(GruescriptGame game, World world, EngineListener listener) {
        this.game = game;
        this.world = world;
        this.listener = listener;
        this.tracing = listener.wantsDetail();
        this.evaluator = new Evaluator(world, steps);
        this.expander = new TextExpander(game, world, evaluator, steps);
    }

    /** Notes the line that is running, which is the source of what is printed next. */
    void at(@Nullable Span source) {
        line = source;
    }

    void at(Optional<Span> source) {
        line = source.orElse(null);
    }

    Optional<Span> source() {
        return Optional.ofNullable(line);
    }

    void say(String html) {
        print(Output.Role.TEXT, html);
    }

    void print(Output.Role role, String html) {
        if (world.over) {
            return;
        }
        characters += html.length();
        if (output.size() > StepCounter.MOST_PARAGRAPHS || characters > 2 * StepCounter.LONGEST_TEXT) {
            throw GameFaultException.runaway(
                    "This turn was stopped, because it printed too much. Is there an endless loop?");
        }
        output.add(new Output.Paragraph(role, html, source()));
    }

    void log(boolean isFault, String message) {
        if (logs++ < MOST_LOGS) {
            output.add(new Output.Log(isFault, message, source()));
        }
    }

    void phase(String title) {
        if (tracing) {
            listener.phase(title);
        }
    }

    void remark(Supplier<String> text) {
        if (tracing) {
            listener.remark(text.get());
        }
    }

    /** Does one part of a turn. If it runs away, the fault is logged and the turn goes on with the next part. */
    void guarded(Runnable part) {
        try {
            part.run();
        } catch (GameFaultException failure) {
            logs = Math.min(logs, MOST_LOGS - 1);
            log(true, failure.getMessage());
            steps.renew();
        }
    }

    /** Some words, or the fallback if a fault gets in their way. */
    String orElse(Supplier<String> words, String fallback) {
        try {
            return words.get();
        } catch (GameFaultException failure) {
            log(true, failure.getMessage());
            return fallback;
        }
    }
}
