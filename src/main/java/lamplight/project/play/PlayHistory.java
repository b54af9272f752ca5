package lamplight.project.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.language.play.Renaming;
import lamplight.tasks.Property;

/** One game's current play, and the recent ones that the author can go back to. */
public final class PlayHistory {
    static final int MOST_PLAYS = 30;

    /** Branches are counted apart, so that much stepping back does not push whole plays out. */
    static final int MOST_BRANCHES = 10;

    /**
     * A play that is not the current one.
     *
     * @param isBranch whether it was left by going back some turns and taking another way
     */
    public record Earlier(PlayRecord play, boolean isBranch) {}

    /** All that it holds. The earlier plays have the newest first. */
    public record Contents(Optional<PlayRecord> current, List<Earlier> earlier) {
        public static final Contents EMPTY = new Contents(Optional.empty(), List.of());

        public Contents renamed(List<Renaming> renamings) {
            return new Contents(
                    current.map(play -> play.renamed(renamings)),
                    earlier.stream()
                            .map(each -> new Earlier(each.play().renamed(renamings), each.isBranch()))
                            .toList());
        }
    }

    private final Property<Contents> contents = new Property<>(Contents.EMPTY);

    public Property<Contents> contents() {
        return contents;
    }

    public Optional<PlayRecord> current() {
        return contents.get().current();
    }

    public List<Earlier> earlier() {
        return contents.get().earlier();
    }

    /** Starts another play, which may be an earlier one that is being taken up again. */
    public void begin(PlayRecord play) {
        List<Earlier> earlier = withCurrent(false).stream()
                .filter(each -> !each.play().isSamePlayAs(play))
                .toList();
        contents.set(new Contents(Optional.of(play), limited(earlier)));
    }

    /** Notes how the current play stands. If that drops steps, the play that had them is kept. */
    void advance(PlayRecord play) {
        boolean dropsSteps = current().filter(last -> !play.continues(last)).isPresent();
        contents.set(new Contents(Optional.of(play), dropsSteps ? limited(withCurrent(true)) : earlier()));
    }

    /** Notes how a play without turns stands. */
    public void replaceCurrent(PlayRecord play) {
        contents.set(new Contents(Optional.of(play), earlier()));
    }

    /** Makes the current play an earlier one. */
    public void setAside() {
        contents.set(new Contents(Optional.empty(), limited(withCurrent(false))));
    }

    void rename(Renaming renaming) {
        contents.set(contents.get().renamed(List.of(renaming)));
    }

    /** Takes in what was stored. A play that has been started meanwhile stays the current one. */
    public void load(Contents stored) {
        Contents meanwhile = contents.get();
        List<Earlier> earlier = new ArrayList<>(meanwhile.earlier());
        if (meanwhile.current().isPresent()) {
            stored.current().ifPresent(play -> earlier.add(new Earlier(play, false)));
        }
        earlier.addAll(stored.earlier());
        contents.set(new Contents(meanwhile.current().or(stored::current), limited(earlier)));
    }

    private List<Earlier> withCurrent(boolean isBranch) {
        Optional<PlayRecord> worthKeeping =
                current().filter(play -> !play.steps().isEmpty());
        List<Earlier> all = new ArrayList<>(earlier());
        worthKeeping.ifPresent(play -> {
            all.removeIf(each -> each.play().isSamePlayAs(play));
            all.add(0, new Earlier(play, isBranch));
        });
        return all;
    }

    private static List<Earlier> limited(List<Earlier> all) {
        List<Earlier> kept = new ArrayList<>();
        int plays = 0;
        int branches = 0;
        for (Earlier each : all) {
            boolean hasRoom = each.isBranch() ? ++branches <= MOST_BRANCHES : ++plays <= MOST_PLAYS;
            if (hasRoom) {
                kept.add(each);
            }
        }
        return List.copyOf(kept);
    }
}
