package lamplight.agi.flow;

import static lamplight.agi.model.ResourceKind.LOGIC;
import static lamplight.agi.model.ResourceKind.PICTURE;
import static lamplight.agi.model.ResourceKind.SOUND;
import static lamplight.agi.model.ResourceKind.VIEW;

import java.util.Optional;
import java.util.Set;
import lamplight.agi.model.ResourceKind;

/** A command that names a logic, a picture, a view or a sound. */
public record ResourceUse(Command command, ResourceKind kind, Purpose purpose, Set<Value> numbers) {
    public enum Purpose {
        LOAD,
        /** It has to be loaded already. */
        USE,
        DISCARD,
        /** A close-up, which loads the view for itself. */
        SHOW,
        CALL,
        ENTER
    }

    static Optional<ResourceUse> in(Command command) {
        return switch (command.action()) {
            case NEW_ROOM, NEW_ROOM_F -> of(command, LOGIC, Purpose.ENTER, 0);
            case LOAD_LOGICS, LOAD_LOGICS_F -> of(command, LOGIC, Purpose.LOAD, 0);
            case CALL, CALL_F -> of(command, LOGIC, Purpose.CALL, 0);
            case LOAD_PIC -> of(command, PICTURE, Purpose.LOAD, 0);
            case DRAW_PIC, OVERLAY_PIC -> of(command, PICTURE, Purpose.USE, 0);
            case DISCARD_PIC -> of(command, PICTURE, Purpose.DISCARD, 0);
            case LOAD_VIEW, LOAD_VIEW_F -> of(command, VIEW, Purpose.LOAD, 0);
            case SET_VIEW, SET_VIEW_F -> of(command, VIEW, Purpose.USE, 1);
            case ADD_TO_PIC, ADD_TO_PIC_F -> of(command, VIEW, Purpose.USE, 0);
            case DISCARD_VIEW, DISCARD_VIEW_V -> of(command, VIEW, Purpose.DISCARD, 0);
            case SHOW_OBJ, SHOW_OBJ_V -> of(command, VIEW, Purpose.SHOW, 0);
            case LOAD_SOUND -> of(command, SOUND, Purpose.LOAD, 0);
            case SOUND -> of(command, SOUND, Purpose.USE, 0);
            default -> Optional.empty();
        };
    }

    private static Optional<ResourceUse> of(Command command, ResourceKind kind, Purpose purpose, int position) {
        return Optional.of(
                new ResourceUse(command, kind, purpose, command.values().get(position)));
    }

    public boolean is(Purpose wanted) {
        return purpose == wanted;
    }
}
