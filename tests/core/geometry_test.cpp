#include "geometry/math/transform.h"
#include "geometry/mesh/face_list.h"
#include "geometry/normals/facet.h"
#include "geometry/normals/normals.h"
#include "geometry/normals/weight_maps.h"
#include "geometry/polygons/holed_polygon.h"
#include "geometry/shapes/shapes.h"
#include "scene/paint/bake.h"
#include "support/property.h"
#include "support/suite.h"

#include <numbers>

namespace facetry::test {

class GeometryTest : public QObject {
    Q_OBJECT

    static Mesh onePolygon(std::vector<glm::vec3> outline) {
        Mesh mesh;
        mesh.positions = std::move(outline);
        std::vector<Index> corners(mesh.positions.size());
        std::iota(corners.begin(), corners.end(), 0U);
        FaceList faces;
        faces.add(corners);
        faces.moveInto(mesh);
        return mesh;
    }

    static Mesh withoutNormals(Mesh mesh) {
        removeNormals(mesh);
        return mesh;
    }

private slots:
    /// Squares and diamonds fill cells, so they touch each other and the outline, at corners and along edges.
    void holesThatTouchLeaveTheRightArea() {
        QVERIFY(holds([] {
            const int cells = anyInt(1, 6);
            const glm::dmat3 turn =
                glm::mat3_cast(glm::dquat(glm::dvec3(anyVector(3) * static_cast<float>(anyInt(0, 1)))));
            std::vector<std::vector<glm::dvec3>> rings;
            std::vector<glm::dvec3> points;
            const auto addRing = [&](const glm::dvec2& centre, const glm::dvec2& reach, double side) {
                std::vector<glm::dvec3>& ring = rings.emplace_back();
                for (glm::dvec2 arm = reach; ring.size() < 4; arm = side * glm::dvec2(-arm.y, arm.x)) {
                    points.push_back(ring.emplace_back(roundToFloat(turn * glm::dvec3(centre + arm, 0))));
                }
            };
            addRing(glm::dvec2(cells / 2.0), glm::dvec2(cells / 2.0), 1);
            double area = cells * cells;
            for (int cell = 0; cell < cells * cells; ++cell) {
                const std::array<glm::dvec2, 4> reaches{{{0, 0}, {0.25, 0.25}, {0.5, 0}, {0.5, 0.5}}};
                const glm::dvec2 reach = reaches.at(anyInt(0, 3));
                addRing(glm::dvec2(cell % cells, cell / cells) + 0.5, reach, 2 * anyInt(0, 1) - 1);
                area -= 2 * glm::dot(reach, reach);
            }
            const std::vector<Index> corners = triangulateWithHoles(rings);
            for (size_t at = 0; at < corners.size(); at += 3) {
                const glm::dvec3 first = points[corners[at]];
                const double own =
                    glm::dot(glm::cross(points[corners[at + 1]] - first, points[corners[at + 2]] - first), turn[2]) / 2;
                REQUIRE(own > 1e-4);
                area -= own;
            }
            REQUIRE(std::abs(area) < 1e-4);
        }));
    }

    void facetingKeepsAreaBoundsAndAttributes() {
        QVERIFY(holds([] {
            const Mesh mesh = anyMesh();
            const auto faces = static_cast<Faces>(anyInt(0, 1));
            const Mesh faceted = facet(mesh, faces).mesh;
            REQUIRE(isWellFormed(faceted));
            REQUIRE(std::abs(areaOf(faceted) - areaOf(mesh)) < 1e-9);
            REQUIRE(faceted.bounds().min == mesh.bounds().min && faceted.bounds().max == mesh.bounds().max);
            REQUIRE(faceted.parts == mesh.parts);
            REQUIRE(gather(faceted.positions, faceted.triangles) == gather(mesh.positions, mesh.triangles));
            REQUIRE(gather(faceted.positions, faceted.loose) == gather(mesh.positions, mesh.loose));
            REQUIRE(gather(faceted.colors(), faceted.triangles) == gather(mesh.colors(), mesh.triangles));
            for (Index set = 0; set < mesh.uvSetCount(); ++set) {
                REQUIRE(gather(faceted.uvs(set), faceted.triangles) == gather(mesh.uvs(set), mesh.triangles));
            }
            REQUIRE(faces == Faces::Polygons
                        ? faceted.polygonCount() == mesh.polygonCount()
                        : faceted.vertexCount() == faceted.triangles.size() + faceted.loose.size());
        }));
    }

