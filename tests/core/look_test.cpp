#include "io/document/look_file.h"
#include "scene/model/measure.h"
#include "support/property.h"
#include "support/suite.h"

#include <QJsonDocument>

namespace facetry::test {

class LookTest : public QObject {
    Q_OBJECT

private slots:
    void aBadLookNamesItsKey_data() {
        QTest::addColumn<QString>("json");
        QTest::addColumn<QString>("named");
        const QList<std::pair<QString, QString>> cases{
            {R"({"shine": 1})", "\"shine\""},
            {R"({"blend": 1.5})", "\"blend\""},
            {R"({"blend": "half"})", "\"blend\""},
            {R"({"mode": "cartoon"})", "blinn-phong"},
            {R"({"wire": {"colour": [1, 1, 1]}})", "wire.colour"},
            {R"({"wire": 3})", "\"wire\""},
            {R"({"background": "ffffff"})", "background"},
            {R"({"material": {"gloss": -1}})", "material.gloss"},
            {R"({"lights": [{}, {"direction": [0, 0, 0]}]})", "lights.1.direction"},
            {R"({"camera": {"position": [1, 2]}})", "camera.position"},
            {R"({"camera": {"fov": 180}})", "camera.fov"},
            {R"({"version": 3})", "version"},
            {"{\n\n\"blend\": }", "Line 3"},
            {"[]", "object"},
            {QString(R"({"lights": [%1]})").arg(QStringList(17, "{}").join(',')), "\"lights\""}};
        for (const auto& [json, named] : cases) {
            QTest::newRow(qPrintable(json.left(40))) << json << named;
        }
    }
    void aBadLookNamesItsKey() {
        QFETCH(QString, json);
        QFETCH(QString, named);
        const Scratch scratch;
        Project project;
        const QString path = scratch.write("bad.json", json.toUtf8());
        QVERIFY_THROWS_EXCEPTION(UsageError, applyLookFile(project, path));
        const QString message = errorOf([&] { applyLookFile(project, path); });
        QVERIFY2(message.contains(named) && message.contains("bad.json"), qPrintable(message));
        QVERIFY(project == Project());
    }

    void flagsGoOverTheLookFile() {
        const Scratch scratch;
        scratch.write("maps/wall.png", solidImage(0xff102030));
        const QString look = scratch.write(
            "look.json",
            QByteArray("\xEF\xBB\xBF") +
                R"({"mode": "neon", "blend": 0.25, "material": {"gloss": 8, "diffuseMap": "maps/wall.png"}})");
        const Project project = open({"shape:cube",
                                      look,
                                      {{"mode", "phong"},
                                       {"material.color", "#ff0000"},
                                       {"antialiasing", "false"},
                                       {"lights.1.intensity", ".5"},
                                       {"camera.position", "1,2,3"}}})
                                    .project;
        QCOMPARE(project.look.mode, Mode::Phong);
        QCOMPARE(project.look.blend, 0.25F);
        QVERIFY(!project.look.antialiasing);
        QCOMPARE(project.look.lighting.lights.size(), 3U);
        QCOMPARE(project.look.lighting.lights[1].intensity, 0.5F);
        QVERIFY(project.look.camera.position == glm::dvec3(1, 2, 3));
        const Material& material = project.scene.materials[0];
        QCOMPARE(material.gloss, 8.0F);
        QVERIFY(material.color == glm::vec3(1, 0, 0));
        QCOMPARE(material.map(MapKind::Diffuse).image->pixels().pixel(0, 0), 0xff102030);
    }

    void anyLookSurvivesItsFile() {
        const Scratch scratch;
        QVERIFY(holds([&] {
            const Look look = anyProject().look;
            saveLookFile(look, scratch.path("look.json"));
            Project project;
            applyLookFile(project, scratch.path("look.json"));
            REQUIRE(project.look == look);
        }));
    }

    void aVersion1LookOpensWhole() {
        const Project project = open({"shape:cube", dataPath("documents/version-1.look.json"), {}}).project;
        Look expected{Mode::Neon,        0.25F, BlendFrom::File, Faces::Triangles, 45,
                      ColorSpace::Gamma, false, glm::vec4(0),    UpAxis::Z};
        expected.lighting = {
            rgb(0x102030), 0.5F, {{"Lamp", LightType::Point, {0, -1, 0}, {1, 2, 3}, {0.5F, 0.25F, 1}, 2, false, true}}};
        expected.camera = {{{4, 5, 6}}, {{0, 1, 0}}, {{0, 0, 1}}, 30, true};
        expected.wire = {2, rgb(0x00ffff), rgb(0xffff00), rgb(0x000040), true, 1};
        QVERIFY(project.look == expected);
        QVERIFY(project.scene.materials[0] == (Material{"Cube", rgb(0x804020), rgb(0x000010), 0.75F, 64, 0.5F}));
    }

    void framingShowsAllOfAModelOfAnySize() {
        QVERIFY(holds([] {
            Project project = anyProject();
            project.look.camera = {};
            project.look.camera.orthographic = anyInt(0, 1) == 1;
            project.scene.nodes[0].transform = glm::dmat4(glm::dmat3(std::pow(10.0, anyInt(-8, 8))));
            const double aspect = anyFloat(0.3F, 3);
            const Camera camera = resolveCamera(project, aspect);
            const auto placements = project.scene.placements();
            const DepthRange range = camera.depthRange(roughBounds(placements));
            for (const glm::dvec3& point : outlinePoints(placements)) {
                const glm::dvec2 place = glm::abs(camera.project(point, aspect).value_or(glm::dvec2(9)));
                REQUIRE(place.x < 1 && place.y < 1);
                REQUIRE(camera.depthOf(point) > range.nearest && camera.depthOf(point) < range.farthest);
            }
        }));
    }

    void zoomingKeepsThePointUnderTheCursor() {
        QVERIFY(holds([] {
            Camera camera;
            camera.orthographic = anyInt(0, 1) == 1;
            camera.orbit(anyFloat(-3, 3), anyFloat(-3, 3), {0, 1, 0});
            const glm::dvec2 place = anyVector(1);
            const glm::dvec3 anchor = camera.rayThrough(place, 1.5).at(anyFloat(1, 6));
            camera.zoom(anyFloat(0.2F, 3), anchor);
            REQUIRE(isNear(camera.project(anchor, 1.5).value_or(glm::dvec2(9)), place));
        }));
    }

    void aHeightmapSetsTheTerrain() {
        const Scratch scratch;
        QImage map = solidImage(0xff000000);
        map.setPixel(1, 0, 0xffffffff);
        const Mesh mesh =
            openScene("shape:terrain,size=3,height=2,heightmap=" + scratch.write("a,b.png", map)).meshes[0].mesh();
        QVERIFY(isNear(mesh.positions[2], {1, 2, -1}));
        QVERIFY(isNear(mesh.positions[4], {0, 0.5, 0}));
        QVERIFY(isNear(mesh.positions[6], {-1, 0, 1}));
    }
};

FACETRY_SUITE("look", LookTest)

} // namespace facetry::test

#include "look_test.moc"
