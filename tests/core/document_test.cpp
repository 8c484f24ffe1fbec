#include "editor/files/autosave.h"
#include "io/support/files.h"
#include "support/property.h"
#include "support/suite.h"

#include <QDir>
#include <QSignalSpy>

namespace facetry::test {

class DocumentTest : public QObject {
    Q_OBJECT

    /// Makes `copy` share the geometry and images that equal the original's, so that == compares the rest.
    static Project sharingEqualData(Project copy, const Project& original) {
        for (size_t at = 0; at < std::min(copy.scene.meshes.size(), original.scene.meshes.size()); ++at) {
            if (copy.scene.meshes[at].mesh() == original.scene.meshes[at].mesh()) {
                copy.scene.meshes[at].geometry = original.scene.meshes[at].geometry;
            }
        }
        for (size_t at = 0; at < std::min(copy.scene.materials.size(), original.scene.materials.size()); ++at) {
            for (const MapInfo& map : AllMaps) {
                ImagePtr& image = copy.scene.materials[at].map(map.kind).image;
                const ImagePtr& expected = original.scene.materials[at].map(map.kind).image;
                if (image && expected && image->path == expected->path && image->pixels() == expected->pixels()) {
                    image = expected;
                }
            }
        }
        return copy;
    }

private slots:
    void anySceneSurvivesSaveAndOpen() {
        const Scratch scratch;
        QVERIFY(holds([&] {
            const Project project = anyProject();
            save(project, scratch.path("a.facetry"));
            const Loaded loaded = open({scratch.path("a.facetry")});
            REQUIRE(loaded.isDocument);
            REQUIRE(sharingEqualData(loaded.project, project) == project);
        }));
        save({}, scratch.path("empty.facetry"));
        QVERIFY(open({scratch.path("empty.facetry")}).project == Project());
    }

    void aVersion1DocumentOpensWhole() {
        // The expected values are those of the OBJ, MTL and look files beside it. It was made with --weights-from red.
        const Project project = open({dataPath("documents/version-1.facetry")}).project;
        const Look& look = project.look;
        QVERIFY(look.mode == Mode::Neon && look.blend == 0.25F && look.blendFrom == BlendFrom::File &&
                look.faces == Faces::Triangles && look.creaseAngle == 45);
        QVERIFY(look.colorSpace == ColorSpace::Gamma && !look.antialiasing && look.background == glm::vec4(0) &&
                look.up == UpAxis::Z && !look.paint);
        QVERIFY(look.lighting ==
                (Lighting{rgb(0x102030),
                          0.5F,
                          {{"Lamp", LightType::Point, {0, -1, 0}, {1, 2, 3}, {0.5F, 0.25F, 1}, 2, false, true}}}));
        QVERIFY(look.camera == (CameraSetup{{{4, 5, 6}}, {{0, 1, 0}}, {{0, 0, 1}}, 30, true}) &&
                look.wire == (Wire{2, rgb(0x00ffff), rgb(0xffff00), rgb(0x000040), true, 1}));

        const Scene& scene = project.scene;
        const SceneMesh& entry = scene.meshes.at(0);
        const Mesh& mesh = entry.mesh();
        QVERIFY(scene.nodes.size() == 1 && scene.nodes[0].name == "Sign" && mesh.polygonCount() == 2 &&
                mesh.loose.size() == 3);
        const std::array<glm::vec3, 5> positions{{{0, 0, 0}, {2, 0, 0}, {2, 1, 0}, {0, 1, 0}, {1, 2, 1}}};
        const std::array<glm::vec2, 4> uvs{{{0, 1}, {1, 1}, {1, 0}, {0, 0}}};
        const std::array<std::pair<int, int>, 7> corners{{{0, 0}, {1, 1}, {2, 2}, {3, 3}, {3, 0}, {2, 1}, {4, 2}}};
        for (size_t at = 0; at < corners.size(); ++at) {
            const auto [position, uv] = corners[at];
            const Index vertex = mesh.corners.at(at);
            QVERIFY(mesh.positions[vertex] == positions[position] && mesh.uvs()[vertex] == uvs[uv] &&
                    mesh.normals()[vertex] == glm::vec3(0, 0, 1));
            QVERIFY(isNear(entry.paint.weights().byPoint()[entry.geometry->points().ofVertex[vertex]].weight(),
                           static_cast<float>(position) / 4));
        }
        for (const Material& material : scene.materials) {
            QVERIFY(material.color == rgb(0x804020) && material.emissive == rgb(0x000010) &&
                    material.specular == 0.75F && material.gloss == 64 && material.opacity == 0.5F);
        }
        const Texture& brick = scene.materials.at(0).map(MapKind::Diffuse);
        QVERIFY(brick.sampling.scale == glm::vec2(2) && brick.sampling.wrapU == Wrap::Clamp &&
                scene.materials[0].map(MapKind::Gloss).usable());
        QCOMPARE(brick.image->pixels(), QImage(dataPath("awkward/brick.png")).convertToFormat(QImage::Format_RGBA8888));
        QCOMPARE(scene.materials.at(1).map(MapKind::Specular).image->path, "lost.png");
    }

