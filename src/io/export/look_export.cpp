#include "io/export/look_export.h"

#include "scene/animation/animation_pointer.h"
#include "scene/baking/bake_colors.h"
#include "scene/baking/mesh_colors.h"
#include "scene/baking/outline.h"
#include "scene/model/mesh_edits.h"
#include "scene/model/renumber.h"

namespace facetry {
namespace {

bool animatesMaterial(const Channel& channel) {
    return pointerOf(channel).startsWith("/materials/");
}

/// Sentences about the materials that have faces.
class LookNotes {
public:
    LookNotes(const Project& project, const ExportOptions& options)
        : m_materials(project.scene.materials), m_routes(colorRoutes(project, options.look)) {
        forEachTrianglePart(project.scene, [this](Index /*mesh*/, const Part& /*part*/, Index material) {
            m_used.push_back(material);
        });
        sortUnique(m_used);
    }

    using Test = std::function<bool(const Material&, ColorRoute)>;

    void add(bool applies, const QString& sentence) {
        if (applies) {
            m_sentences << sentence;
        }
    }

    /// `sentence` gets the names of those that pass the test.
    void addFor(const Test& test, const QString& sentence) {
        constexpr qsizetype Enough = 8;
        QStringList names;
        for (const Index index : m_used) {
            if (const Material& material = m_materials[index]; test(material, m_routes[index])) {
                names << (material.name.isEmpty() ? Text::tr("Unnamed") : material.name);
            }
        }
        names.removeDuplicates();
        add(!names.isEmpty(), sentence.arg(names.mid(0, Enough).join(", ") + (names.size() > Enough ? ", ..." : "")));
    }

