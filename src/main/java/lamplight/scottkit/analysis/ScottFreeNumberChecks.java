package lamplight.scottkit.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.CompiledAction;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.compiler.Resolver;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.ScottFreeLimits;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.syntax.Directive;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/** Finds the numbers that do not fit where ScottFree keeps them. */
final class ScottFreeNumberChecks {
    /** A fix that takes more results than this would be worse than the fault. */
    private static final int MOST_PARTS = 10;

    private final Compilation compilation;
    private final Diagnostics diagnostics;

    ScottFreeNumberChecks(Compilation compilation, Diagnostics diagnostics) {
        this.compilation = compilation;
        this.diagnostics = diagnostics;
    }

    void run() {
        checkLightTime();
        checkRoomCount();
        for (CompiledAction action : compilation.actions()) {
            action.checks().forEach(this::checkCondition);
            action.effects().forEach(this::checkResult);
        }
    }

    private void checkLightTime() {
        Draft.Term setting = compilation.draft().settings.get(Directive.LIGHTTIME);
        int turns = compilation.data().header().lightTime();
        if (setting != null && turns > Short.MAX_VALUE) {
            String message = "ScottFree counts at most %d turns of light, and reads this as %d."
                    .formatted(Short.MAX_VALUE, (short) turns);
            diagnostics.add(Diagnostic.warning(setting.span(), message)
                    .withFix("Let it burn for ever", new TextEdit(setting.span(), String.valueOf(GameData.NO_LIMIT))));
        }
    }

    private void checkRoomCount() {
        List<Draft.Room> rooms = compilation.draft().rooms;
        if (rooms.size() > ScottFreeLimits.ROOMS) {
            diagnostics.add(Diagnostic.warning(
                    rooms.get(ScottFreeLimits.ROOMS).name.span(),
                    "ScottFree can keep items in only the first " + ScottFreeLimits.ROOMS
                            + " rooms, and this is the next."));
        }
    }

    private void checkCondition(CompiledAction.Located<Slot.Check> check) {
        List<Parameter> parameters = check.value().condition().parameters();
        if (!parameters.isEmpty()) {
            objection(parameters.get(0), check.value().argument())
                    .ifPresent(message -> diagnostics.add(Diagnostic.warning(check.span(), message)));
        }
    }

    private void checkResult(CompiledAction.Located<Slot.Effect> located) {
        Slot.Effect effect = located.value();
        Result result = effect.result();
        if (result.cells() == 0 || effect.first() == Resolver.UNRESOLVED) {
            return;
        }
        boolean namesStore = result == Result.SELECT_COUNTER || result == Result.SWAP_SPECIFIC_ROOM;
        if (namesStore && (effect.first() < 0 || effect.first() >= GameData.STORES)) {
            diagnostics.add(Diagnostic.warning(
                    located.span(),
                    "ScottFree has only stores 0 to " + (GameData.STORES - 1) + ". Any other overwrites its memory."));
            return;
        }
        objection(result.parameters().get(0), effect.first())
                .map(message -> Diagnostic.warning(located.span(), message))
                .ifPresent(warning -> diagnostics.add(withCountingInParts(warning, effect)));
    }

    private static Optional<String> objection(Parameter parameter, int value) {
        if (value == Resolver.UNRESOLVED) {
            return Optional.empty();
        }
        if (parameter == Parameter.FLAG && (value < 0 || value >= GameData.FLAGS)) {
            return Optional.of(
                    "ScottFree has only flags 0 to " + (GameData.FLAGS - 1) + ", and takes this for one of them.");
        }
        if (parameter == Parameter.NUMBER && (value < 0 || value > ScottFreeLimits.ARGUMENT)) {
            return Optional.of("In ScottFree a number runs from 0 to " + ScottFreeLimits.ARGUMENT
                    + ". Any other is read as something else, and may keep the action from running.");
        }
        return Optional.empty();
    }

    private static Diagnostic withCountingInParts(Diagnostic warning, Slot.Effect effect) {
        Result result = effect.result();
        boolean counts = result == Result.SET_COUNTER
                || result == Result.ADD_TO_COUNTER
                || result == Result.SUBTRACT_FROM_COUNTER;
        if (!counts || effect.first() < 0 || effect.first() > MOST_PARTS * ScottFreeLimits.ARGUMENT) {
            return warning;
        }
        Result further = result == Result.SET_COUNTER ? Result.ADD_TO_COUNTER : result;
        List<String> lines = new ArrayList<>();
        for (int left = effect.first(); left > 0; left -= ScottFreeLimits.ARGUMENT) {
            lines.add((lines.isEmpty() ? result : further).word() + " " + Math.min(left, ScottFreeLimits.ARGUMENT));
        }
        Span span = warning.span();
        String between = "\n" + span.source().indentAt(span.start());
        return warning.withFix("Count it in parts", new TextEdit(span, String.join(between, lines)));
    }
}
