package lamplight.agi.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lamplight.agi.format.Palette;
import lamplight.agi.format.Planes;
import lamplight.agi.format.Tune;
import lamplight.agi.model.Action;
import lamplight.agi.model.Flag;
import lamplight.agi.model.ResourceKind;

/** The actions on rooms, pictures, sounds and the game as a whole. */
final class SystemActions {
    private static final int WORK_OF_PAINTING = 20_000;
    private static final int WORK_OF_SHOWING = 2000;
    private static final int FOREMOST = 15;

    private final MachineParts parts;
    private final State state;

    SystemActions(MachineParts parts) {
        this.parts = parts;
        this.state = parts.state;
    }

    void perform(Action action, Call call) {
        switch (action) {
            case NEW_ROOM, NEW_ROOM_F -> {
                parts.transitions.enterRoom(call.value(0));
                parts.work += WORK_OF_SHOWING;
            }
            case LOAD_PIC -> parts.cache.resources.get(ResourceKind.PICTURE, call.value(0));
            case LOAD_VIEW, LOAD_VIEW_F -> parts.cache.view(call.value(0));
            case LOAD_SOUND -> parts.cache.resources.get(ResourceKind.SOUND, call.value(0));
            case DRAW_PIC, OVERLAY_PIC -> paint(call.value(0), action == Action.DRAW_PIC);
            case SHOW_PIC -> showPicture();
            case SHOW_PRI_SCREEN -> showPriority();
            case ADD_TO_PIC, ADD_TO_PIC_F -> addToPicture(call);
            case SHOW_OBJ, SHOW_OBJ_V -> showCloseUp(call.value(0));
            case SHAKE_SCREEN -> shakeOrChangePalette(call.value(0));
            case UNANIMATE_ALL -> {
                state.sprites()
                        .forEach(sprite ->
                                sprite.switches.removeAll(Set.of(Sprite.Switch.ANIMATED, Sprite.Switch.DRAWN)));
                parts.spriteRenderer.redraw(any -> true);
            }
            case SET_HORIZON -> state.horizon = call.value(0);
            case SET_PRI_BASE -> state.priorityBase = call.value(0);
            case BLOCK -> {
                IntStream.range(0, state.block.length).forEach(side -> state.block[side] = (byte) call.value(side));
                state.hasBlock = true;
            }
            case UNBLOCK -> state.hasBlock = false;
            case PROGRAM_CONTROL -> state.playerSteers = false;
            case PLAYER_CONTROL -> {
                state.playerSteers = true;
                state.ego().motion = Sprite.Motion.NORMAL;
            }
            case HOLD_KEY, RELEASE_KEY -> state.holdsKeys = action == Action.HOLD_KEY;
            case MOUSE_POSN -> {
                call.store(0, parts.mouse.x);
                call.store(1, parts.mouse.y);
            }
            case PUSH_SCRIPT -> readMouse(call.logic());
            case SOUND ->
                parts.soundTimer.play(
                        Tune.read(parts.cache.resources.get(ResourceKind.SOUND, call.value(0))), call.value(1));
            case STOP_SOUND -> parts.soundTimer.stop();
            default -> manage(action, call);
        }
    }

