#include "scene/material/texture_sampling.h"
#include "scene/paint/paint_transfer.h"
#include "scene/tools/painter.h"
#include "support/corner_colors.h"
#include "support/property.h"

namespace facetry::test {

/// The colour tools against their formulas, judged on the exported file.
class ColorToolsTest : public QObject {
    Q_OBJECT

    static constexpr double BallHeight = 1.3;

    static Project whiteShape(const QString& shape, const QStringList& specs) {
        Project project = whiteProject();
        addShape(project, "Shape", shape);
        for (const QString& spec : specs) {
            applyPaint(project, spec);
        }
        return project;
    }

    static Project floorUnderBall(Index cells) {
        Project project = whiteProject();
        project.scene.add("Floor", floorMesh(cells, 3));
        addShape(project, "Ball", "shape:sphere,density=32", translation({0, BallHeight, 0}));
        return project;
    }

    /// A ball of radius 1 hides cos(angle to it) / distance^2 of the sky's light.
    static double opennessUnderBall(const glm::dvec3& place) {
        return 1 - BallHeight / std::pow(glm::distance(place, {0, BallHeight, 0}), 3);
    }

    static ExportOptions intoTexture(int side) {
        return {.look = {.colors = ExportColors::Texture, .textureSize = side}};
    }

private slots:
    void tintMovesTheColourByItsAmount() {
        const Project project =
            whiteShape("shape:sphere", {"tint,color=#ff8000", "tint,color=#0000ff,amount=0.25,at=0:1:0,radius=1.1"});
        const glm::vec3 orange = srgbToLinear(rgb(0xff8000));
        QVERIFY(worstColor(exported(project), [&](const glm::dvec3& place) {
                    return glm::mix(orange, {0, 0, 1}, glm::distance(place, {0, 1, 0}) <= 1.1 ? 0.25F : 0);
                }) < 1e-5);
    }

    void gradientMultipliesByARampOverWhatIsPainted() {
        const glm::vec3 grey = srgbToLinear(rgb(0x808080));
        QVERIFY(worstColor(exported(whiteShape("shape:sphere", {"gradient"})), [&](const glm::dvec3& place) {
                    return glm::mix(grey, glm::vec3(1), static_cast<float>(place.y + 1) / 2);
                }) < 1e-5);
        const Project project = whiteShape(
            "shape:sphere", {"tint,color=#808080", "gradient,from=#ff0000,to=#0000ff,direction=0:-3:0,amount=0.5"});
        QVERIFY(worstColor(exported(project), [&](const glm::dvec3& place) {
                    return grey * glm::mix(glm::vec3(1),
                                           glm::mix(glm::vec3(1, 0, 0), {0, 0, 1}, static_cast<float>(1 - place.y) / 2),
                                           0.5F);
                }) < 1e-5);
    }

    void upIsTheLooksUp() {
        Project project = whiteShape("shape:cube", {});
        project.look.up = UpAxis::Z;
        applyPaint(project, "gradient,from=#000000");
        applyPaint(project, "directional");
        const Scene scene = exported(project);
        // The file has Y up.
        QVERIFY(worstColor(scene, [](const glm::dvec3& place) { return glm::vec3(place.y > 0 ? 1 : 0); }) < 1e-5);
        QVERIFY(worstDegrees(scene, [](const WorldCorner& /*corner*/) { return glm::dvec3(0, 1, 0); }) < 0.2);
    }

    void varyGivesEachFaceOneShadeOfItsOwn() {
        const auto shadesOf = [](const QString& spec) {
            const Scene scene = exported(whiteShape("shape:cube", {spec}));
            std::vector<float> shades;
            std::ranges::transform(coloredCornersOf(scene), std::back_inserter(shades),
                                   [](const ColoredCorner& corner) { return corner.color.g; });
            return shades;
        };
        std::vector<float> shades = shadesOf("vary");
        QVERIFY(shades == shadesOf("vary,seed=1") && shades != shadesOf("vary,seed=2"));
        for (size_t corner = 0; corner < shades.size(); ++corner) {
            QVERIFY(shades[corner] == shades[corner / 6 * 6] && shades[corner] > 0.6 && shades[corner] <= 1);
        }
        sortUnique(shades);
        QCOMPARE(shades.size(), 6U);
    }

