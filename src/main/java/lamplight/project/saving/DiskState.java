package lamplight.project.saving;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import lamplight.files.FileStamp;
import lamplight.files.GameFolders;
import lamplight.files.TextFiles;
import lamplight.project.OpenText;
import lamplight.text.StoredText;
import lamplight.text.UnreadableException;

/**
 * What has become of an open text's file since that was last read or written.
 *
 * @param theirs what it holds, if that is other text
 */
record DiskState(TabContent tab, FileStamp stamp, Kind kind, Optional<StoredText> theirs) {
    enum Kind {
        AS_READ,
        CHANGED,
        /** The file has been deleted or emptied. */
        GONE,
        /** The program that is writing the file does not let it be read yet. */
        HELD
    }

    static DiskState read(TabContent tab) {
        if (tab.file().isEmpty()) {
            return new DiskState(tab, FileStamp.MISSING, Kind.AS_READ, Optional.empty());
        }
        Path file = tab.file().get();
        FileStamp stamp = FileStamp.of(file);
        try {
            StoredText now = stamp.equals(FileStamp.MISSING)
                    ? textOfMissing(file, tab)
                    : TextFiles.read(file, tab.text().format());
            if (tab.stored().hasBytes(now.bytes())) {
                return new DiskState(tab, stamp, Kind.AS_READ, Optional.empty());
            }
            return now.text().isEmpty()
                    ? new DiskState(tab, stamp, Kind.GONE, Optional.empty())
                    : new DiskState(tab, stamp, Kind.CHANGED, Optional.of(now));
        } catch (UnreadableException e) {
            return new DiskState(
                    tab, stamp, e.getCause() instanceof IOException ? Kind.HELD : Kind.CHANGED, Optional.empty());
        }
    }

    /** A decompiled source that was never saved has not gone missing. */
    private static StoredText textOfMissing(Path file, TabContent tab) {
        return GameFolders.unwritten(file, tab.text().language())
                .filter(text -> tab.stored().hasBytes(text.bytes()))
                .orElse(StoredText.of(""));
    }

    OpenText text() {
        return tab.text();
    }

    boolean isStillSo() {
        return tab.file().map(FileStamp::of).orElse(FileStamp.MISSING).equals(stamp);
    }
}