    /** The actions that are left over have no effect. */
    private void manage(Action action, Call call) {
        switch (action) {
            case SAVE_GAME ->
                parts.request = Optional.of(new Machine.Request(Optional.of(SaveCodec.write(state)), parts.saveName));
            case RESTORE_GAME -> parts.request = Optional.of(new Machine.Request(Optional.empty(), parts.saveName));
            case SET_SIMPLE -> parts.saveName = Optional.of(state.string(call.value(0)));
            case RESTART_GAME ->
                confirm(
                        state.is(Flag.NO_PROMPT_RESTART),
                        "Press ENTER to restart the game.\n\nPress ESC to continue this game.",
                        parts.transitions::restart);
            case QUIT ->
                confirm(
                        call.value(0) == 1,
                        "Press ENTER to quit.\nPress ESC to keep playing.",
                        () -> parts.over = true);
            case PAUSE -> confirm(false, "Game paused.\nPress Enter to continue.", () -> {});
            case VERSION ->
                parts.prompts.print(
                        "Lamplight\nAGI version %d interpreter".formatted(parts.cache.resources.isVersion3() ? 3 : 2));
            case SHOW_MEM -> parts.prompts.print("Memory never runs out here.");
            case OBJ_STATUS_F -> {
                Sprite sprite = call.sprite(0);
                parts.prompts.print("Object %d:\nx: %d  xsize: %d\ny: %d  ysize: %d\npri: %d\nstepsize: %d"
                        .formatted(
                                sprite.number,
                                sprite.x,
                                sprite.width,
                                sprite.y,
                                sprite.height,
                                sprite.priority,
                                sprite.stepSize));
            }
            default -> {}
        }
    }

    private void confirm(boolean atOnce, String question, Runnable agreed) {
        parts.soundTimer.stop();
        if (atOnce) {
            agreed.run();
        } else {
            parts.prompts.ask(question, answer -> {
                if (answer) {
                    agreed.run();
                }
            });
        }
    }

    private void paint(int picture, boolean afresh) {
        parts.painter.paintPicture(picture, afresh);
        parts.spriteRenderer.pictureShown = false;
        parts.work += WORK_OF_PAINTING;
    }

    private void showPicture() {
        parts.textRenderer.closeWindow();
        state.set(Flag.LEAVE_WINDOW, false);
        parts.spriteRenderer.pictureShown = true;
        parts.spriteRenderer.showAll();
        parts.work += WORK_OF_SHOWING;
    }

    private void showPriority() {
        byte[] before = parts.screen.copy();
        parts.spriteRenderer.redraw(any -> false);
        parts.spriteRenderer.show(SpriteRenderer.Area.ALL, parts.spriteRenderer.scene.priority);
        parts.prompts.awaitAnyKey(() -> parts.screen.restore(before));
    }

    private void addToPicture(Call call) {
        List<Integer> arguments = IntStream.range(0, call.operation().letters().length())
                .mapToObj(call::value)
                .toList();
        SpriteRenderer.Area area = parts.painter.paintCel(new Layers.Layer(arguments));
        parts.spriteRenderer.redraw(any -> false);
        parts.spriteRenderer.show(area);
        parts.work += WORK_OF_SHOWING;
    }

    /** The AGIPal interpreter took some of the numbers for its palettes. One that has no file changes nothing. */
    private void shakeOrChangePalette(int number) {
        if (!Palette.NUMBERS.contains(number)) {
            parts.prompts.shake(number);
        } else if (parts.cache.palette(number).isPresent()) {
            state.palette = number;
        }
    }

    /** The AGI Mouse interpreter took over {@code push.script}, which Sierra only used along with {@code pop.script}. */
    private void readMouse(int logic) {
        if (parts.cache.offsetsAfter(Action.POP_SCRIPT, logic).isEmpty()) {
            parts.mouse.storeIn(state);
            parts.polls++;
        }
    }

    private void showCloseUp(int view) {
        Sprite sprite = parts.animator.standIn(view, 0, 0, 0, Planes.HEIGHT - 1);
        sprite.x = (Planes.WIDTH - 1 - sprite.width) / 2;
        sprite.priority = FOREMOST;
        parts.spriteRenderer.stamp(sprite, parts.spriteRenderer.scene);
        parts.spriteRenderer.show(SpriteRenderer.Area.of(sprite));
        parts.prompts.print(parts.cache.view(view).description(), TextRenderer.CENTRED, TextRenderer.CENTRED, 0, () -> {
            parts.spriteRenderer.redraw(any -> false);
            parts.spriteRenderer.show(SpriteRenderer.Area.of(sprite));
        });
    }
}
