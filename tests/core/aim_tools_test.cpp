#include "editor/tools/whole_mesh.h"
#include "support/corner_normals.h"

#include <random>

namespace facetry::test {

/// Each tool against its formula, judged on the exported file.
class AimToolsTest : public QObject {
    Q_OBJECT

    static constexpr double Degrees = 0.2;
    static constexpr glm::dvec3 Up{0, 1, 0};

    static Project after(Project project, const QStringList& specs) {
        Progress progress;
        for (const QString& spec : specs) {
            applyPaintSpec(project, parsePaintSpec(spec), progress);
        }
        project.look.paint = true;
        return project;
    }

    /// Turned, moved, mirrored and unevenly scaled.
    static Project askew(const QString& input) {
        Project project = open({input}).project;
        project.scene.nodes[0].transform = Pose{{3, -1, 2}, {20, 35, -50}, {-1.5, 0.6, 1}}.matrix();
        return project;
    }

    static QByteArray objVertex(const glm::dvec3& position) {
        return QString("v %1 %2 %3\n").arg(position.x).arg(position.y).arg(position.z).toUtf8();
    }

    /// Square cards that face every way, between `hollow` and 1 from each centre.
    static QByteArray bushes(const std::vector<glm::dvec3>& centres, double hollow) {
        std::mt19937 random(3);
        const auto inShell = [&random](double least) {
            const auto chance = [&random] { return static_cast<double>(random() % 2001) / 1000 - 1; };
            glm::dvec3 point(1);
            while (glm::length(point) > 1 || glm::length(point) < least) {
                point = glm::dvec3{chance(), chance(), chance()};
            }
            return point;
        };
        QByteArray obj;
        for (const glm::dvec3& centre : centres) {
            for (int card = 0; card < 500; ++card) {
                const glm::dvec3 middle = centre + inShell(hollow);
                const glm::dvec3 along = glm::normalize(inShell(0.5)) * 0.12;
                const glm::dvec3 across = glm::normalize(glm::cross(along, inShell(0.5))) * 0.12;
                obj += objVertex(middle - along) + objVertex(middle + across) + objVertex(middle + along) +
                       objVertex(middle - across) + "f -4 -3 -2 -1\n";
            }
        }
        return obj;
    }

private slots:
    void directionalIsADirectionInTheWorld() {
        const Project sphere = askew("shape:sphere,density=5");
        QVERIFY(worstDegrees(exported(after(sphere, {"directional"})), [](const WorldCorner&) { return Up; }) <
                Degrees);
        QVERIFY(worstDegrees(exported(after(sphere, {"directional,direction=3:-4:12"})),
                             [](const WorldCorner&) { return glm::dvec3(3, -4, 12); }) < Degrees);
    }

    void radialPointsAwayFromItsCentre() {
        const Project cube = askew("shape:cube");
        const auto worst = [&](const char* spec, const glm::dvec3& centre, const glm::dvec3& stretch) {
            return worstDegrees(exported(after(cube, {spec})), [&](const WorldCorner& corner) {
                return (corner.position - centre) / (stretch * stretch);
            });
        };
        QVERIFY(worst("radial", {3, -1, 2}, glm::dvec3(1)) < Degrees);
        QVERIFY(worst("radial,center=1:2:-3", {1, 2, -3}, glm::dvec3(1)) < Degrees);
        QVERIFY(worst("radial,stretch=1:2:0.5", {3, -1, 2}, {1, 2, 0.5}) < Degrees);
    }

    void meshesShareACentreUnlessTheyAreInstanced() {
        Project project = open({"shape:cube"}).project;
        project.scene.add("Other", project.scene.meshes[0].mesh(), translation({10, 0, 0}));
        QVERIFY(worstDegrees(exported(after(project, {"radial"})), [](const WorldCorner& corner) {
                    return corner.position - glm::dvec3(5, 0, 0);
                }) < Degrees);
        project.scene.add({"Copy", NoIndex, 1, translation({20, 0, 0})});
        QVERIFY(worstDegrees(exported(after(project, {"radial"})), [](const WorldCorner& corner) {
                    return corner.position - glm::round(corner.position / 10.0) * 10.0;
                }) < Degrees);
    }

