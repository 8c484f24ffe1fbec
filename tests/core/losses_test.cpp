#include "support/material_probe.h"
#include "support/property.h"
#include "support/suite.h"

#include <QRegularExpression>

namespace facetry::test {

class LossesTest : public QObject {
    Q_OBJECT

    static bool anyFlag() { return anyInt(0, 2) == 0; }
    static glm::vec3 anyTint() { return anyFlag() ? glm::vec3(1) : 0.6F + anyVector(0.4F); }

    static QString anyName() {
        const QStringList names{"Rock", "Run #2", "rig:Hips", "a::b", "red wood", "<\u5ca9 & \"\u0431\">"};
        return names[anyInt(0, 5)];
    }

    /// Two texels, of which the second has that alpha.
    static Texture anyTexture(const Sampling& sampling, int alpha = 255) {
        QImage pixels(2, 1, QImage::Format_RGBA8888);
        pixels.setPixel(0, 0, qRgb(anyInt(130, 255), anyInt(40, 120), anyInt(130, 255)));
        pixels.setPixel(1, 0, qRgba(anyInt(130, 255), anyInt(130, 255), anyInt(130, 255), alpha));
        return {Image::ofPixels("map.png", pixels), sampling};
    }

    static Material anyMaterial() {
        Material material{.name = anyName(), .color = anyTint(), .model = MaterialModel::MetalRoughness};
        material.metallic = anyFloat(0, 1);
        material.roughness = anyFloat(0, 1);
        material.doubleSided = anyFlag();
        material.alphaMode = static_cast<AlphaMode>(anyInt(0, 2));
        material.alphaCutoff = anyFlag() ? 0.5F : 0.2F;
        material.opacity = material.alphaMode == AlphaMode::Blend && anyFlag() ? 0.6F : 1;
        const Sampling sampling{static_cast<Wrap>(anyFlag() ? anyInt(1, 2) : 0),
                                static_cast<Wrap>(anyFlag() ? anyInt(1, 2) : 0),
                                anyFlag() ? Filter::Pixelated : Filter::Smooth};
        if (!anyFlag()) {
            material.map(MapKind::Diffuse) = anyTexture(sampling, std::array{0, 90, 255}[anyInt(0, 2)]);
        }
        if (anyInt(0, 7) == 0) {
            material.mode = Mode::Unlit;
        } else {
            addLitValues(material, sampling);
        }
        deriveHighlight(material);
        return material;
    }

    static void addLitValues(Material& material, const Sampling& sampling) {
        material.emissive = anyFlag() ? anyTint() : glm::vec3(0);
        material.factors.emissiveStrength = std::array{1.0F, 0.5F, 4.0F}[anyInt(0, 2)];
        for (const MapKind kind : {MapKind::Emissive, MapKind::Normal, MapKind::Occlusion, MapKind::MetalRoughness}) {
            material.map(kind) = anyFlag() ? anyTexture(sampling) : Texture();
        }
        material.factors.normalScale = material.map(MapKind::Normal).image && anyFlag() ? 0.5F : 1;
        for (float Factors::*member : {&Factors::clearcoat, &Factors::transmission, &Factors::reflectance}) {
            material.factors.*member = anyFlag() ? 0.25F : material.factors.*member;
        }
        material.factors.ior = anyFlag() ? 1.33F : 1.5F;
    }

    /// A square with a material, perhaps colours, and perhaps a clip.
    static Project anyCard() {
        Project project = open({"shape:quad"}).project;
        Mesh mesh = project.scene.meshes[0].mesh();
        if (anyFlag()) {
            std::ranges::fill(mesh.edit<glm::vec4>({Meaning::Color}), glm::vec4(anyTint(), anyFlag() ? 0.4F : 1));
        }
        Scene& scene = project.scene;
        scene = {.materials = {anyMaterial()}};
        scene.add(anyName(), std::move(mesh));
        if (anyFlag()) {
            scene.nodes[0].transform = Trs();
            scene.clips.push_back(
                {anyName(), {{{{0, 1}}, {{0, 0, 0, 1, 0, 0}, {.width = 3}}}}, {{0, 0, Animated::Translation}}});
        }
        return project;
    }

    /// What a scene shows of each trait, by the words that a warning would name it with.
    static std::map<QString, QList<float>> traitsOf(const Scene& scene) {
        const Material& material = scene.materials[0];
        const Mesh& mesh = scene.meshes[0].mesh();
        const glm::vec4 vertex = mesh.colors().empty() ? glm::vec4(1) : mesh.colors()[0];
        const auto flag = [](auto value) { return static_cast<float>(value); };
        std::map<QString, QList<float>> traits{{"animation", {flag(scene.clips.size())}},
                                               {"single-sided", {flag(material.doubleSided)}},
                                               {"unlit", {flag(material.mode == Mode::Unlit)}},
                                               {"clearcoat", {material.factors.clearcoat}},
                                               {"transmission", {material.factors.transmission}},
                                               {"KHR_materials_specular", {material.factors.reflectance}},
                                               {"KHR_materials_ior", {material.factors.ior}},
                                               {"normalScale", {material.factors.normalScale}},
                                               {"Occlusion maps", {flag(material.map(MapKind::Occlusion).usable())}}};
        for (const float u : {0.25F, 0.75F}) {
            const MaterialProbe probe(material, {u, 0.5});
            const glm::vec3 color = probe.color * glm::vec3(vertex);
            const bool blends = material.alphaMode == AlphaMode::Blend || material.opacity < 1;
            traits["never lost"] << color.r << color.g << color.b;
            traits["alpha"] << probe.alpha * (blends ? vertex.a : 1);
            traits["Emission|emissive_strength"] << probe.emission.r << probe.emission.g << probe.emission.b;
            traits["Metal and roughness become"] << probe.metallic << probe.roughness << flag(material.model);
            traits["Normal maps"] << probe.normal.r << probe.normal.g;
        }
        return traits;
    }

