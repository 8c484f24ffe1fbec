#include "io/support/files.h"
#include "scene/animation/pose.h"
#include "support/corner_colors.h"

#include <glm/gtc/matrix_transform.hpp>

namespace facetry::test {

class StudioFilesTest : public QObject {
    Q_OBJECT

    template <typename... T> static QByteArray values(T... value) {
        return (QByteArray(reinterpret_cast<const char*>(&value), sizeof value) + ...);
    }
    template <typename... T> static QByteArray words(T... value) { return values(static_cast<quint16>(value)...); }
    static QByteArray vector(const glm::vec3& value) { return values(value.x, value.y, value.z); }
    static QByteArray chunk(int id, const QByteArray& body) {
        return words(id) + values(static_cast<quint32>(body.size() + 6)) + body;
    }

    /// A roof of two triangles, whose ridge lies along Y.
    static constexpr std::array<glm::dvec3, 4> Roof{{{0, 0, 1}, {0, 1, 1}, {-1, 0, 0}, {1, 0, 0}}};

    static QByteArray roof(const QByteArray& name, const glm::dmat4& place, const QByteArray& ofFaces = {}) {
        QByteArray points = words(4);
        QByteArray matrix;
        for (int at = 0; at < 4; ++at) {
            points += vector(transformPoint(place, Roof.at(at)));
            matrix += vector(place[at]);
        }
        const QByteArray faces = words(2, 0, 1, 2, 0, 1, 0, 3, 0) + ofFaces;
        return chunk(0x4000,
                     name + '\0' + chunk(0x4100, chunk(0x4110, points) + chunk(0x4160, matrix) + chunk(0x4120, faces)));
    }

    /// A key every second.
    static QByteArray track(int id, const QByteArrayList& keys) {
        QByteArray body = QByteArray(10, 0) + values(static_cast<quint32>(keys.size()));
        for (int at = 0; at < keys.size(); ++at) {
            body += values(30 * at) + words(0) + keys[at];
        }
        return chunk(id, body);
    }
    static QByteArray turn(float angle) { return values(-angle) + vector({0, 0, 1}); }
    static QByteArray tracks(const glm::vec3& position, const QByteArrayList& turns) {
        return track(0xB020, {vector(position)}) + track(0xB021, turns) + track(0xB022, {vector({1, 1, 1})});
    }
    static glm::dmat4 placed(const glm::dvec3& position, double angle) {
        return glm::rotate(translation(position), angle, {0, 0, 1});
    }
    static QByteArray node(int id, const QByteArray& name, int parent, const QByteArray& rest) {
        return chunk(0xB002, chunk(0xB030, words(id)) + chunk(0xB010, name + '\0' + words(0, 0, parent)) + rest);
    }

    static Scene sceneOf(const Scratch& scratch, const QByteArray& editor, const QByteArray& nodes = {}) {
        return openScene(scratch.write("a.3ds", chunk(0x4D4D, chunk(0x3D3D, editor) + chunk(0xB000, nodes))));
    }

    /// In any order.
    static bool hasRoofsAt(const Scene& scene, const std::vector<glm::dmat4>& places) {
        const std::vector<WorldCorner> corners = cornersOf(scene);
        size_t matched = 0;
        for (const glm::dmat4& place : places) {
            for (const glm::dvec3& point : Roof) {
                matched += static_cast<size_t>(std::ranges::count_if(corners, [&](const WorldCorner& corner) {
                    return isNear(toZUp(corner.position), transformPoint(place, point), 1e-4);
                }));
            }
        }
        return corners.size() == 6 * places.size() && matched == corners.size();
    }

private slots:
    void facesThatShareNoGroupAreFlat() {
        const auto flat = [](const WorldCorner& corner) { return corner.face; };
        QVERIFY(worstDegrees(openScene(readerSample("no-smoothing-group.3ds")), flat) < 0.1);
        const auto bent = [&](quint32 left, quint32 right) {
            return worstDegrees(sceneOf({}, roof("A", glm::dmat4(1), chunk(0x4150, values(left, right)))), flat);
        };
        QVERIFY(bent(0, 0) < 0.1 && bent(1, 2) < 0.1 && isNear(bent(3, 6), 45.0, 0.1));
    }