    void facetingKeepsWeights() {
        QVERIFY(holds([] {
            const SceneMesh entry = anyProject().scene.meshes[0];
            const SceneMesh faceted = entry.replacedBy(facet(entry.mesh(), Faces::Triangles).mesh);
            REQUIRE(faceted.cornerWeights() == entry.cornerWeights());
        }));
    }

    void concavePolygonsKeepTheirArea() {
        QVERIFY(holds([] {
            // A star's area is the sum of the wedges between its spokes.
            std::vector<float> spokes(anyInt(4, 24));
            std::ranges::generate(spokes, [] { return anyFloat(0.2F, 3); });
            const double step = 2 * std::numbers::pi / static_cast<double>(spokes.size());
            const glm::dmat4 turn = Pose{{0, 0, 0}, anyVector(180)}.matrix();
            std::vector<glm::vec3> outline;
            double area = 0;
            for (size_t at = 0; at < spokes.size(); ++at) {
                const double angle = step * static_cast<double>(at);
                outline.emplace_back(
                    transformPoint(turn, glm::dvec3(std::cos(angle), std::sin(angle), 0) * double{spokes[at]}));
                area += spokes[at] * spokes[(at + 1) % spokes.size()] * std::sin(step) / 2;
            }
            const Mesh mesh = onePolygon(outline);
            REQUIRE(mesh.triangleCount() == spokes.size() - 2);
            REQUIRE(std::abs(areaOf(mesh) - area) < 1e-4);
        }));
    }

    void outlinesWithHolesAndStraightCornersKeepTheirArea() {
        QCOMPARE(areaOf(onePolygon({{0, 0, 0},
                                    {4, 0, 0},
                                    {4, 4, 0},
                                    {0, 4, 0},
                                    {0, 0, 0},
                                    {1, 1, 0},
                                    {1, 3, 0},
                                    {3, 3, 0},
                                    {3, 1, 0},
                                    {1, 1, 0}})),
                 12.0);
        QCOMPARE(areaOf(onePolygon(
                     {{2, 0, 0}, {2, 1, 0}, {1, 1, 0}, {1, 2, 0}, {0, 2, 0}, {0, 1, 0}, {0, 0, 0}, {1, 0, 0}})),
                 3.0);
    }

    void convexPolygonsFanFromTheFirstCorner() {
        const Mesh mesh = onePolygon({{0, 0, 0}, {2, 0, 0}, {3, 1, 0}, {2, 2, 0}, {0, 2, 0}});
        QCOMPARE(mesh.triangles, (std::vector<Index>{0, 1, 2, 0, 2, 3, 0, 3, 4}));
    }

    void degenerateFacesGiveUnitNormals() {
        QVERIFY(holds([] {
            const Project project = anyProject();
            const SceneMesh& entry = project.scene.meshes[0];
            const Mesh baked = bakeNormals(project, entry, anyTransform()).mesh;
            REQUIRE(isWellFormed(baked));
            const SplitNormals soft = softCornerNormals(*entry.geometry);
            const SplitNormals shading = shadingNormals(*entry.geometry, anyFloat(0, 180));
            const Mesh faceted = facet(entry.mesh(), Faces::Polygons).mesh;
            for (const auto& normals :
                 {std::span(soft.normals), std::span(shading.normals), faceted.normals(), baked.normals()}) {
                REQUIRE(std::ranges::all_of(normals,
                                            [](const glm::vec3& n) { return std::abs(glm::length(n) - 1) < 1e-4; }));
            }
        }));
    }

    void softNormalsCrossSeamsAndWeighByAngle() {
        // Each face meets a cube's corner with a right angle, in one triangle or two.
        const Geometry cube(makeCube());
        QCOMPARE(cube.points().count(), 8U);
        for (Index point = 0; point < 8; ++point) {
            QVERIFY(isNear(cube.softNormals()[point], cube.pointPosition(point) / std::sqrt(3.0F)));
        }
    }