    const QStringList& sentences() const { return m_sentences; }

private:
    const std::vector<Material>& m_materials;
    std::vector<ColorRoute> m_routes;
    std::vector<Index> m_used;
    QStringList m_sentences;
};

bool anyIn(const Project& project, Mode mode) {
    return std::ranges::any_of(project.scene.materials,
                               [&](const Material& material) { return project.look.modeOf(material) == mode; });
}

/// Whether some normal could get more light than white.
bool mayOutshineWhite(const Look& look) {
    const float sum = look.lighting.ambientIntensity +
                      (look.mode == Mode::Pbr && look.environment.map ? look.environment.intensity : 0);
    float brightest = 0;
    for (const Light& light : look.lighting.lights) {
        brightest = std::max(brightest, light.enabled ? light.intensity : 0);
    }
    constexpr float Noticeably = 1.1F;
    return (sum + brightest) * look.exposure > Noticeably;
}

} // namespace

void dropWhatBakingReplaced(Scene& baked, const Scene& source, const LookBaking& options) {
    if (options.light || options.wire) {
        std::erase_if(baked.clips, [](const Clip& clip) {
            return !clip.channels.isEmpty() && std::ranges::all_of(clip.channels, animatesMaterial);
        });
        std::ranges::for_each(baked.clips, [](Clip& clip) { clip.channels.removeIf(animatesMaterial); });
    }
    removeUnused(baked, source);
    if (std::ranges::any_of(baked.meshes, [](const SceneMesh& entry) { return entry.mesh().parts.empty(); })) {
        removeEmptyMeshes(baked);
    }
}

QStringList lookLosses(const Project& project, const ExportOptions& options) {
    const Look& look = project.look;
    const Capacity& holds = options.holds();
    const LookBaking baking = holds.surfaces ? options.look : LookBaking();
    LookNotes notes(project, options);
    notes.add((anyIn(project, Mode::Neon) && !baking.wire) || look.wire.overlay,
              Text::tr("Neon and wire lines need a shader, and are left out."));
    notes.add((anyIn(project, Mode::Toon) || anyIn(project, Mode::Matcap)) && !baking.light,
              Text::tr("Toon and matcap shading need a shader, and are left out."));
    notes.add(baking != options.look, Text::tr("Baked light, the outline and the wire are left out."));
    if (!holds.surfaces) {
        return notes.sentences();
    }
    notes.add(!project.baking().paint &&
                  std::ranges::any_of(project.scene.meshes,
                                      [](const SceneMesh& entry) { return !entry.paint.colors().empty(); }),
              Text::tr("The painted colours are not baked, because the paint is switched off."));
    const auto isLit = [&](const Material& material) { return getsBakedLight(look, baking, material); };
    notes.addFor(
        [&](const Material& material, ColorRoute /*route*/) { return isLit(material); },
        Text::tr("These materials become unlit, and lose their highlights, reflections and all maps but colour: %1"));
    notes.addFor(
        [&](const Material& material, ColorRoute route) {
            return isLit(material) && route != ColorRoute::Texture && material.map(MapKind::Emissive).usable();
        },
        Text::tr("The glow of these materials is left out, unless the colours go into a texture: %1"));
    notes.addFor([](const Material& /*material*/, ColorRoute route) { return route == ColorRoute::Wire; },
                 Text::tr("The wire replaces the colours and maps of these materials: %1"));
    notes.addFor(
        [&](const Material& material, ColorRoute /*route*/) { return baking.outline && !takesOutline(material); },
        Text::tr("These materials have holes or are see-through, so they get no outline: %1"));
    notes.addFor(
        [&](const Material& material, ColorRoute route) {
            return route == ColorRoute::Texture && !holds.placedMaps && !isLit(material) &&
                   needsOldUvs(project.scene, material);
        },
        Text::tr(
            "This format has one UV set, which the new texture takes, so the other maps of these materials lie wrongly: %1"));
    notes.add(baking.light && look.ground, Text::tr("The shadow on the ground is left out."));
    notes.add(baking.wire && look.wire.glow > 0,
              Text::tr("The halo round the wire is left out. An engine's bloom adds one."));
    notes.add(
        (baking.light || baking.wire) &&
            std::ranges::any_of(project.scene.clips,
                                [](const Clip& clip) { return std::ranges::any_of(clip.channels, animatesMaterial); }),
        Text::tr("The animation of materials is left out."));
    notes.add(
        (baking.light || baking.wire || baking.outline) && !holds.unlit,
        Text::tr(
            "This format cannot say that a material is unlit. Choose an unlit shader in the engine, or it lights the baked look again."));
    notes.add(
        baking.outline && !options.isGltf(),
        Text::tr("This format cannot say that the outline is single-sided. It needs a shader that culls back faces."));
    notes.add(
        baking.wire && !holds.wrap(Wrap::Clamp, Wrap::Clamp),
        Text::tr("This format cannot say that the wire's texture must not repeat. Set it to clamp in the engine."));
    return notes.sentences();
}

QStringList lookCautions(const Project& project, const ExportOptions& options) {
    if (!options.holds().surfaces) {
        return {};
    }
    const LookBaking& baking = options.look;
    const Scene& scene = project.scene;
    LookNotes notes(project, options);
    notes.add(baking.light && (!scene.clips.empty() || !scene.skins.empty()) &&
                  (options.holds().rig || options.isGltf()),
              Text::tr("The model is animated. Its light is baked at rest, and will not change as it moves."));
    notes.add(baking.light && baking.colors == ExportColors::Vertex && anyIn(project, Mode::Toon),
              Text::tr("Toon bands blur between vertices. A texture keeps them crisp."));
    notes.add(baking != LookBaking() && !scene.kept.variants.empty(),
              Text::tr("Material variants are kept as they were, and are not baked."));
    notes.addFor(
        [&](const Material& /*material*/, ColorRoute route) {
            return route == ColorRoute::LitVertices && mayOutshineWhite(project.look);
        },
        Text::tr(
            "Vertex colours cannot brighten a map, so bright light is dimmer on these materials. A texture keeps it: %1"));
    notes.addFor(
        [&](const Material& /*material*/, ColorRoute route) {
            return route == ColorRoute::Texture && baking.colors == ExportColors::Vertex;
        },
        Text::tr("Replaced colours cannot go over a map, so these materials get a new texture: %1"));
    return notes.sentences();
}

} // namespace facetry