    static bool differ(const QList<float>& first, const QList<float>& second) {
        return !std::ranges::equal(first, second,
                                   [](float a, float b) { return std::abs(a - b) < 0.012F * std::max(a, 1.0F); });
    }

    static bool anyMapDiffers(const Material& before, const Material& after,
                              const std::function<int(const Sampling&)>& valueOf) {
        return std::ranges::any_of(AllMaps, [&](const MapInfo& map) {
            const Texture& old = before.map(map.kind);
            return old.image && after.map(map.kind).image &&
                   valueOf(old.sampling) != valueOf(after.map(map.kind).sampling);
        });
    }

    static bool hasSameNames(const Scene& before, const Scene& after) {
        const bool sameClip = after.clips.empty() || after.clips[0].name == before.clips[0].name;
        return sameClip && std::ranges::count(after.nodes, before.nodes[0].name, &Node::name) > 0 &&
               after.materials[0].name == before.materials[0].name;
    }

    static void checkRound(const Project& project, const Format& format, const QString& path) {
        const QString losses = exportLosses(project, {&format}).join(' ');
        const auto isNamed = [&](const QString& words) { return losses.contains(QRegularExpression("(?i)" + words)); };
        const auto expect = [&](const QString& words, bool lost) {
            const QString text =
                QString("%1: \"%2\" %3, with: %4").arg(format.extension, words, lost ? "is lost" : "survives", losses);
            require(isNamed(words) == lost, qUtf8Printable(text));
        };
        const Scene& before = project.scene;
        const Scene after = openScene(write(project, path));
        const auto read = traitsOf(after);
        const std::span<const glm::vec4> colors = before.meshes[0].mesh().colors();
        for (const auto& [words, values] : traitsOf(before)) {
            // Vertex alpha is also data of its own, and the mode that shows it cannot always be told from a texture's.
            const bool aboutVertexAlpha = words == "alpha" && !colors.empty() && colors[0].a < 1;
            if (const bool lost = differ(values, read.at(words)); lost || !aboutVertexAlpha) {
                expect(words, lost);
            }
        }
        const auto wrapOf = [](const Sampling& sampling) {
            return static_cast<int>(sampling.wrapU) * 3 + static_cast<int>(sampling.wrapV);
        };
        expect("wrap", anyMapDiffers(before.materials[0], after.materials[0], wrapOf));
        expect("pixelated", anyMapDiffers(before.materials[0], after.materials[0],
                                          [](const Sampling& sampling) { return static_cast<int>(sampling.filter); }));
        expect("names", !hasSameNames(before, after));
    }

private slots:
    void whatDiffersAfterARoundIsNamedAndNothingElse() {
        QVERIFY(holds([] {
            const Project project = anyCard();
            const Scratch scratch;
            for (const Format* format : exportFormats()) {
                const QString path = scratch.path(QString("a.") + format->extension);
                if (format->writer->holds.surfaces) {
                    checkRound(project, *format, path);
                } else {
                    REQUIRE(exportLosses(project, {format}).join(' ').contains("only the shape"));
                }
            }
        }));
    }

    void anOpaqueMaterialStaysOpaqueAndOneColourStays() {
        const Scratch scratch;
        const Project card = open({dataPath("misread/conversions/to-fbx-opaque-with-unused-alpha.glb")}).project;
        for (const char* name : {"a.fbx", "a.obj", "a.dae", "a.ply"}) {
            QVERIFY2(openScene(write(card, scratch.path(name))).materials[0].alphaMode == AlphaMode::Opaque, name);
        }
        const Project red = open({dataPath("misread/conversions/to-ply-one-colour.glb")}).project;
        const Scene read = openScene(write(red, scratch.path("b.ply")));
        QVERIFY(isNear(glm::vec3(read.meshes[0].mesh().colors()[0]), srgbToLinear(red.scene.materials[0].color), 0.01));
    }

    void namesStayDistinctInObj() {
        const Scratch scratch;
        const Scene read = openScene(
            write(open({dataPath("misread/conversions/material-collision.glb")}).project, scratch.path("a.obj")));
        QSet<QString> names;
        std::ranges::for_each(read.materials, [&](const Material& material) { names << material.name; });
        QCOMPARE(names.size(), 5);
    }

    void textureNamesDoNotGrow() {
        const Scratch scratch;
        QString path = dataPath("engines/metal-rough-maps.glb");
        qsizetype firstLongest = 0;
        for (const QString name : {"a.fbx", "b.glb", "c.fbx", "d.fbx", "e.glb", "f.fbx"}) {
            path = write(open({path}).project, scratch.path(name));
            const qsizetype longest = std::ranges::max(scratch.files(), {}, &QString::size).size();
            firstLongest = firstLongest > 0 ? firstLongest : longest;
            QVERIFY2(longest <= firstLongest + 2, qPrintable(scratch.files().join(' ')));
        }
    }
};

FACETRY_SUITE("losses", LossesTest)

} // namespace facetry::test

#include "losses_test.moc"
