package lamplight.agi.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lamplight.agi.model.Resources;
import lamplight.language.play.RandomNumbers;

/** The parts of one running game, which its actions and tests share. */
final class MachineParts {
    final ResourceCache cache;
    final State state;
    final RandomNumbers random;
    final Screen screen;
    final Mouse mouse = new Mouse();
    final BitSet controllers = new BitSet();
    final Deque<Integer> keys = new ArrayDeque<>();
    final List<String> log = new ArrayList<>();
    final SpriteRenderer spriteRenderer;
    final PositionRules positions;
    final MotionPlanner motion;
    final Animator animator;
    final BackgroundPainter painter;
    final GameClock clock;
    final Parser parser;
    final Messages messages;
    final TextRenderer textRenderer;
    final PlayerPrompts prompts;
    final MenuBar menus;
    final SoundTimer soundTimer;
    final Transitions transitions;

    Optional<Wait> waiting = Optional.empty();
    Optional<Machine.Request> request = Optional.empty();
    Optional<String> saveName = Optional.empty();

    /** Whether the running logics are to be dropped, and logic 0 run again. */
    boolean abandoned;

    boolean shaking;
    boolean over;

    /** How much has been done since the logic last waited for anything. */
    long work;

    /** How often in this tick the logic has looked for something that only time or the player can bring about. */
    int polls;

    MachineParts(Resources resources, long seed) {
        this(new ResourceCache(resources), new RandomNumbers(seed), new Screen());
    }

    private MachineParts(ResourceCache cache, RandomNumbers random, Screen screen) {
        this.cache = cache;
        this.random = random;
        this.screen = screen;
        state = new State(cache.resources.inventory());
        menus = new MenuBar(screen, controllers);
        spriteRenderer = new SpriteRenderer(state, cache, screen);
        positions = new PositionRules(state);
        motion = new MotionPlanner(state, random);
        animator = new Animator(state, cache, positions, motion, spriteRenderer);
        painter = new BackgroundPainter(state, cache, animator, spriteRenderer);
        clock = new GameClock(state);
        parser = new Parser(state, cache.resources.vocabulary());
        messages = new Messages(state, cache, parser);
        textRenderer = new TextRenderer(state, screen, spriteRenderer, messages);
        soundTimer = new SoundTimer(state);
        prompts = new PlayerPrompts(this, state, textRenderer);
        transitions = new Transitions(this, state);
    }

    /** A copy has all that lasts from one scan to the next, and waits for nothing. */
    MachineParts copy() {
        return copyFor(cache);
    }

    /** The same, with the resources of another build. */
    MachineParts copyFor(ResourceCache otherCache) {
        MachineParts copy = new MachineParts(otherCache, random.copy(), new Screen(screen));
        copy.state.copyFrom(state);
        copy.mouse.copyFrom(mouse);
        copy.controllers.or(controllers);
        copy.keys.addAll(keys);
        copy.spriteRenderer.copyFrom(spriteRenderer);
        copy.clock.copyFrom(clock);
        copy.parser.copyFrom(parser);
        copy.textRenderer.copyFrom(textRenderer);
        copy.menus.copyFrom(menus);
        copy.soundTimer.copyFrom(soundTimer);
        copy.saveName = saveName;
        return copy;
    }

    boolean isMenuOpen() {
        return waiting.filter(menus::equals).isPresent();
    }

    void waitFor(Wait waiting) {
        this.waiting = Optional.of(waiting);
    }
}
