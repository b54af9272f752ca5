package lamplight.agi.model;

import java.util.Locale;

/** The four kinds of numbered resource, in the order of a version 3 game's directories. */
public enum ResourceKind {
    LOGIC("LOGDIR", "RM", "LGC"),
    PICTURE("PICDIR", "PIC", "PIC"),
    VIEW("VIEWDIR", "VIEW", "VIEW"),
    SOUND("SNDDIR", "SND", "SND");

    /** The file that lists them in a compiled game. */
    public final String directory;

    /** What their own files' names start with. */
    public final String prefix;

    /** Where Sierra kept those files. */
    public final String folder;

    ResourceKind(String directory, String prefix, String folder) {
        this.directory = directory;
        this.prefix = prefix;
        this.folder = folder;
    }

    public String label(int number) {
        return name().toLowerCase(Locale.ROOT) + " " + number;
    }
}
