package lamplight.language.page;

import lamplight.language.parsing.Setting;

/** The table of the settings that a game's web page is made from. A language takes those that it has no words for. */
public final class PageSettings {
    public static final Setting TITLE =
            new Setting("title", "TEXT", "The game's title on its web page. Without it, the file's name.", true);
    public static final Setting AUTHOR =
            new Setting("author", "TEXT", "Who wrote the game. The page shows it under the title.", true);
    public static final Setting ID = new Setting(
            "id",
            "TEXT",
            "Tells this game's saves in a browser from other games'. Keep it once players have any.",
            false);
    public static final Setting FORMERLY = new Setting(
            "formerly", "TEXT", "In the game block, an id that the game used to have. Its saves still open.", false);
    public static final Setting DESCRIPTION = new Setting(
            "description",
            "TEXT",
            "A sentence or two for the page and for previews of a link to it. Several such lines run together.",
            true);
    public static final Setting COVER = new Setting(
            "cover", "FILE", "The picture on the page's title screen, and in previews of a link to it.", true);
    public static final Setting LANGUAGE = new Setting(
            "language", "TAG", "The language of the game's text, such as `fr` or `pt-BR`. Without it, `en`.", false);
    public static final Setting URL = new Setting(
            "url", "ADDRESS", "Where the page will be published, which link previews need to find the cover.", true);
    public static final Setting PICTURE = new Setting(
            "picture",
            "FILE",
            "The picture that the page shows while the player is in the room above, and can see.",
            true);
    public static final Setting FILE = new Setting(
            "file", "FILE", "A picture to put in the page, for a script whose way of naming it is not followed.", true);
    public static final Setting RELEASE = new Setting(
            "release",
            "WORD…",
            "With the word `source`, the page keeps all comments, which it otherwise leaves out.",
            false);

    private PageSettings() {}
}