    void occlusionUnderABallIsThatOfTheFormula() {
        Project project = floorUnderBall(24);
        Project again = project;
        applyPaint(project, "occlusion,node=Floor,distance=20");
        applyPaint(again, "occlusion,node=Floor,distance=20");
        QVERIFY(project.scene.meshes[0].paint == again.scene.meshes[0].paint);
        const Scene scene = exported(project);
        std::vector<double> errors;
        for (const ColoredCorner& corner : coloredCornersOf(scene)) {
            if (corner.position.y == 0) {
                errors.push_back(std::abs(corner.color.r - opennessUnderBall(corner.position)));
            }
        }
        const double mean = std::accumulate(errors.begin(), errors.end(), 0.0) / static_cast<double>(errors.size());
        qInfo("mean %.4f, worst %.4f", mean, std::ranges::max(errors));
        QVERIFY(mean < 0.01 && std::ranges::max(errors) < 0.04);
    }

    void aConvexShapeHasNoOcclusionWhateverItsNormals() {
        QVERIFY(holds([] {
            Mesh mesh = openScene(anyInt(0, 1) == 0 ? "shape:cube" : "shape:sphere,density=3").meshes[0].mesh();
            const int normals = anyInt(0, 2);
            for (Index vertex = 0; vertex < mesh.vertexCount(); ++vertex) {
                mesh.edit<glm::vec3>({Meaning::Normal})[vertex] = unitOr(
                    normals == 2 ? anyVector() : mesh.positions[vertex] * (normals == 0 ? 1.0F : -1.0F), {0, 1, 0});
            }
            mesh.corners.clear();
            mesh.cornerStarts.clear();
            const int reversedOfFour = anyInt(0, 4);
            for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
                if (anyInt(0, 3) < reversedOfFour) {
                    std::swap(mesh.triangles[size_t{3} * triangle], mesh.triangles[size_t{3} * triangle + 1]);
                }
            }
            Project project = whiteProject();
            project.scene.add("Shape", mesh, glm::scale(glm::dmat4(1), {anyFloat(0.1F, 3), anyInt(0, 1) * 2 - 1, 1}));
            const auto white = [](const glm::dvec3& /*place*/) { return glm::vec3(1); };

            Project lit = project;
            lit.look.lighting = {glm::vec3(1), 1, {}};
            lit.look.occlusion = 1;
            REQUIRE(worstColor(exported(lit, "glb", {.look = {.light = true}}), white) < 1e-5);
            applyPaint(project, "occlusion");
            REQUIRE(worstColor(exported(project), white) < 1e-5);
            REQUIRE(worstColor(exported(project, "glb", intoTexture(128)), white) < 1e-5);
        }));
    }

    void aReplacedColourFadesThroughNoOther() {
        const glm::vec3 red = srgbToLinear(rgb(0xc02020));
        const glm::vec3 purple = srgbToLinear(rgb(0x6020a0));
        const QString replace = "tint,color=#6020a0,mode=replace";
        for (const bool mapped : {false, true}) {
            const auto isMix = [&](const QStringList& specs, const glm::vec3& from, float share) {
                Project project = whiteShape("shape:cube", specs);
                Material& material = project.scene.materials[0];
                if (mapped) {
                    const QImage pixels = solidImage(0xffc02020).convertToFormat(QImage::Format_RGBA8888);
                    material.map(MapKind::Diffuse).image = Image::ofPixels("red.png", pixels);
                } else {
                    material.color = rgb(0xc02020);
                }
                return worstColor(exported(project),
                                  [&](const glm::dvec3& /*place*/) { return glm::mix(from, purple, share); }) < 0.005;
            };
            QVERIFY(isMix({replace + ",amount=0.5"}, red, 0.5F));
            QVERIFY(isMix({replace, "erase,amount=0.75"}, red, 0.25F));
            QVERIFY(isMix({"tint,color=#808080", replace + ",amount=0.5"}, red * srgbToLinear(rgb(0x808080)), 0.5F));
        }
    }