    void flattenGivesEachPartItsAreaWeightedMean() {
        const Scratch scratch;
        // A floor of area 3 with a wall of area 1, and apart from them a ceiling.
        const QString obj = scratch.write("parts.obj", "v 0 0 0\nv 0 0 1\nv 3 0 1\nv 3 0 0\nv 0 1 0\nv 0 1 1\n"
                                                       "f 1 2 3 4\nf 1 5 6 2\nv 0 5 0\nv 1 5 0\nv 0 5 1\nf 7 8 9\n");
        QVERIFY(worstDegrees(exported(painted(obj, {"flatten"})), [](const WorldCorner& corner) {
                    return corner.position.y < 2 ? glm::dvec3(1, 3, 0) : -Up;
                }) < Degrees);
    }

    void weightedSumsAreaTimesAngleUpToSharpEdges() {
        const Scratch scratch;
        // At the origin meet a quad of area 6 with a right angle, and a triangle of area 2 with half of one.
        const QString obj =
            scratch.write("fan.obj", "v 0 0 0\nv 0 0 2\nv 3 0 2\nv 3 0 0\nv 0 2 2\nf 1 2 3 4\nf 1 5 2\n");
        const auto worst = [](const Project& project, bool joined) {
            return worstDegrees(exported(after(project, {"weighted"})), [joined](const WorldCorner& corner) {
                if (!joined || corner.position.x > 0 || corner.position.y > 0) {
                    return corner.face;
                }
                return glm::dvec3(corner.position.z == 0 ? 2 * 45 : 2 * 90, 6 * 90, 0);
            });
        };
        Project project = open({obj}).project;
        QVERIFY(worst(project, true) < Degrees);
        markEdgesByAngle(project, std::array{0U}, 80);
        QVERIFY(worst(project, false) < Degrees);
    }

    void theEnvelopeOfASolidIsTheSlopeOfItsBlur() {
        // A blurred box is a product of error functions.
        const auto outward = [](const glm::dvec3& position, double deviation) {
            glm::dvec3 slope(0);
            for (int axis = 0; axis < 3; ++axis) {
                const double high = (position[axis] + 1) / deviation / std::sqrt(2.0);
                const double low = (position[axis] - 1) / deviation / std::sqrt(2.0);
                slope[axis] = (std::exp(-low * low) - std::exp(-high * high)) / (std::erf(high) - std::erf(low));
            }
            return slope;
        };
        const Scratch scratch;
        QByteArray obj;
        for (int side = 0; side < 6; ++side) {
            for (int cell = 0; cell < 64; ++cell) {
                for (const glm::ivec2 step : {glm::ivec2(0, 0), {1, 0}, {1, 1}, {0, 1}}) {
                    const glm::ivec2 place = glm::ivec2(cell % 8, cell / 8) + step;
                    glm::dvec3 position(side < 3 ? 1 : -1);
                    position[(side + 1) % 3] = place.x / 4.0 - 1;
                    position[(side + 2) % 3] = place.y / 4.0 - 1;
                    obj += objVertex(position);
                }
                obj += side < 3 ? "f -4 -3 -2 -1\n" : "f -1 -2 -3 -4\n";
            }
        }
        const QString box = scratch.write("box.obj", obj);
        for (const auto& [spec, size] :
             {std::pair("envelope", std::sqrt(12.0) / 10), std::pair("envelope,size=0.6", 0.6)}) {
            const double worst =
                worstDegrees(exported(painted(box, {spec})),
                             [&, size = size](const WorldCorner& corner) { return outward(corner.position, size); });
            qInfo("%.2f degrees", worst);
            QVERIFY(worst < Degrees);
        }
    }

    void theEnvelopeOfTwoBushesPointsOutOfEach() {
        const Scratch scratch;
        for (const auto& [apart, hollow] : {std::pair(1.2, 0.0), std::pair(1.5, 0.8), std::pair(4.0, 0.0)}) {
            const QString obj = scratch.write("bushes.obj", bushes({{-apart, 0, 0}, {apart, 0, 0}}, hollow));
            double sum = 0;
            int outer = 0;
            for (const WorldCorner& corner : cornersOf(exported(painted(obj, {"envelope"})))) {
                const glm::dvec3 away = corner.position - glm::dvec3(std::copysign(apart, corner.position.x), 0, 0);
                if (glm::length(away) > 0.8) {
                    sum += degreesBetween(corner.normal, away);
                    ++outer;
                }
            }
            qInfo("%.1f degrees", sum / outer);
            QVERIFY(outer > 1000 && sum / outer < 15);
        }
    }

