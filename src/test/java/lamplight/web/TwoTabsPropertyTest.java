package lamplight.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Timeline;
import lamplight.text.UnreadableException;
import lamplight.web.progress.Playthrough;
import lamplight.web.progress.SaveFile;
import lamplight.web.progress.Saved;
import lamplight.web.progress.SavedGames;
import lamplight.web.progress.SavedGames.Entry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a player does in two tabs, nothing is lost unless the player has deleted it, replaced it or been warned. */
class TwoTabsPropertyTest {
    private static final int ACTIONS = 200;
    private static final List<String> NAMES = List.of("1", "2", "a/b");

    private final MemoryStorage browser = new MemoryStorage();
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> files = new ArrayList<>();

    /** The diary of each play that a page has claimed to keep. */
    private final Set<String> owedPlays = new HashSet<>();

    private final List<String> owedSaves = new ArrayList<>();
    private Random random;
    private TurnBasedGame game;
    private boolean isRoomShort;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void nothingIsLostUnasked(int seed) throws UnreadableException {
        random = new Random(seed);
        game = (seed % 2 == 0 ? SmallGame.SCOTTKIT : SmallGame.GRUESCRIPT).build();
        tabs.addAll(List.of(newTab().arrive(), newTab().arrive()));

        for (int action = 0; action < ACTIONS; action++) {
            act(random.nextInt(2));

            List<String> kept = keptPlays();
            assertThat(owedPlays).as("after action " + action).allMatch(diary -> isAmong(diary, kept));
            assertThat(shelf().saves().stream().map(TwoTabsPropertyTest::describe))
                    .containsExactlyInAnyOrderElementsOf(owedSaves);
        }
    }

    private void act(int position) throws UnreadableException {
        Tab tab = tabs.get(position);
        switch (random.nextInt(18)) {
            case 0, 1 -> tab.progress.play().undo().ifPresent(earlier -> advance(tab, earlier));
            case 2 -> leave(tab, tab.progress::restart);
            case 3, 4 -> reload(position);
            case 5 -> tabs.set(position, newTab().startAgain());
            case 6 -> save(tab);
            case 7 -> withAny(entries(tab), entry -> restore(tab, entry.saved()));
            case 8 -> withAny(entries(tab), entry -> delete(tab, entry));
            case 9 -> withAny(entries(tab), entry -> files.add(saveFile().write(entry.saved())));
            case 10 -> load(tab);
            case 11 -> changeRoom();
            default -> move(tab);
        }
    }

    private void move(Tab tab) {
        Timeline now = tab.progress.play().timeline();
        List<String> commands = Stream.of("go north", "go south", "go north", "take lamp", "jump")
                .filter(now::offers)
                .toList();
        withAny(commands, command -> advance(tab, tab.progress.play().play(command)));
    }

    private void advance(Tab tab, Playthrough next) {
        int plays = shelf().plays().size();
        boolean wasStored = tab.progress.otherPlays().size() < plays;

        tab.progress.advance(next);

        assertThat(tab.progress.isKept() || isRoomShort).isTrue();
        assertThat(shelf().plays()).hasSize(wasStored || !tab.progress.isKept() ? plays : plays + 1);
        if (tab.progress.isKept()) {
            assertThat(shelf().latestPlay().map(Entry::saved)).contains(Saved.Play.of(next));
            owedPlays.add(diary(next));
        }
    }

    /** Closing a tab runs no code, so this is that too. */
    private void reload(int position) throws UnreadableException {
        Map<String, String> before = browser.contents();

        tabs.set(position, newTab().arrive());

        assertThat(browser.contents()).isEqualTo(before);
    }

    private void leave(Tab tab, Runnable leave) {
        Playthrough left = tab.progress.play();
        tab.givingUp = Optional.empty();

        leave.run();

        if (tab.givingUp.isPresent()) {
            assertThat(isRoomShort).isTrue();
            assertThat(tab.progress.play()).isSameAs(left);
            tab.givingUp.filter(answer -> random.nextBoolean()).ifPresent(Runnable::run);
        } else if (left.timeline().number() > 0 || !left.notes().isEmpty()) {
            owedPlays.add(diary(left));
        }
    }

    private void save(Tab tab) {
        String name = NAMES.get(random.nextInt(NAMES.size()));
        Optional<Entry<Saved.Position>> old = tab.games.named(name).filter(save -> random.nextBoolean());
        if (old.isPresent() ? tab.games.replace(old.get(), tab.state()) : tab.games.save(name, tab.state())) {
            old.ifPresent(save -> owedSaves.remove(describe(save)));
            owedSaves.add(name + "\n" + tab.state());
        }
    }

    private void load(Tab tab) throws UnreadableException {
        if (!files.isEmpty()) {
            restore(tab, saveFile().read(files.get(random.nextInt(files.size()))));
        }
    }

    private void restore(Tab tab, Saved saved) {
        Runnable restore =
                () -> assertThatCode(() -> tab.progress.restore(saved)).doesNotThrowAnyException();
        if (saved instanceof Saved.Play) {
            leave(tab, restore);
        } else {
            String before = diary(tab.progress.play());
            restore.run();
            assertThat(diary(tab.progress.play())).isEqualTo(before + "restore\n");
        }
    }

    /** Only what was in the deleted play, and in no other, is no longer owed. */
    private void delete(Tab tab, Entry<?> entry) {
        List<String> others = new ArrayList<>(keptPlays());
        if (entry.saved() instanceof Saved.Play play) {
            others.remove(diary(play));
            owedPlays.removeIf(diary -> !isAmong(diary, others));
        } else {
            owedSaves.remove(describe(entry));
        }
        assertThat(tab.games.delete(entry)).isTrue();
    }

    private void changeRoom() {
        isRoomShort = !isRoomShort && random.nextBoolean();
        if (isRoomShort) {
            browser.leaveRoom(random.nextInt(-2000, 3000));
        } else {
            browser.makeRoom();
        }
    }

    private Tab newTab() {
        return new Tab(browser, game, () -> random.nextInt(3));
    }

    private SavedGames shelf() {
        return newTab().games;
    }

    private SaveFile saveFile() {
        return new SaveFile(Tab.HOUSE, game);
    }

    private static List<Entry<?>> entries(Tab tab) {
        return Stream.<Entry<?>>concat(tab.games.saves().stream(), tab.progress.otherPlays().stream())
                .toList();
    }

    private <T> void withAny(List<T> choices, Consumer<T> work) {
        if (!choices.isEmpty()) {
            work.accept(choices.get(random.nextInt(choices.size())));
        }
    }

    private List<String> keptPlays() {
        return shelf().plays().stream().map(play -> diary(play.saved())).toList();
    }

    private static boolean isAmong(String diary, List<String> kept) {
        return kept.stream().anyMatch(other -> other.startsWith(diary));
    }

    private static String describe(Entry<?> save) {
        return save.name() + "\n" + save.saved().text();
    }

    private String diary(Saved.Play play) {
        try {
            return diary(play.resume(game));
        } catch (UnreadableException e) {
            throw new AssertionError(e);
        }
    }

    /** The seed and all that the player did, in order, whether or not it was undone. Playing on only ever adds to it. */
    private static String diary(Playthrough play) {
        StringBuilder diary = new StringBuilder(play.timeline().seed() + "\n");
        for (Timeline turn : play.timeline().history()) {
            diary.append(turn.step().describe()).append('\n');
            play.notes().stream()
                    .filter(note -> note.turn() == turn.number())
                    .forEach(note ->
                            diary.append(note.text().replace("Undone: ", "")).append('\n'));
        }
        return diary.toString();
    }
}
