#include "io/support/files.h"
#include "support/corner_colors.h"
#include "support/material_probe.h"

namespace facetry::test {

class ObjMaterialsTest : public QObject {
    Q_OBJECT

    static Material materialOf(const QByteArray& mtl, const QByteArray& objStart = {}) {
        const Scratch scratch;
        scratch.write("a.mtl", mtl);
        return openScene(
                   scratch.write("a.obj", objStart + "mtllib a.mtl\nusemtl A\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"))
            .materials[0];
    }

    static bool isRoughGreyMetal(const Scene& scene) {
        const MaterialProbe probe(scene.materials[0]);
        return isNear(glm::vec3(probe.roughness, probe.metallic, probe.color.g), {0.9, 1, 0.2}, 0.01);
    }

private slots:
    void blendersMapsAreRoughnessAndMetal() {
        for (const char* name : {"blender-rough-metal.obj", "blender-rough-metal.fbx"}) {
            const Project project = open({readerSample(name)}).project;
            QVERIFY2(isRoughGreyMetal(project.scene), name);
            QVERIFY2(isRoughGreyMetal(exported(project, "obj")), name);
        }
    }

    /// Its exporter writes `Ns` as 1000 (1 - roughness)^2, with 900 before version 3, and metal as `Ka`.
    void blendersValuesAreItsPrincipledOnes() {
        const QByteArray body = "newmtl A\nNs 490\nKa 0.75 0.75 0.75\nKd 0.2 0.2 0.2\nKe 4 0 0\nillum 3\n";
        const MaterialProbe probe(materialOf("# Blender 4.3.2 MTL File: 'None'\n" + body));
        QVERIFY(isNear(glm::vec4(probe.roughness, probe.metallic, probe.color.g, probe.emission.r), {0.3, 0.75, 0.2, 4},
                       1e-3));
        const Material early = materialOf("# Blender MTL File: 'None'\nnewmtl A\nNs 225\nKa 1 1 1\nillum 2\n",
                                          "# Blender v2.93.1 OBJ File: ''\n");
        QVERIFY(isNear(glm::vec2(early.roughness, early.metallic), {0.5, 0}));
        const Material plain = materialOf(body);
        QVERIFY(plain.model == MaterialModel::Phong && plain.gloss == 490 && plain.color == glm::vec3(0.2F));
    }

    void aPhongMaterialComesBackAsPhong() {
        Project project = open({readerSample("two-materials.obj")}).project;
        project.scene.materials[0].gloss = 50;
        const Material back = exported(project, "obj").materials[0];
        QVERIFY(back.model == MaterialModel::Phong && back.gloss == 50 && back.color == glm::vec3(1, 0, 0));
    }
};

FACETRY_SUITE("obj_materials", ObjMaterialsTest)

} // namespace facetry::test

#include "obj_materials_test.moc"
