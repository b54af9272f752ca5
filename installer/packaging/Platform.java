package installer.packaging;

import java.util.List;

/** The systems that have packages. */
enum Platform {
    // Windows cannot tell Lamplight.exe from the console's lamplight.exe.
    WINDOWS("Lamplight IDE", "ico", List.of("msi", "zip", "app-image")),
    MAC("Lamplight", "icns", List.of("dmg", "app-image")),
    LINUX("lamplight", "png", List.of("deb", "rpm", "app-image"));

    final String programName;
    final String icon;

    /** The usual one is first. */
    @SuppressWarnings("ImmutableEnumChecker")
    final List<String> types;

    Platform(String programName, String iconExtension, List<String> types) {
        this.programName = programName;
        this.icon = "icons/lamplight." + iconExtension;
        this.types = types;
    }

    static Platform current() {
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return WINDOWS;
        }
        return system.startsWith("Mac") ? MAC : LINUX;
    }

    /** What jpackage is told both for the image and for a package. */
    List<String> identity(String version) {
        return List.of("@installer/common.txt", "--name", programName, "--icon", icon, "--app-version", version);
    }
}