    void objectsStandWhereTheyWereSaved_data() {
        QTest::addColumn<QByteArray>("nodes");
        const QByteArray first = tracks({5, 6, 7}, {turn(1)});
        const QByteArray second = tracks({0, 0, 9}, {turn(0.5)});
        const QByteArray whole = tracks({5, 6, 16}, {turn(1.5)});
        QTest::newRow("no keyframer") << QByteArray();
        QTest::newRow("no tracks") << node(0, "A", -1, {}) + node(1, "B", 0, {});
        QTest::newRow("one is not listed") << node(0, "A", -1, first);
        QTest::newRow("a child comes first") << node(3, "B", 7, second) + node(7, "A", -1, first);
        QTest::newRow("under a dummy") << node(0, "$$$DUMMY", -1, first) + node(1, "A", -1, first) +
                                              node(2, "B", 0, second);
        QTest::newRow("side by side") << node(0, "A", -1, first) + node(1, "B", -1, whole);
    }
    void objectsStandWhereTheyWereSaved() {
        QFETCH(const QByteArray, nodes);
        for (const double mirror : {1, -1}) {
            const std::vector places{placed({5, 6, 7}, 1), glm::scale(placed({5, 6, 16}, 1.5), {mirror, 1, 1})};
            const QByteArray unit = chunk(0x0100, values(2.54F));
            const Scene scene = sceneOf({}, unit + roof("A", places[0]) + roof("B", places[1]), nodes);
            QVERIFY(hasRoofsAt(scene, places));
        }
    }

    void instancesShareAMeshAndNamesakesDoNot() {
        const QByteArray nodes = node(0, "A", -1, tracks({5, 0, 0}, {turn(0)}) + chunk(0xB013, vector({0, 0, 2}))) +
                                 node(1, "A", -1, tracks({0, 9, 0}, {turn(1)}));
        const std::vector places{placed({5, 0, -2}, 0), placed({0, 9, 0}, 1)};
        const Scene instanced = sceneOf({}, roof("A", places[0]), nodes);
        QVERIFY(hasRoofsAt(instanced, places) && instanced.meshes.size() == 1);
        const Scene alike = sceneOf({}, roof("A", places[0]) + roof("A", places[1]), nodes);
        QVERIFY(hasRoofsAt(alike, places) && alike.meshes.size() == 2);
    }

    void eachKeyTurnsFromTheLastByItsWholeAngle() {
        const Scene scene = sceneOf({}, roof("A", placed({}, 1)), node(0, "A", -1, tracks({}, {turn(1), turn(8)})));
        for (const double seconds : {0.0, 0.3, 1.0}) {
            QVERIFY(hasRoofsAt(pose(scene, scene.clips.at(0), seconds), {placed({}, 1 + 8 * seconds)}));
        }
    }

    void materialsKeepTheirColoursAndMaps() {
        const QByteArray orange = chunk(0xA020, chunk(0x11, QByteArray::fromHex("ff6600")));
        const QByteArray map = chunk(0xA200, chunk(0xA300, QByteArray("WALL.PNG\0", 9)) + chunk(0xA354, values(2.0F)));
        const auto material = [](const QByteArray& name, const QByteArray& rest) {
            return chunk(0xAFFF, chunk(0xA000, name + '\0') + rest);
        };
        const Scratch scratch;
        scratch.write("wall.png", solidImage(0xff0000ff));
        const Scene scene = sceneOf(
            scratch, roof("A", glm::dmat4(1), chunk(0x4130, words('g', 1, 0)) + chunk(0x4130, words('W', 1, 1))) +
                         material("G", orange + chunk(0xA050, chunk(0x30, words(25)))) + material("W", orange + map));
        QVERIFY(trianglesColored(scene, 0xff6600) == 1 && scene.materials[0].opacity == 0.75F);
        const Texture& wall = scene.materials[1].map(MapKind::Diffuse);
        QVERIFY(wall.usable() && wall.sampling.scale == glm::vec2(2, 1) && scene.materials[1].color == glm::vec3(1));
    }

    void damageIsAnError() {
        const QByteArray whole = readFile(readerSample("no-smoothing-group.3ds"));
        QVERIFY(errorOf([&] { open({Scratch().write("a.3ds", whole.chopped(9))}); }).contains("cut off"));
        const QByteArray loop = node(0, "A", 1, {}) + node(1, "B", 0, {});
        QVERIFY(errorOf([&] { sceneOf({}, roof("A", glm::dmat4(1)), loop); }).contains("cycle"));
    }
};

FACETRY_SUITE("studio_files", StudioFilesTest)

} // namespace facetry::test

#include "studio_files_test.moc"