    void nothingBeyondTheDistanceOrSeeThroughOccludes() {
        const auto isWhite = [](Project project, const QString& spec) {
            applyPaint(project, spec);
            return worstColor(exported(project), [](const glm::dvec3& /*place*/) { return glm::vec3(1); }) < 1e-6;
        };
        Project project = floorUnderBall(4);
        QVERIFY(isWhite(project, "occlusion,distance=0.25") && !isWhite(project, "occlusion,distance=0.5"));
        project.scene.materials.push_back({.color = glm::vec3(1), .opacity = 0.2F});
        project.scene.meshes[1].materialSlots[0].material = 1;
        QVERIFY(isWhite(project, "occlusion,node=Floor,distance=9"));
    }

    void instancesOccludeFarFromTheOrigin() {
        Project project = floorUnderBall(24);
        project.scene.nodes.push_back({"Twin", NoIndex, 1, translation({50, 0, 0})});
        const glm::dvec3 origin(3e6, 0, -5e6);
        for (Node& node : project.scene.nodes) {
            node.transform = translation(origin) * node.transform.matrix();
        }
        applyPaint(project, "occlusion,node=Floor,distance=20");
        const SceneMesh& floor = project.scene.meshes[0];
        QVERIFY(std::abs(floor.paint.colors().byPoint()[12 * 25 + 12].tint().r - opennessUnderBall({0, 0, 0})) < 0.02);
    }

    void aBuriedCornerDoesNotBlackenItsFace() {
        // The floor's middle point is inside the cube, and the cube's lower corners are under the floor.
        Project project = whiteProject();
        project.scene.add("Floor", floorMesh(2, 8));
        addShape(project, "Cube", "shape:cube");
        applyPaint(project, "occlusion,distance=4");
        const Scene scene = exported(project);
        for (const ColoredCorner& corner : coloredCornersOf(scene)) {
            QVERIFY(corner.color.r > 0.45);
        }
    }

    void aTextureHasTheOcclusionOfEachTexel() {
        Project project = floorUnderBall(1);
        applyPaint(project, "occlusion,node=Floor,distance=20");
        project.scene.meshes[1].materialSlots[0].material = 1;
        project.scene.materials.push_back(defaultMaterial(true));
        const Scene scene = exported(project, "glb", intoTexture(64));
        const Mesh& floor = scene.meshes[0].mesh();
        QVERIFY(floor.colors().empty() && !scene.materials[1].map(MapKind::Diffuse).image);
        for (const glm::dvec3& place : {glm::dvec3(0, 0, 0), {1, 0, 0.5}, {-2, 0, 1}}) {
            const SurfacePoint under = scene.meshes[0].geometry->bvh().nearest(floor, place);
            QVERIFY(std::abs(tintAt(scene.materials[0], floor, under).r - opennessUnderBall(place)) < 0.04);
        }
    }

    void coloursAndNormalsLeaveEachOtherAlone() {
        const QStringList both{"harden", "tint,color=#336699", "radial,amount=0.5", "blur"};
        const auto paintAfter = [&](const QStringList& specs) {
            return whiteShape("shape:sphere", specs).scene.meshes[0].paint;
        };
        QVERIFY(paintAfter(both + QStringList{"erase"}).empty());
        QVERIFY(paintAfter(both + QStringList{"erase,only=normals"}) == paintAfter({"tint,color=#336699"}));
        QVERIFY(paintAfter(both + QStringList{"erase,only=colors"}) ==
                paintAfter({"harden", "radial,amount=0.5", "blur"}));
        const auto normalsAfter = [&](const QStringList& specs) {
            const Scene scene = exported(whiteShape("shape:sphere", specs));
            return gather(scene.meshes[0].mesh().normals(), scene.meshes[0].mesh().triangles);
        };
        QVERIFY(normalsAfter({"vary"}) == normalsAfter({}));
    }

