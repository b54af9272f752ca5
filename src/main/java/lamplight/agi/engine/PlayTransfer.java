package lamplight.agi.engine;

import java.util.List;
import java.util.Optional;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Flag;
import lamplight.agi.model.ResourceKind;
import lamplight.language.play.Output;

/**
 * Carries a play into a newer build of its game. Code that runs in every cycle needs nothing but the new resources.
 * The game's start and the room's set-up ran only once, so each has a trial run in both builds, and the difference merged.
 */
public final class PlayTransfer {
    private final Machine old;
    private final AgiGame newer;
    private final ResourceCache cache;

    private PlayTransfer(Machine old, AgiGame newer) {
        this.old = old;
        this.newer = newer;
        this.cache = new ResourceCache(newer.resources());
    }

    /** Returns the machine to go on with. If there can be none, the old one is as it was. */
    public static Machine carry(Machine old, AgiGame newer) throws TransferException {
        if (old.fault().isEmpty() && old.isUpToDateWith(newer)) {
            old.useListingsOf(newer);
            return old;
        }
        try {
            return new PlayTransfer(old, newer).carry();
        } catch (AgiException failure) {
            throw new TransferException(failure.getMessage(), Optional.empty());
        }
    }

    private Machine carry() throws TransferException {
        Optional<ScanRecording> scan = old.history().latestScan().filter(any -> old.isScanning());
        MachineParts now = scan.map(recording -> recording.start).orElseGet(this::betweenScans);
        MachineParts entry = old.history().roomEntry().orElseGet(() -> asIfEntering(now));
        requireLogicOf(now.state.room());

        TrialRun oldStart = TrialRun.ofStart(old.game());
        TrialRun newStart = TrialRun.ofStart(newer);
        MachineParts newNow = inNewBuild(now, oldStart, newStart);
        MachineParts newEntry = inNewBuild(entry, oldStart, newStart);
        TrialRun oldSetUp = TrialRun.of(old.game(), entry);
        TrialRun newSetUp = TrialRun.of(newer, newEntry);
        requireNoNewFault(oldSetUp.fault(), newSetUp.fault(), "The room would stop as it is entered.");
        requireNoNewFault(oldStart.fault(), newStart.fault(), "The game would stop as it starts.");
        // A set-up that is still running is about to be played again as a whole.
        List<String> newWindows = now.state.is(Flag.INIT_LOG) ? List.of() : mergeSetUp(oldSetUp, newSetUp, newNow);
        redraw(newNow, now.state);

        Machine machine = new Machine(newer, newNow);
        machine.takeOver(old, newEntry);
        if (scan.isPresent()) {
            machine.beginScan();
            scan.get().replayOn(machine);
            requireNoNewFault(old.fault(), machine.fault(), "The game would stop.");
        } else if (!newWindows.isEmpty() && newNow.waiting.isEmpty()) {
            newNow.prompts.print(newWindows.get(0));
        }
        newNow.mouse.copyFrom(old.parts().mouse);
        return machine;
    }

    /** Here only the menus can be open, or a window that an earlier transfer showed. */
    private MachineParts betweenScans() {
        MachineParts parts = old.parts().copy();
        if (old.parts().isMenuOpen()) {
            parts.menus.close();
        } else if (old.parts().waiting.isPresent()) {
            parts.textRenderer.closeWindow();
        }
        if (old.fault().isPresent()) {
            parts.state.clearError();
        }
        return parts;
    }

    /** After a restore, how the room was really entered is not known. */
    private static MachineParts asIfEntering(MachineParts now) {
        MachineParts entry = now.copy();
        entry.transitions.clearRoom();
        return entry;
    }

    private void requireLogicOf(int room) throws TransferException {
        if (old.parts().cache.has(ResourceKind.LOGIC, room) && !cache.has(ResourceKind.LOGIC, room)) {
            throw new TransferException("Logic " + room + ", which is this room's, is gone.", Optional.empty());
        }
    }

    private static void requireNoNewFault(Optional<Output.Log> before, Optional<Output.Log> after, String effect)
            throws TransferException {
        if (before.isEmpty() && after.isPresent()) {
            throw new TransferException(
                    after.get().message() + " " + effect, after.get().source());
        }
    }

    private MachineParts inNewBuild(MachineParts moment, TrialRun oldStart, TrialRun newStart) {
        MachineParts parts = moment.copyFor(cache);
        ScanStarts.follow(parts.state.loaded, moment.cache, cache);
        if (parts.state.room() == 0 && parts.state.is(Flag.INIT_LOG)) {
            // The game's start is yet to run, and will do the rest itself.
            parts.state.placeItems(newer.resources().inventory());
        } else {
            new EditMerger(oldStart.entry(), newStart.entry(), parts).mergeValues();
            new EditMerger(oldStart.end(), newStart.end(), parts).mergeKeysAndMenus();
        }
        fitViews(parts);
        return parts;
    }

    /** A view may have lost loops or cels, or changed its size. */
    private void fitViews(MachineParts parts) {
        parts.state.sprites().stream()
                .filter(sprite -> sprite.isEgo() || sprite.is(Sprite.Switch.ANIMATED))
                .filter(sprite -> cache.has(ResourceKind.VIEW, sprite.view))
                .forEach(sprite -> parts.animator.setView(sprite, sprite.view));
    }

    /** Returns the words of the windows that the edit has added or changed. */
    private List<String> mergeSetUp(TrialRun before, TrialRun after, MachineParts live) throws TransferException {
        int room = live.state.room();
        if (!before.finishesIn(room)) {
            return List.of();
        }
        if (!after.finishesIn(room)) {
            throw new TransferException("The room's set-up no longer leaves the player in the room.", Optional.empty());
        }
        EditMerger merger = new EditMerger(before.end(), after.end(), live);
        merger.mergeValues();
        merger.mergeKeysAndMenus();
        merger.mergeScene();
        fitViews(live);
        return after.windows().stream()
                .filter(words -> !before.windows().contains(words))
                .toList();
    }

    private static void redraw(MachineParts parts, State earlier) {
        State state = parts.state;
        state.layers.all().ifPresent(parts.painter::paintAfresh);
        parts.spriteRenderer.showAllBehindText();
        if (!state.string(0).equals(earlier.string(0)) || !state.cursor.equals(earlier.cursor)) {
            parts.textRenderer.showInput();
        }
        if (state.showsStatus) {
            parts.textRenderer.showStatusIfChanged();
        }
    }
}
