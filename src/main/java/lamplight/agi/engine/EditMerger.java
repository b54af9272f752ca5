package lamplight.agi.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Resources;
import lamplight.agi.model.Var;

/**
 * Brings the effect of an edit into a play. The same moment has had a trial run before the edit and after it, and only
 * what differs between the two is taken, so nothing that the player has earned or seen happens twice.
 */
final class EditMerger {
    /** The rest of the reserved vars and flags report on the play, and are not the author's to set up. */
    private static final Set<Var> AUTHORS_VARS =
            Set.of(Var.SCORE, Var.MAX_SCORE, Var.ANIMATION_INTERVAL, Var.ATTENUATION, Var.INPUT_LENGTH);

    private static final Set<Flag> AUTHORS_FLAGS =
            Set.of(Flag.SOUND_ON, Flag.ENABLE_OBJ_SELECT, Flag.ENABLE_MENU, Flag.NO_PROMPT_RESTART);

    private final MachineParts before;
    private final MachineParts after;
    private final MachineParts live;

    EditMerger(MachineParts before, MachineParts after, MachineParts live) {
        this.before = before;
        this.after = after;
        this.live = live;
    }

    /** The edit's value, unless the play has changed it since. */
    private <T> T merged(Function<MachineParts, T> value) {
        return value.apply(value.apply(live).equals(value.apply(before)) ? after : live);
    }

    void mergeValues() {
        State state = live.state;
        IntStream.range(0, Resources.MOST).forEach(number -> {
            if (isAuthorsVar(number)) {
                state.setVar(number, merged(parts -> parts.state.var(number)));
            }
            if (isAuthorsFlag(number)) {
                state.setFlag(number, merged(parts -> parts.state.flag(number)));
            }
            state.putItem(number, merged(parts -> parts.state.roomOf(number)));
            state.setString(number, merged(parts -> parts.state.string(number)));
        });
        state.gameId = merged(parts -> parts.state.gameId);
        state.cursor = merged(parts -> parts.state.cursor);
        state.palette = merged(parts -> parts.state.palette);
        state.ego().view = merged(parts -> parts.state.ego().view);
        mergeSettings();
    }

    private static boolean isAuthorsVar(int number) {
        return Stream.of(Var.values()).noneMatch(each -> each.number() == number && !AUTHORS_VARS.contains(each));
    }

    private static boolean isAuthorsFlag(int number) {
        return Stream.of(Flag.values()).noneMatch(each -> each.number() == number && !AUTHORS_FLAGS.contains(each));
    }

    private void mergeSettings() {
        boolean playerSteers = live.state.playerSteers;
        List<Integer> settings = IntStream.range(0, live.state.settings().size())
                .mapToObj(index -> merged(parts -> parts.state.settings().get(index)))
                .toList();
        live.state.useSettings(settings);
        IntStream.range(0, live.state.block.length)
                .forEach(side -> live.state.block[side] = merged(parts -> parts.state.block[side]));
        if (walksEgo()) {
            live.state.playerSteers = playerSteers;
        }
    }

    /** Ego stays where the author left him, so a walk is not taken, nor the control that it takes from the player. */
    private boolean walksEgo() {
        return before.state.ego().motion != Sprite.Motion.NORMAL || after.state.ego().motion != Sprite.Motion.NORMAL;
    }

    void mergeKeysAndMenus() {
        Set<Integer> keys = new TreeSet<>(before.state.keys.keySet());
        keys.addAll(after.state.keys.keySet());
        for (int key : keys) {
            merged(parts -> Optional.ofNullable(parts.state.keys.get(key)))
                    .ifPresentOrElse(
                            controller -> live.state.keys.put(key, controller), () -> live.state.keys.remove(key));
        }
        live.menus.useLayout(merged(parts -> parts.menus.layout()));
        IntStream.range(0, Resources.MOST)
                .forEach(controller ->
                        live.menus.enable(controller, merged(parts -> parts.menus.isEnabled(controller))));
    }

    /** What a room's set-up makes: its objects, background, text and sound. */
    void mergeScene() {
        Stream.concat(before.state.sprites().stream(), after.state.sprites().stream())
                .map(sprite -> sprite.number)
                .distinct()
                .filter(number -> number != 0)
                .toList()
                .forEach(this::mergeSprite);
        mergeEgo();
        mergeBackground();
        mergeScreen();
        after.state.loaded.keySet().forEach(logic -> live.state.loaded.putIfAbsent(logic, 0));
        if (!before.soundTimer.tune().equals(after.soundTimer.tune())) {
            live.soundTimer.playSameAs(after.soundTimer);
        }
    }

    /** Objects move and cycle by themselves, so here the edit wins even over what has changed since. */
    private void mergeSprite(int number) {
        List<Integer> old = before.state.sprite(number).fields();
        List<Integer> edited = after.state.sprite(number).fields();
        List<Integer> present = live.state.sprite(number).fields();
        live.state
                .sprite(number)
                .useFields(IntStream.range(0, present.size())
                        .mapToObj(index -> (old.get(index).equals(edited.get(index)) ? present : edited).get(index))
                        .toList());
    }

    private void mergeEgo() {
        if (!walksEgo()) {
            Sprite ego = live.state.ego();
            int x = ego.x;
            int y = ego.y;
            int direction = ego.direction;
            mergeSprite(0);
            ego.x = x;
            ego.y = y;
            ego.direction = direction;
            ego.stayPut();
        }
    }

    /** What has been added to the room's picture since it was set up stays on top of it. */
    private void mergeBackground() {
        List<Layers.Layer> old = before.state.layers.all().orElse(List.of());
        Optional<List<Layers.Layer>> edited = after.state.layers.all();
        Optional<List<Layers.Layer>> present = live.state.layers.all();
        if (present.isEmpty() || edited.isEmpty()) {
            if (!before.state.background.isSameAs(after.state.background)) {
                live.state.background.copyFrom(after.state.background);
                live.state.layers.copyFrom(after.state.layers);
            }
        } else if (firstPicture(present.get()).equals(firstPicture(old))) {
            List<Layers.Layer> later = new ArrayList<>(present.get());
            old.forEach(later::remove);
            live.state.layers.clear();
            Stream.concat(edited.get().stream(), later.stream()).forEach(live.state.layers::add);
        }
    }

    private static Optional<Layers.Layer> firstPicture(List<Layers.Layer> layers) {
        return layers.stream().filter(Layers.Layer::isPicture).findFirst();
    }

    private void mergeScreen() {
        live.spriteRenderer.pictureShown = merged(parts -> parts.spriteRenderer.pictureShown);
        live.spriteRenderer.textMode = merged(parts -> parts.spriteRenderer.textMode);
        if (live.textRenderer.window().equals(before.textRenderer.window())) {
            live.textRenderer.useWindowOf(after.textRenderer);
        }
        for (int cell = 0; cell < Screen.ROWS * Screen.COLUMNS; cell++) {
            if (live.screen.hasSameText(cell, before.screen) && !before.screen.hasSameText(cell, after.screen)) {
                live.screen.copyCell(cell, after.screen);
            }
        }
    }
}
