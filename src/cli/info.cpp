#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/many_files.h"
#include "cli/posing.h"
#include "io/support/raw_names.h"
#include "scene/model/measure.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <set>

namespace facetry {
namespace {

constexpr qsizetype KeyWidth = 11;

/// The mean is over points, and the least and the most over corners.
QJsonObject weightSummary(const Scene& scene, std::span<const Placement> placements) {
    if (std::ranges::all_of(scene.meshes, [](const SceneMesh& entry) { return entry.paint.weights().empty(); })) {
        return {{"min", 1}, {"mean", 1}, {"max", 1}};
    }
    std::vector<double> instances(scene.meshes.size());
    for (const Placement& placement : placements) {
        ++instances[placement.mesh];
    }
    float least = 1;
    float most = 0;
    const auto include = [&](float weight) {
        least = std::min(least, weight);
        most = std::max(most, weight);
    };
    double sum = 0;
    double points = 0;
    for (size_t mesh = 0; mesh < scene.meshes.size(); ++mesh) {
        const SceneMesh& entry = scene.meshes[mesh];
        std::ranges::for_each(entry.cornerWeights(), include);
        for (Index point = 0; point < entry.geometry->points().count(); ++point) {
            const float weight = entry.paint.weights().meanAt(*entry.geometry, point).weight();
            include(weight);
            sum += weight * instances[mesh];
            points += instances[mesh];
        }
    }
    return {{"min", least}, {"mean", points > 0 ? sum / points : 1}, {"max", most}};
}

QJsonObject summarise(const Loaded& loaded) {
    const Scene& scene = loaded.project.scene;
    const std::vector<Placement> placements = scene.placements(Include::All);
    const Counts counts = count(placements);
    const Box bounds = placements.empty() ? Box{{0, 0, 0}, {0, 0, 0}} : exactBounds(placements);
    const auto point = [](const glm::dvec3& p) { return QJsonArray{p.x + 0.0, p.y + 0.0, p.z + 0.0}; };
    const auto number = [](size_t value) { return static_cast<qint64>(value); };
    QJsonArray textures;
    std::set<QString> listed;
    for (const ImagePtr& image : imagesOf(scene)) {
        if (listed.insert(image->path).second) {
            textures << QJsonObject{{"path", image->path}, {"found", image->found()}};
        }
    }
    QJsonArray clips;
    for (const Clip& clip : scene.clips) {
        clips << QJsonObject{{"name", clip.name}, {"seconds", clip.seconds()}};
    }
    size_t morphTargets = 0;
    for (const SceneMesh& entry : scene.meshes) {
        morphTargets += entry.mesh().morphTargets;
    }
    return {{"meshes", number(counts.meshes)},
            {"materials", number(scene.materials.size())},
            {"polygons", number(counts.polygons)},
            {"triangles", number(counts.triangles)},
            {"vertices", number(counts.vertices)},
            {"bounds", QJsonObject{{"min", point(bounds.min)}, {"max", point(bounds.max)}}},
            {"weights", weightSummary(scene, placements)},
            {"textures", textures},
            {"clips", clips},
            {"joints", number(countJoints(scene))},
            {"morphTargets", number(morphTargets)},
            {"warnings", QJsonArray::fromStringList(loaded.warnings)}};
}

QString asText(const QJsonObject& summary) {
    const auto number = [](const QJsonValue& value, int digits) {
        return QString::number(value.toDouble(), 'g', digits);
    };
    const auto point = [&](const QJsonValue& p) {
        return QString("(%1, %2, %3)").arg(number(p[0], 11), number(p[1], 11), number(p[2], 11));
    };
    QStringList lines;
    const auto add = [&](const QString& key, const QString& value) {
        lines << (key + ':').leftJustified(KeyWidth) + value;
    };
    for (const char* key : {"meshes", "materials", "polygons", "triangles", "vertices"}) {
        add(key, number(summary[key], 15));
    }
    add("bounds", Text::tr("%1 to %2").arg(point(summary["bounds"]["min"]), point(summary["bounds"]["max"])));
    const QJsonValue weights = summary["weights"];
    add("weights", Text::tr("%1 to %2, mean %3")
                       .arg(number(weights["min"], 3), number(weights["max"], 3), number(weights["mean"], 3)));
    for (const auto& entry : summary["textures"].toArray()) {
        const QJsonValue texture = entry;
        add("texture", texture["found"].toBool() ? texture["path"].toString()
                                                 : Text::tr("%1 (missing)").arg(texture["path"].toString()));
    }
    for (const auto& [key, label] : {std::pair("joints", "joints"), std::pair("morphTargets", "morphs")}) {
        if (summary[key].toInt() > 0) {
            add(label, number(summary[key], 15));
        }
    }
    for (const auto& entry : summary["clips"].toArray()) {
        const QJsonValue clip = entry;
        add("clip", Text::tr("%1 (%2 s)").arg(clip["name"].toString().simplified(), number(clip["seconds"], 4)));
    }
    return lines.join('\n');
}

QString shownInput(const BatchResult& result) {
    return isTemporaryLink(result.file.input) ? displayPath(result.file.input) : result.file.input;
}

QString asJsonLine(const BatchResult& result) {
    QJsonObject summary = QJsonDocument::fromJson(result.printed).object();
    summary["file"] = shownInput(result);
    return QJsonDocument(summary).toJson(QJsonDocument::Compact);
}

QString asParagraph(const BatchResult& result) {
    return QString("file:").leftJustified(KeyWidth) + shownInput(result) + '\n' +
           QString::fromUtf8(result.printed).remove('\r');
}

} // namespace

void runInfo(const Invocation& invocation) {
    const QCoreApplication application(invocation.argc, invocation.argv);
    const Arguments arguments(invocation.words, "info",
                              Text::tr("Prints the counts, bounds, weights, textures and rig of a model."),
                              poseOptions() << QCommandLineOption("json", Text::tr("Print JSON.")));
    const PoseRequest posing(arguments);
    if (isBatch(arguments, {})) {
        runOnEach("info", arguments, {}, arguments.has("json") ? asJsonLine : asParagraph);
        return;
    }
    Progress progress;
    Loaded loaded = load(arguments.request(), progress);
    posing.applyTo(loaded.project.scene);
    printWarnings(loaded.warnings);
    const QJsonObject summary = summarise(loaded);
    printResult(arguments.has("json") ? QString::fromUtf8(QJsonDocument(summary).toJson().trimmed()) : asText(summary));
}

} // namespace facetry