    void aVersion2DocumentOpensWhole() {
        // It was made from rigged.dae and the look beside it, faceted, half softened, and with its first triangle half
        // hardened.
        const Project project = open({dataPath("documents/version-2.facetry")}).project;
        const Scene& scene = project.scene;
        QVERIFY(scene.skins.size() == 1 && scene.clips.size() == 1 && project.source.steps.at(0).kind == "facet");
        QVERIFY(project.look == open({"shape:quad", dataPath("documents/version-2.look.json")}).project.look);
        QVERIFY(project.look.paint && project.look.mode == Mode::Phong);
        const SceneMesh& entry = scene.meshes[0];
        QCOMPARE(entry.paint.sharpEdges().size(), 1U);
        for (Index corner = 0; corner < entry.mesh().triangles.size(); ++corner) {
            QVERIFY(entry.paint.weights().at(*entry.geometry, corner) ==
                    (corner < 3 ? PaintWeights{0.25F, 0.5F} : PaintWeights{0.5F, 0}));
        }
    }

    void aVersion3DocumentOpensWhole() {
        // The window saved it from pebble.obj, simplified to 40 faceted triangles, in Phong.
        const Project project = open({dataPath("documents/version-3.facetry")}).project;
        const SceneMesh& entry = project.scene.meshes.at(0);
        QVERIFY(entry.mesh().triangleCount() == 40 && entry.paint.weights().at(*entry.geometry, 0).hard == 1);
        const Step& step = project.source.steps.at(0);
        QVERIFY(step.kind == "simplify" && step.settings["triangles"] == 40 && step.settings["faceted"] == true);
        QVERIFY(!project.source.signatures.empty() &&
                project.source.signatures.size() == static_cast<size_t>(project.source.nodes.size()));
        QVERIFY(project.look.mode == Mode::Phong && project.exporting.has_value());
    }

    void version3KeepsItsAims() {
        // A cube, aimed by half along X, and then by half at its own faces' normals.
        const Project project = open({dataPath("documents/version-3-aims.facetry")}).project;
        const SceneMesh& entry = project.scene.meshes.at(0);
        for (Index corner = 0; corner < 36; ++corner) {
            const Aim aim = entry.paint.aims().at(*entry.geometry, corner);
            const glm::vec3 face = glm::normalize(entry.mesh().areaVector(corner / 3));
            QVERIFY(aim.amount == 0.75F && isNear(aim.vector, 0.5F * face + glm::vec3(0.25F, 0, 0)));
        }
        QVERIFY(project.exporting.value_or(ExportSettings()).backFaces == BackFaces::Aimed);
    }

    void version2KeepsItsEffectsAndMatcap() {
        const Look look = open({dataPath("documents/version-2-effects.facetry")}).project.look;
        QVERIFY(look.mode == Mode::Matcap && look.shadows && look.ground && look.occlusion == 0.5F &&
                look.backgroundTop == rgb(0x123456));
        QVERIFY(look.toon == (Toon{5, 0.25F, 3, rgb(0x654321)}) && look.matcap.colors);
        QCOMPARE(look.matcap.image()->encoded, readFile(dataPath("awkward/brick.png")));
    }

    void theSourceIsRememberedAlsoWhenTheFolderMoves() {
        const Scratch scratch;
        const Loaded model = open({scratch.write("art/cube.obj", readFile(dataPath("awkward/bom.obj")))});
        save(model.project, scratch.path("art/cube.facetry"), model.source);
        QVERIFY(QFile::copy(scratch.path("art/cube.facetry"), scratch.path("alone.facetry")));
        QCOMPARE(open({scratch.path("alone.facetry")}).source, scratch.path("art/cube.obj"));
        QVERIFY(QDir().rename(scratch.path("art"), scratch.path("moved")));
        QCOMPARE(open({scratch.path("moved/cube.facetry")}).source, scratch.path("moved/cube.obj"));
    }

