package lamplight.agi.model;

import java.util.List;
import java.util.Optional;

/** The table of actions, with their opcodes and a letter for each argument, as {@link Kind#of} reads them. */
public enum Action implements Operation {
    RETURN(0, "", "Goes back to the logic that called this one."),
    INCREMENT(1, "v", "Adds 1, but not past 255."),
    DECREMENT(2, "v", "Takes 1 away, but not past 0."),
    ASSIGNN(3, "vn", "Stores a number. Also written `x = 5`."),
    ASSIGNV(4, "vv", "Stores the second var's value. Also written `x = y`."),
    ADDN(5, "vn", "Adds a number. Also written `x += 5`."),
    ADDV(6, "vv", "Adds a var. Also written `x += y`."),
    SUBN(7, "vn", "Subtracts a number. Also written `x -= 5`."),
    SUBV(8, "vv", "Subtracts a var. Also written `x -= y`."),
    LINDIRECTV(9, "vv", "Stores the second var's value in the var whose number is in the first."),
    RINDIRECT(10, "vv", "Stores in the first var the var whose number is in the second."),
    LINDIRECTN(11, "vn", "Stores a number in the var whose number is in the first."),
    SET(12, "f", "Turns the flag on."),
    RESET(13, "f", "Turns the flag off."),
    TOGGLE(14, "f", "Flips the flag."),
    SET_V(15, "v", "Turns on the flag whose number is in the var."),
    RESET_V(16, "v", "Turns off the flag whose number is in the var."),
    TOGGLE_V(17, "v", "Flips the flag whose number is in the var."),
    NEW_ROOM(18, "n", "Leaves for another room. The rest of this scan is dropped."),
    NEW_ROOM_F(19, "v", "Like `new.room`, with vars for its numbers."),
    LOAD_LOGICS(20, "n", "Keeps a logic, and its scan start, until the next room."),
    LOAD_LOGICS_F(21, "v", "Like `load.logics`, with vars for its numbers."),
    CALL(22, "n", "Runs another logic, and comes back."),
    CALL_F(23, "v", "Like `call`, with vars for its numbers."),
    LOAD_PIC(24, "v", "Readies the picture whose number is in the var."),
    DRAW_PIC(25, "v", "Paints a picture on clean planes, out of sight."),
    SHOW_PIC(26, "", "Puts what has been painted on the screen."),
    DISCARD_PIC(27, "v", "Lets go of a picture. Lamplight needs no such help."),
    OVERLAY_PIC(28, "v", "Paints a picture over the present one."),
    SHOW_PRI_SCREEN(29, "", "Shows the priority plane until the next key."),
    LOAD_VIEW(30, "w", "Readies a view."),
    LOAD_VIEW_F(31, "v", "Like `load.view`, with vars for its numbers."),
    DISCARD_VIEW(32, "w", "Lets go of a view. Lamplight needs no such help."),
    ANIMATE_OBJ(33, "o", "Brings an object into use, with its switches as new."),
    UNANIMATE_ALL(34, "", "Takes every object out of use and off the screen."),
    DRAW(35, "o", "Shows the object, at the nearest place where it may stand."),
    ERASE(36, "o", "Takes the object off the screen."),
    POSITION(37, "onn", "Gives an object that is not yet drawn its x and y."),
    POSITION_F(38, "ovv", "Like `position`, with vars for its numbers."),
    GET_POSN(39, "ovv", "Stores the object's x and y."),
    REPOSITION(40, "ovv", "Shifts the object by two signed amounts."),
    SET_VIEW(41, "ow", "Gives the object its look."),
    SET_VIEW_F(42, "ov", "Like `set.view`, with vars for its numbers."),
    SET_LOOP(43, "on", "Picks one of the view's loops."),
    SET_LOOP_F(44, "ov", "Like `set.loop`, with vars for its numbers."),
    FIX_LOOP(45, "o", "Keeps the loop, whichever way the object goes."),
    RELEASE_LOOP(46, "o", "Lets the object's direction pick its loop."),
    SET_CEL(47, "on", "Picks one of the loop's cels."),
    SET_CEL_F(48, "ov", "Like `set.cel`, with vars for its numbers."),
    LAST_CEL(49, "ov", "Stores the number of the loop's last cel."),
    CURRENT_CEL(50, "ov", "Stores which cel is showing."),
    CURRENT_LOOP(51, "ov", "Stores which loop is showing."),
    CURRENT_VIEW(52, "ov", "Stores which view the object has."),
    NUMBER_OF_LOOPS(53, "ov", "Stores how many loops the object's view has."),
    SET_PRIORITY(54, "on", "Fixes the object's depth."),
    SET_PRIORITY_F(55, "ov", "Like `set.priority`, with vars for its numbers."),
    RELEASE_PRIORITY(56, "o", "Lets the object's y decide its depth."),
    GET_PRIORITY(57, "ov", "Stores the object's depth."),
    STOP_UPDATE(58, "o", "Freezes the object where it is, still in view."),
    START_UPDATE(59, "o", "Lets a frozen object move and cycle."),
    FORCE_UPDATE(60, "o", "Redraws the objects at once."),
    IGNORE_HORIZON(61, "o", "Lets the object go above the horizon."),
    OBSERVE_HORIZON(62, "o", "Keeps the object below the horizon."),
    SET_HORIZON(63, "n", "Sets the y at which the ground ends."),
    OBJECT_ON_WATER(64, "o", "Keeps the object on water."),
    OBJECT_ON_LAND(65, "o", "Keeps the object out of the water."),
    OBJECT_ON_ANYTHING(66, "o", "Lets the object cross both land and water."),
    IGNORE_OBJS(67, "o", "Lets the object pass through others."),
    OBSERVE_OBJS(68, "o", "Makes the object bump into others."),
    DISTANCE(69, "oov", "Stores how far apart two objects are: 255 if one is not drawn."),
    STOP_CYCLING(70, "o", "Holds the object's present cel."),
    START_CYCLING(71, "o", "Sets the object's cels going."),
    NORMAL_CYCLE(72, "o", "Plays the cels forward, round and round."),
    END_OF_LOOP(73, "of", "Plays on to the last cel, and then sets the flag."),
    REVERSE_CYCLE(74, "o", "Plays the cels backward, round and round."),
    REVERSE_LOOP(75, "of", "Plays back to the first cel, and then sets the flag."),
    CYCLE_TIME(76, "ov", "Sets how many cycles each cel lasts."),
    STOP_MOTION(77, "o", "Halts the object. The player cannot then steer ego."),
    START_MOTION(78, "o", "Undoes `stop.motion`."),
    STEP_SIZE(79, "ov", "Sets how many pixels the object moves at a step."),
    STEP_TIME(80, "ov", "Sets how many cycles each step takes."),
    MOVE_OBJ(81, "onnnf", "Sends the object to x, y, at a step size, and then sets the flag."),
    MOVE_OBJ_F(82, "ovvvf", "Like `move.obj`, with vars for its numbers."),
    FOLLOW_EGO(83, "onf", "Chases ego to within a distance, and then sets the flag."),
    WANDER(84, "o", "Lets the object roam by chance."),
    NORMAL_MOTION(85, "o", "Ends any moving to a place, following or wandering."),
    SET_DIR(86, "ov", "Points the object: 0 is still, 1 is up, and on clockwise to 8."),
    GET_DIR(87, "ov", "Stores which way the object is going."),
    IGNORE_BLOCKS(88, "o", "Lets the object cross control value 1, and the block."),
    OBSERVE_BLOCKS(89, "o", "Makes control value 1, and the block, stop the object."),
    BLOCK(90, "nnnn", "Sets a box, by two corners, that objects can neither enter nor leave."),
    UNBLOCK(91, "", "Takes the block away."),
    GET(92, "i", "Gives the item to the player."),
    GET_F(93, "v", "Like `get`, with vars for its numbers."),
    DROP(94, "i", "Takes the item out of play."),
    PUT(95, "iv", "Moves the item to the room whose number is in the var."),
    PUT_F(96, "vv", "Like `put`, with vars for its numbers."),
    GET_ROOM_F(97, "vv", "Stores in the second var where the first var's item is."),
    LOAD_SOUND(98, "n", "Readies a sound."),
    SOUND(99, "nf", "Plays a sound, and sets the flag when it ends."),
    STOP_SOUND(100, "", "Cuts the sound short, which sets its flag."),
    PRINT(101, "m", "Shows a message in a window, and waits for Enter."),
    PRINT_F(102, "v", "Like `print`, with vars for its numbers."),
    DISPLAY(103, "nnm", "Writes a message at a row and a column, without waiting."),
    DISPLAY_F(104, "vvv", "Like `display`, with vars for its numbers."),
    CLEAR_LINES(105, "nnn", "Fills the rows from one to another with a colour."),
    TEXT_SCREEN(106, "", "Swaps the picture for a page of text."),
    GRAPHICS(107, "", "Brings the picture back."),
    SET_CURSOR_CHAR(108, "m", "Uses the message's first character as the cursor."),
    SET_TEXT_ATTRIBUTE(109, "nn", "Sets the text's colour and its background."),
    SHAKE_SCREEN(110, "n", "Jolts the screen so many times. From 100 to 109, takes the colours of `PAL.n` instead."),
    CONFIGURE_SCREEN(111, "nnn", "Sets the rows of the picture, the input and the status line."),
    STATUS_LINE_ON(112, "", "Shows the score and whether sound is on."),
    STATUS_LINE_OFF(113, "", "Hides the status line."),
    SET_STRING(114, "sm", "Copies a message into a string."),
    GET_STRING(115, "smnnn", "Asks for a string: prompt, row, column and greatest length."),
    WORD_TO_STRING(116, "sn", "Copies a typed word, counted from 0, into a string."),
    PARSE(117, "s", "Treats a string as if the player had typed it."),
    GET_NUM(118, "mv", "Asks for a number, and stores it."),
    PREVENT_INPUT(119, "", "Takes the input line away."),
    ACCEPT_INPUT(120, "", "Lets the player type."),
    SET_KEY(121, "nnc", "Binds a character code, or 0 and a scan code, to a controller."),
    ADD_TO_PIC(122, "wnnnnnn", "Paints a cel in for good: view, loop, cel, x, y, priority, box."),
    ADD_TO_PIC_F(123, "vvvvvvv", "Like `add.to.pic`, with vars for its numbers."),
    STATUS(124, "", "Shows what the player is carrying."),
    SAVE_GAME(125, "", "Asks where to save the game, and saves it."),
    RESTORE_GAME(126, "", "Asks for a saved game, and goes on from it."),
    INIT_DISK(127, "", "Has no effect."),
    RESTART_GAME(128, "", "Starts again, after asking."),
    SHOW_OBJ(129, "w", "Shows a view close up, with its description."),
    RANDOM(130, "nnv", "Stores a number from the first to the second, by chance."),
    PROGRAM_CONTROL(131, "", "Stops the arrow keys from steering ego."),
    PLAYER_CONTROL(132, "", "Lets the arrow keys steer ego."),
    OBJ_STATUS_F(133, "v", "Shows where the var's object is, for debugging."),
    QUIT(134, "n", "Ends the game: at once for 1, and otherwise after asking."),
    SHOW_MEM(135, "", "Shows a note on memory, for debugging."),
    PAUSE(136, "", "Holds the game and its clock until Enter."),
    ECHO_LINE(137, "", "Fills the input line out from the last one."),
    CANCEL_LINE(138, "", "Wipes the input line."),
    INIT_JOY(139, "", "Has no effect."),
    TOGGLE_MONITOR(140, "", "Has no effect."),
    VERSION(141, "", "Shows which interpreter this is."),
    SCRIPT_SIZE(142, "n", "Has no effect, because a save holds the picture itself."),
    SET_GAME_ID(143, "m", "Names the game in its saved games."),
    LOG(144, "m", "Writes a message to the game's log."),
    SET_SCAN_START(145, "", "Makes this logic start from here in later cycles."),
    RESET_SCAN_START(146, "", "Makes this logic start from its top again."),
    REPOSITION_TO(147, "onn", "Moves a drawn object straight to x, y."),
    REPOSITION_TO_F(148, "ovv", "Like `reposition.to`, with vars for its numbers."),
    TRACE_ON(149, "", "Has no effect."),
    TRACE_INFO(150, "nnn", "Has no effect."),
    PRINT_AT(151, "mnnn", "Shows a window at a row and a column, with a width."),
    PRINT_AT_V(152, "vnnn", "Like `print.at`, with vars for its numbers."),
    DISCARD_VIEW_V(153, "v", "Like `discard.view`, with vars for its numbers."),
    CLEAR_TEXT_RECT(154, "nnnnn", "Fills a box of text: top, left, bottom, right, colour."),
    SET_UPPER_LEFT(155, "nn", "Has no effect."),
    SET_MENU(156, "m", "Adds a title to the menu bar."),
    SET_MENU_ITEM(157, "mc", "Adds an entry under the last title, for a controller."),
    SUBMIT_MENU(158, "", "Finishes the menus."),
    ENABLE_ITEM(159, "c", "Lets the controller's entries be chosen."),
    DISABLE_ITEM(160, "c", "Dims the controller's entries."),
    MENU_INPUT(161, "", "Opens the menus in the next cycle, if `enable.menu` is set."),
    SHOW_OBJ_V(162, "v", "Like `show.obj`, with vars for its numbers."),
    OPEN_DIALOGUE(163, "", "Has no effect."),
    CLOSE_DIALOGUE(164, "", "Has no effect."),
    MUL_N(165, "vn", "Multiplies by a number, keeping the low byte."),
    MUL_V(166, "vv", "Multiplies by a var, keeping the low byte."),
    DIV_N(167, "vn", "Divides by a number, unless that is 0."),
    DIV_V(168, "vv", "Divides by a var, unless that is 0."),
    CLOSE_WINDOW(169, "", "Closes a window that `leave.window` left up."),
    SET_SIMPLE(170, "s", "Saves and restores under the string's name, without asking."),
    PUSH_SCRIPT(171, "", "Stores the mouse's button, x and y in vars 27 to 29, unless the logic has a `pop.script`."),
    POP_SCRIPT(172, "", "Has no effect, because a save holds the picture itself."),
    HOLD_KEY(173, "", "Makes ego walk only while an arrow key is down."),
    SET_PRI_BASE(174, "n", "Sets the y at which the bands of depth begin."),
    DISCARD_SOUND(175, "n", "Has no effect."),
    HIDE_MOUSE(176, "", "Has no effect."),
    ALLOW_MENU(177, "n", "Forbids the menus for 0, and otherwise allows them."),
    SHOW_MOUSE(178, "", "Has no effect."),
    FENCE_MOUSE(179, "nnnn", "Has no effect."),
    MOUSE_POSN(180, "vv", "Stores the pointer's x and y."),
    RELEASE_KEY(181, "", "Undoes `hold.key`."),
    ADJ_EGO_MOVE_TO_X_Y(182, "", "Has no effect.");

    public static final List<Action> ALL = List.of(values());

    private final int code;
    private final String letters;
    private final String help;

    Action(int code, String letters, String help) {
        this.code = code;
        this.letters = letters;
        this.help = help;
    }

    public static Optional<Action> withCode(int code) {
        return code < ALL.size() ? Optional.of(ALL.get(code)) : Optional.empty();
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String letters() {
        return letters;
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public List<String> aliases() {
        return switch (this) {
            case CYCLE_TIME -> List.of("cycle.frequency");
            case STEP_TIME -> List.of("step.frequency");
            case ADD_TO_PIC -> List.of("add.to.picture");
            case ADD_TO_PIC_F -> List.of("add.to.picture.f", "add.to.pic.v");
            default -> word().endsWith(".f") ? List.of(word().replaceFirst("f$", "v")) : List.of();
        };
    }
}
