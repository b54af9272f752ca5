package lamplight.gruescript.engine;

/** The tags that mean something to the engine. */
public final class Tags {
    public static final String START = "start";
    public static final String DARK = "dark";
    public static final String PORTABLE = "portable";
    public static final String WEARABLE = "wearable";
    public static final String WORN = "worn";
    public static final String ALIVE = "alive";
    public static final String CONVERSATION = "conversation";
    public static final String LIGHTSOURCE = "lightsource";
    public static final String PLURAL = "plural";
    public static final String MASS_NOUN = "mass_noun";
    public static final String PROPER_NAME = "proper_name";
    public static final String MALE = "male";
    public static final String FEMALE = "female";
    public static final String NONBINARY = "nonbinary";
    public static final String LIST_LAST = "list_last";
    public static final String QUIET = "quiet";

    private Tags() {}
}