    void transferTakesTheNormalAtTheNearestPlace() {
        const Scratch scratch;
        // A floor whose normals lean further along X the further along it they are.
        const QString proxy = scratch.write("a, b.obj", "v -9 -3 -9\nv -9 -3 9\nv 9 -3 9\nv 9 -3 -9\n"
                                                        "vn -0.6 0.8 0\nvn 0.6 0.8 0\nf 1//1 2//1 3//2 4//2\n");
        write(askew("shape:sphere,density=5"), scratch.path("ball.glb"));
        QVERIFY(worstDegrees(exported(painted(scratch.path("ball.glb"), {"transfer,from=" + proxy})),
                             [](const WorldCorner& corner) {
                                 return glm::dvec3(0.6 * corner.position.x / 9, 0.8, 0);
                             }) < Degrees);
        QVERIFY(worstDegrees(exported(painted("shape:cube", {"soften", "transfer,from=shape:cube"})),
                             [](const WorldCorner& corner) { return corner.face; }) < Degrees);
    }

    void amountsFollowTheFormula() {
        const Project cube = painted("shape:cube", {"soften,amount=0.5", "directional,amount=0.5",
                                                    "directional,direction=1:0:0,amount=0.2", "erase,amount=0.25"});
        QVERIFY(worstDegrees(exported(cube), [](const WorldCorner& corner) {
                    return 0.4 * corner.face + 0.15 * glm::normalize(corner.position) + glm::dvec3(0.15, 0.3, 0);
                }) < Degrees);
        QVERIFY(painted("shape:cube", {"radial", "erase"}).scene.meshes[0].paint.bytesApartFrom({}) == 0);
    }

    void blurSpreadsAims() {
        // The pole has twelve neighbours, and each of those has five and itself.
        const Project project = painted("shape:sphere,density=6", {"directional,at=0:1:0,radius=0.1", "blur"});
        const SceneMesh& entry = project.scene.meshes[0];
        for (Index point = 0; point < entry.geometry->points().count(); ++point) {
            const float height = entry.geometry->pointPosition(point).y;
            const float beside = height > 0.8F ? 1.0F / 6 : 0;
            const float amount = height > 0.99F ? 1.0F / 13 : beside;
            const Aim aim = entry.paint.aims().byPoint()[point];
            QVERIFY(isNear(aim.amount, amount) && isNear(aim.vector, {0, amount, 0}));
        }
    }

    void withoutADirectionACornerHasItsFacesNormal() {
        const auto face = [](const WorldCorner& corner) { return corner.face; };
        QVERIFY(worstDegrees(exported(painted("shape:cube", {"soften", "flatten"})), face) < Degrees);
        QVERIFY(worstDegrees(exported(painted("shape:quad", {"directional,direction=0:0:-1,amount=0.5"})), face) <
                Degrees);
        QVERIFY(worstDegrees(exported(painted("shape:cube", {"radial,center=1:1:1"})), [](const WorldCorner& corner) {
                    return corner.position == glm::dvec3(1) ? corner.face : corner.position - 1.0;
                }) < Degrees);
        const Scratch scratch;
        const QString twins = scratch.write("twins.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nf 3 2 1\n");
        QVERIFY(worstDegrees(exported(painted(twins, {"weighted"})), face) < Degrees);
        const QString line = scratch.write("line.obj", "v 0 0 0\nv 1 0 0\nv 2 0 0\nf 1 2 3\n");
        for (const QString& input : {twins, line}) {
            for (const QString& spec : QStringList{"flatten", "radial", "weighted", "envelope", "envelope,size=1e-30",
                                                   "envelope,size=1e30", "transfer,from=" + line}) {
                QVERIFY(worstDegrees(exported(painted(input, {spec})),
                                     [](const WorldCorner& corner) { return corner.normal; }) == 0);
            }
        }
    }

    void badValuesAreNamed() {
        for (const auto& [spec, named] :
             {std::pair("directional,direction=0:0:0", "direction"),
              std::pair("directional,direction=1:2", "direction"), std::pair("radial,center=nan:0:0", "center"),
              std::pair("radial,stretch=1:0:1", "stretch"), std::pair("envelope,size=0", "size"),
              std::pair("transfer", "from=FILE"), std::pair("flatten,size=1", "size")}) {
            QVERIFY2(errorOf([spec = spec] { parsePaintSpec(spec); }).section(": ", 1).contains(named), spec);
        }
        const Scratch scratch;
        for (const QString& proxy : {scratch.path("missing.glb"), scratch.write("broken.glb", QByteArray("glTF")),
                                     scratch.write("points.xyz", QByteArray("0 0 0\n1 1 1\n"))}) {
            QVERIFY(errorOf([&] { painted("shape:cube", {"transfer,from=" + proxy}); }).contains(proxy));
        }
    }
};

FACETRY_SUITE("aim_tools", AimToolsTest)

} // namespace facetry::test

#include "aim_tools_test.moc"
