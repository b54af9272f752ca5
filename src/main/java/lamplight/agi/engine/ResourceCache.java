package lamplight.agi.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.agi.format.Palette;
import lamplight.agi.format.View;
import lamplight.agi.model.Action;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Disassembler;
import lamplight.agi.model.Instruction;
import lamplight.agi.model.Logic;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;

/** A game's resources, each read when it is first wanted. */
final class ResourceCache {
    private record Use(Action action, int logic) {}

    final Resources resources;

    private final Map<Integer, Logic> logics = new HashMap<>();
    private final Map<Integer, View> views = new HashMap<>();
    private final Map<Use, List<Integer>> offsets = new HashMap<>();

    ResourceCache(Resources resources) {
        this.resources = resources;
    }

    boolean has(ResourceKind kind, int number) {
        return resources.of(kind).containsKey(number);
    }

    Logic logic(int number) {
        return logics.computeIfAbsent(number, unused -> Logic.read(resources.get(ResourceKind.LOGIC, number)));
    }

    View view(int number) {
        return views.computeIfAbsent(number, unused -> View.read(resources.get(ResourceKind.VIEW, number)));
    }

    /** Where each use of an action in a logic ends, in order. */
    List<Integer> offsetsAfter(Action action, int logic) {
        return offsets.computeIfAbsent(
                new Use(action, logic),
                unused -> Disassembler.decode(logic(logic)).instructions().stream()
                        .filter(step -> step instanceof Instruction.Perform perform && perform.action() == action)
                        .map(Instruction::end)
                        .toList());
    }

    Optional<Palette> palette(int number) {
        return Optional.ofNullable(resources.palettes().get(number)).flatMap(Palette::read);
    }

    View viewOf(Sprite sprite) {
        if (sprite.view == Sprite.NO_VIEW) {
            throw new AgiException("Object " + sprite.number + " has no view yet. Use set.view first.");
        }
        return view(sprite.view);
    }

    List<View.Cel> loopOf(Sprite sprite) {
        List<List<View.Cel>> loops = viewOf(sprite).loops();
        if (sprite.loop < 0 || sprite.loop >= loops.size()) {
            throw new AgiException("View " + sprite.view + " has no loop " + sprite.loop + ".");
        }
        return loops.get(sprite.loop);
    }

    View.Cel celOf(Sprite sprite) {
        List<View.Cel> cels = loopOf(sprite);
        if (sprite.cel < 0 || sprite.cel >= cels.size()) {
            throw new AgiException(
                    "Loop " + sprite.loop + " of view " + sprite.view + " has no cel " + sprite.cel + ".");
        }
        return cels.get(sprite.cel);
    }
}
