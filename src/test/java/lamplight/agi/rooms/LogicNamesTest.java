package lamplight.agi.rooms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import lamplight.agi.flow.GameCode;
import lamplight.agi.flow.LogicCache;
import lamplight.agi.model.Resources;
import lamplight.testing.AgiFolder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogicNamesTest {
    @ParameterizedTest
    @CsvSource({
        "rm.canflag, '', #7 Canflag",
        "rm2.auditorium.21, '', #7 Auditorium 21",
        "rm.hall, The great hall. Needs a fire., #7 The great hall",
        "Logic7, '', Room 7"
    })
    void aProjectMarksAndNamesItsRooms(String id, String description, String title) {
        Resources resources =
                new AgiFolder().with("RM0.CG", "").with("RM7.CG", "").build().resources();
        GameCode code = new LogicCache().decode(Map.of(), resources);
        Rooms rooms = Rooms.of(code, Set.of(7));

        LogicNames names = new LogicNames(
                code, rooms, Map.of(7, new LogicDetails(id, description, false)), resources.vocabulary());

        assertThat(rooms.numbers().numbers()).containsExactly(7);
        assertThat(names.titleOf(7)).isEqualTo(title);
    }
}
