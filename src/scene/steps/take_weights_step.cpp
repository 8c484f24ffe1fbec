#include "geometry/math/color.h"
#include "geometry/normals/weight_maps.h"
#include "scene/model/measure.h"
#include "scene/steps/step_kind.h"

namespace facetry {
namespace {

enum class WeightSource { Red, Uv1, Uv2, Angle };

void setWeights(SceneMesh& entry, std::span<const float> weights) {
    Paint paint = Paint::ofWeights(*entry.geometry, weights);
    if (const PaintLayer<Aim>& aims = entry.paint.aims(); !aims.empty()) {
        paint.changeAllCorners(*entry.geometry, [&](Index corner, const CornerPaint& taken) {
            return CornerPaint{{}, aims.at(*entry.geometry, corner)}.withWeights(taken.weights);
        });
    }
    paint.setSharpEdges(entry.paint.sharpEdges());
    paint.colors() = entry.paint.colors();
    entry.paint = paint;
}

/// Moves the channel out of the mesh. Empty if there is none.
std::vector<float> takeChannel(Scene& scene, SceneMesh& entry, WeightSource source) {
    Mesh mesh = entry.mesh();
    std::vector<float> values;
    const auto remove = [&](const AttributeKey& gone) {
        const auto matches = [&](const AttributeKey& key) { return key.inTarget(NoIndex) == gone; };
        mesh.attributes.removeIf(matches);
        entry.removeFromLayouts(matches);
    };
    if (source == WeightSource::Red) {
        for (const glm::vec4& color : mesh.colors()) {
            values.push_back(mesh.colorsStoredAsSrgb ? linearToSrgb(color.r) : color.r);
        }
        remove({Meaning::Color});
        // A file without materials got a white one for its colours to show on.
        for (const Part& part : mesh.parts) {
            Material& material = scene.materials[entry.materialOf(part)];
            if (!values.empty() && (material == defaultMaterial(true) || material == gltfDefaultMaterial(true))) {
                material.color = defaultMaterial(false).color;
            }
        }
    } else if (const Index set = source == WeightSource::Uv1 ? 1 : 2; set < mesh.uvSetCount()) {
        for (const glm::vec2& uv : mesh.uvs(set)) {
            values.push_back(uv.x);
        }
        // Freeing the set lets the next export put the weights back in the same place.
        if (set + 1 == mesh.uvSetCount() && set >= uvSetsNeeded(scene, entry)) {
            remove({Meaning::Uv, set});
        }
    }
    if (!values.empty()) {
        entry.geometry = freeze(std::move(mesh));
    }
    return values;
}

QStringList runTakeWeights(Project& project, std::span<const Index> meshes, JsonReader& settings,
                           Progress& /*progress*/) {
    WeightSource source = WeightSource::Red;
    settings("weights", source, EnumNames{"red", "uv1", "uv2", "angle"});
    Scene& scene = project.scene;
    QStringList without;
    for (const Index index : meshes) {
        SceneMesh& entry = scene.meshes[index];
        if (source == WeightSource::Angle) {
            setWeights(entry, weightsFromSharpness(*entry.geometry, project.look.creaseAngle));
        } else if (const std::vector<float> values = takeChannel(scene, entry, source); !values.empty()) {
            setWeights(entry, weightsFromVertices(entry.geometry->points(), values));
        } else {
            without << entry.name;
        }
    }
    if (without.isEmpty()) {
        return {};
    }
    const QString message = source == WeightSource::Red
                                ? Text::tr("These meshes have no vertex colours to take weights from: %1")
                                : Text::tr("These meshes have no such UV set to take weights from: %1");
    return {message.arg(without.join(", "))};
}

constexpr StepFlag WeightsFromFlag{"weights-from", "SOURCE",
                                   QT_TRANSLATE_NOOP("facetry::Text", "Take the weights from red, uv1, uv2 or angle.")};

std::optional<QJsonObject> takeWeightsFromFlags(const FlagValues& flags) {
    if (!flags.contains(WeightsFromFlag.name)) {
        return std::nullopt;
    }
    return QJsonObject{{"weights", chosenWord(flags, WeightsFromFlag.name, {"red", "uv1", "uv2", "angle"})}};
}

QStringList takeWeightsToFlags(const QJsonObject& settings, QStringList& /*leftOut*/) {
    return {"--weights-from", settings["weights"].toString("red")};
}

/// Sharpness is that of the finished mesh.
StepPhase takeWeightsPhase(const QJsonObject& settings) {
    return settings["weights"] == "angle" ? StepPhase::Finished : StepPhase::AsRead;
}

} // namespace

extern const StepKind TakeWeightsStep{
    .name = "takeWeights",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Take Weights"),
    .run = runTakeWeights,
    .flags = {&WeightsFromFlag, 1},
    .fromFlags = takeWeightsFromFlags,
    .toFlags = takeWeightsToFlags,
    .phase = takeWeightsPhase,
};

} // namespace facetry