    void aFaceOfAPaletteCanBecomeBrighter() {
        Project project = whiteShape("shape:cube", {});
        project.scene.materials[0].map(MapKind::Diffuse).image =
            Image::ofPixels("red.png", solidImage(qRgb(90, 0, 0)).convertToFormat(QImage::Format_RGBA8888));
        project.scene.materials[0].color = rgb(0x808080);
        Painter painter(*project.scene.meshes[0].geometry, {}, *toolNamed("tint"),
                        parsePaintSpec("tint,color=#20c0ff,mode=replace").values);
        painter.paintTriangles(std::array<Index, 2>{0, 1}, 1);
        project.scene.meshes[0].paint = painter.finish();
        const Scene scene = exported(project);
        const std::vector<ColoredCorner> corners = coloredCornersOf(scene);
        QVERIFY(scene.meshes[0].mesh().colors().empty());
        QVERIFY(isNear(corners[0].color, srgbToLinear(rgb(0x20c0ff)), 0.004));
        QVERIFY(isNear(corners[6].color, srgbToLinear(rgb(0x5a0000)) * srgbToLinear(rgb(0x808080)), 0.004));
    }

    void coloursComeOntoAnotherMesh() {
        const SceneMesh from = whiteShape("shape:sphere,density=24", {"gradient,from=#000000"}).scene.meshes[0];
        Project project = whiteShape("shape:sphere,density=7", {});
        SceneMesh& to = project.scene.meshes[0];
        TransferCounts counts;
        to.paint = paintByPosition(*from.geometry, from.paint, *to.geometry, glm::dmat4(1), counts);
        QVERIFY(worstColor(exported(project), [](const glm::dvec3& place) {
                    return glm::vec3(static_cast<float>(place.y + 1) / 2);
                }) < 0.01);
    }

    void version3KeepsItsColours() {
        // A cube: tint,color=#ff8000,mode=replace,amount=0.5, and then vary. It was saved with every option of a look.
        const Project project = open({dataPath("documents/version-3-colors.facetry")}).project;
        const SceneMesh& entry = project.scene.meshes.at(0);
        for (Index corner = 0; corner < 36; ++corner) {
            const CornerColor color = entry.paint.colors().at(*entry.geometry, corner);
            QVERIFY(color.cover == 0.5F &&
                    isNear(color.tint() / color.tint().r, (1.0F + srgbToLinear(rgb(0xff8000))) / 2.0F));
        }
        // Format 3 showed the tint times the own colour mixed with white, which over black is half of it.
        const CornerColor first = entry.paint.colors().at(*entry.geometry, 0);
        QVERIFY(isNear(first.over(glm::vec3(0)), first.tint() / 2.0F));
        QVERIFY(!entry.paint.colors().byCorner().empty());
        QVERIFY(project.exporting.value_or(ExportSettings()).look ==
                (LookBaking{true, ExportColors::Texture, 256, 0.02, 0.01}));
    }

    void version4KeepsItsColours() {
        // A cube: tint,color=#808080, and then tint,color=#ff8000,mode=replace,amount=0.5.
        const SceneMesh entry = openScene(dataPath("documents/version-4.facetry")).meshes.at(0);
        const glm::vec3 own(0.2F, 0.4F, 0.6F);
        QVERIFY(isNear(entry.paint.colors().at(*entry.geometry, 0).over(own),
                       (own * srgbToLinear(rgb(0x808080)) + srgbToLinear(rgb(0xff8000))) / 2.0F));
    }

    void badKeysAreNamed() {
        for (const auto& [spec, word] : {std::pair("tint", "color=#rrggbb"),
                                         {"tint,color=red!", "color"},
                                         {"erase,only=both", "normals"},
                                         {"occlusion,distance=0", "distance"},
                                         {"gradient,direction=0:0:0", "direction"}}) {
            QVERIFY2(errorOf([spec = spec] { parsePaintSpec(spec); }).section(':', 1).contains(word), spec);
        }
    }
};

FACETRY_SUITE("color_tools", ColorToolsTest)

} // namespace facetry::test

#include "color_tools_test.moc"