    void twoSidedSheetsUseTheFaceNormal() {
        Mesh sheet;
        sheet.positions = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}};
        FaceList faces;
        faces.addTriangles({0, 1, 2, 0, 2, 1});
        faces.moveInto(sheet);
        const SplitNormals normals = softCornerNormals(Geometry(sheet));
        for (Index corner = 0; corner < 6; ++corner) {
            QVERIFY(isNear(normals.atCorner(sheet, corner), {0, 0, corner < 3 ? 1 : -1}));
        }
    }

    void shadingNormalsStopAtTheCreaseAngle() {
        const Geometry cube(withoutNormals(makeCube()));
        const SplitNormals hard = shadingNormals(cube, 89);
        const SplitNormals soft = shadingNormals(cube, 90);
        const Mesh original = makeCube();
        for (Index corner = 0; corner < original.triangles.size(); ++corner) {
            QVERIFY(isNear(hard.atCorner(original, corner), original.normals()[original.triangles[corner]]));
            QVERIFY(isNear(soft.atCorner(original, corner),
                           original.positions[original.triangles[corner]] / std::sqrt(3.0F)));
        }
    }

    void sharpEdgesGetWeightOne() {
        QCOMPARE(weightsFromSharpness(Geometry(makeCube()), 60), std::vector<float>(8, 1));
        QCOMPARE(std::ranges::max(weightsFromSharpness(Geometry(makeSphere(16)), 60)), 0.0F);
    }

    void shapesHaveTheirCounts() {
        QCOMPARE(makeQuad().polygonCount(), 1U);
        QCOMPARE(makeCube().polygonCount(), 6U);
        const Geometry sphere(makeSphere(8));
        QCOMPARE(sphere.mesh().polygonCount(), 8U * 16);
        QCOMPARE(sphere.mesh().triangleCount(), 2U * 16 + 2 * 6 * 16);
        QCOMPARE(sphere.points().count(), 2U + 7 * 16);
        for (Index point = 0; point < sphere.points().count(); ++point) {
            QVERIFY(glm::dot(sphere.softNormals()[point], sphere.pointPosition(point)) > 0.99);
        }
        const Mesh terrain = makeTerrain(36, fractalNoise(1, 4));
        QCOMPARE(terrain.triangleCount(), 35U * 35 * 2);
        QVERIFY(terrain.areaVector(0).y > 0);
        QVERIFY(terrain.positions != makeTerrain(36, fractalNoise(2, 4)).positions);
    }

    void theTreeFindsWhatTestingEveryTriangleFinds() {
        const Geometry terrain(makeTerrain(23, fractalNoise(3, 3)));
        QVERIFY(holds([&] {
            const Ray ray{anyVector(1.2F), anyInt(0, 3) == 0 ? glm::vec3(0, -1, 0) : anyVector()};
            const auto expected = castWithoutBvh(terrain.mesh(), ray);
            const auto found = terrain.bvh().cast(terrain.mesh(), ray);
            REQUIRE(found.has_value() == expected.has_value() &&
                    terrain.bvh().blocks(terrain.mesh(), ray) == expected.has_value());
            REQUIRE(!found || std::abs(found->t - expected->t) < 1e-9);
        }));
    }

    void theTreeListsEachPointOnceAndKnowsWhatHidesIt() {
        const Geometry terrain(makeTerrain(23, fractalNoise(3, 3)));
        QVERIFY(holds([&] {
            Box box;
            box.add(glm::dvec3(anyVector(1)));
            box.add(glm::dvec3(anyVector(1)));
            std::vector<int> listed(terrain.points().count());
            const glm::dvec3 direction = anyVector();
            for (const auto& run : terrain.bvh().sitesIn(box)) {
                for (const Bvh::Site& site : run) {
                    const Ray ray{site.position, direction, 1e-6};
                    REQUIRE(terrain.bvh().blocks(terrain.mesh(), ray, site) ==
                            castWithoutBvh(terrain.mesh(), ray).has_value());
                    ++listed[site.point];
                }
            }
            for (Index point = 0; point < listed.size(); ++point) {
                const glm::dvec3 position = terrain.pointPosition(point);
                REQUIRE(listed[point] == 1 ||
                        (listed[point] == 0 && glm::clamp(position, box.min, box.max) != position));
            }
        }));
    }

    void anyMatrixIsAProductOfPoses() {
        QVERIFY(holds([] {
            const glm::dmat4 matrix = anyInt(0, 1) == 0 ? anyTransform() : anyTransform() * anyTransform();
            const auto [outer, inner] = splitShear(matrix).value_or(std::pair(matrix, glm::dmat4(1)));
            const glm::dvec3 point = anyVector();
            REQUIRE(isNear(transformPoint(Pose::of(outer).matrix() * Pose::of(inner).matrix(), point),
                           transformPoint(matrix, point), 1e-4));
        }));
    }
};

FACETRY_SUITE("geometry", GeometryTest)

} // namespace facetry::test

#include "geometry_test.moc"
