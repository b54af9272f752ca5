package lamplight.agi.engine;

import java.util.Optional;
import java.util.function.Consumer;
import lamplight.agi.model.Flag;
import lamplight.language.play.Tweak;

/** The moments that a newer build may have to go back to: the start of the latest scan, and of the room's first. */
final class ScanHistory {
    private Optional<ScanRecording> latestScan = Optional.empty();
    private Optional<MachineParts> roomEntry = Optional.empty();

    void noteScanStart(MachineParts parts) {
        MachineParts start = parts.copy();
        latestScan = Optional.of(new ScanRecording(start));
        if (start.state.is(Flag.INIT_LOG)) {
            noteRoomEntry(start);
        } else if (start.state.is(Flag.RESTORE_IN_PROGRESS)) {
            roomEntry = Optional.empty();
        }
    }

    void noteRoomEntry(MachineParts entry) {
        roomEntry = Optional.of(entry);
    }

    void noteTick() {
        latestScan.ifPresent(ScanRecording::noteTick);
    }

    void noteInput(Consumer<Machine> input) {
        latestScan.ifPresent(scan -> scan.noteInput(input));
    }

    void noteChange(Tweak tweak) {
        latestScan.ifPresent(scan -> scan.noteChange(tweak));
    }

    Optional<ScanRecording> latestScan() {
        return latestScan;
    }

    /** Absent if the play came from a saved game, and has not left the room since. */
    Optional<MachineParts> roomEntry() {
        return roomEntry;
    }
}
