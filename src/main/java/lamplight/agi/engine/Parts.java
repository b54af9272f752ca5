package lamplight.agi.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lamplight.agi.model.Resources;
import lamplight.language.play.Dice;

/** The parts of one running game, which its actions and tests share. */
final class Parts {
    final Library library;
    final State state;
    final Dice dice;
    final Screen screen = new Screen();
    final BitSet controllers = new BitSet();
    final Deque<Integer> keys = new ArrayDeque<>();
    final List<String> log = new ArrayList<>();
    final Stage stage;
    final Ground ground;
    final Pilot pilot;
    final Animator animator;
    final Parser parser;
    final Messages messages;
    final Printer printer;
    final Dialogues dialogues;
    final MenuBar menus = new MenuBar(screen, controllers);
    final Jukebox jukebox;
    final Transitions transitions;

    Optional<Hold> hold = Optional.empty();
    Optional<Machine.Request> request = Optional.empty();
    Optional<String> saveName = Optional.empty();

    /** Whether the running logics are to be dropped, and logic 0 run again. */
    boolean abandoned;

    boolean jolted;
    boolean over;
    int pointerX;
    int pointerY;

    /** How much has been done since the logic last waited for anything. */
    long work;

    Parts(Resources resources, long seed) {
        library = new Library(resources);
        state = new State(resources.inventory());
        dice = new Dice(seed);
        stage = new Stage(state, library, screen);
        ground = new Ground(state);
        pilot = new Pilot(state, dice);
        animator = new Animator(state, library, ground, pilot, stage);
        parser = new Parser(state, resources.vocabulary());
        messages = new Messages(state, library, parser);
        printer = new Printer(state, screen, stage, messages);
        jukebox = new Jukebox(state);
        dialogues = new Dialogues(this, state, printer);
        transitions = new Transitions(this, state);
    }

    void hold(Hold waiting) {
        hold = Optional.of(waiting);
    }
}