    void noPathNamesTheUser() {
        const Scratch scratch;
        const QString home = scratch.path("alice");
        scratch.write("alice/art/m.mtl", R"(newmtl a
            map_Kd C:\Users\alice\gone.png
            map_Ks ../../home/alice/lost.png
            map_Ke )" + scratch.write("alice/maps/glow.png", solidImage(0xffff0000)).toUtf8());
        LoadRequest request{
            scratch.write("alice/art/m.obj", "mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl a\nf 1 2 3\n")};
        request.settings = {{"matcap.map", scratch.write("alice/maps/ball.png", solidImage(0xff00ff00))}};
        const QByteArray realHome = qgetenv("HOME");
        const auto restoreHome = qScopeGuard([&] { qputenv("HOME", realHome); });
        qputenv("HOME", home.toUtf8());
        Loaded model = open(request);
        model.project.exporting = ExportSettings{.folder = home + "/exports"};

        // Only these systems take the home from that variable.
        const QStringList documents{"alice/art/a.facetry",
                                    QDir::homePath() == home ? "shared.facetry" : "alice/b.facetry"};
        for (const QString& name : documents) {
            save(model.project, scratch.path(name), model.source);
            QVERIFY2(!readFile(scratch.path(name)).contains("alice"), qPrintable(name));
            const Loaded loaded = open({scratch.path(name)});
            QCOMPARE(loaded.source, model.source);
            QVERIFY(loaded.project.exporting == model.project.exporting);
            QCOMPARE(loaded.project.look.matcap.name, model.project.look.matcap.name);
            QVERIFY(loaded.warnings.join(' ').contains("gone.png"));
        }
    }

    void aLockedDocumentRefusesEdits() {
        Document document;
        document.editLook("first", [](Look& look) { look.blend = 0.125F; });
        document.lock();
        document.editLook("second", [](Look& look) { look.blend = 1; });
        document.replace("third", {});
        document.undo();
        QCOMPARE(document.look().blend, 0.125F);
        QCOMPARE(document.undoStack().count(), 1);
    }

    void aNewerVersionIsRefusedByName() {
        QByteArray bytes = readFile(dataPath("documents/version-1.facetry"));
        const QString message =
            errorOf([&] { open({Scratch().write("new.facetry", bytes.replace("\"version\":1", "\"version\":7"))}); });
        QVERIFY2(message.contains("new.facetry") && message.contains("format version 7"), qPrintable(message));
    }

    void unsavedWorkIsOfferedOnlyAfterACrash() {
        const Scratch scratch;
        const Scratch afterCrash;
        Document document;
        document.reset(open({"shape:cube"}).project, {"cube.obj", "/art/cube.obj", {}}, 1);
        {
            Autosave autosave(document, scratch.path("."), std::chrono::milliseconds(1));
            document.editLook("edit", [](Look& look) { look.blend = 0.125F; });
            document.setVisibility("hide", {false});
            QVERIFY(QSignalSpy(&autosave, &Autosave::saved).wait(PatienceMilliseconds));
            QVERIFY(Autosave(document, scratch.path(".")).leftovers().empty());
            // A crash leaves the same files, with nobody holding the lock.
            for (const QString& name : scratch.files().filter(QRegularExpression("(facetry|json)$"))) {
                QFile::copy(scratch.path(name), afterCrash.path(name));
            }
        }
        EVENTUALLY_EQUAL(scratch.files(), QStringList());

        Document next;
        Autosave autosave(next, afterCrash.path("."));
        const std::vector<Leftover> leftovers = autosave.leftovers();
        QCOMPARE(leftovers.size(), 1U);
        QCOMPARE(leftovers[0].origin.source, "/art/cube.obj");
        QCOMPARE(open({leftovers[0].path}).project.look.blend, 0.125F);
        autosave.adopt(leftovers[0]);
        QVERIFY(next.modified() && !afterCrash.files().isEmpty());
        next.markSaved("saved.facetry", {});
        QCOMPARE(afterCrash.files(), QStringList());
    }
};

FACETRY_SUITE("document", DocumentTest)

} // namespace facetry::test

#include "document_test.moc"
