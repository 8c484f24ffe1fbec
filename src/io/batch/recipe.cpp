#include "io/batch/recipe.h"

#include "io/document/look_file.h"
#include "io/support/platform.h"
#include "scene/steps/step_kind.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QLocale>
#include <QRegularExpression>

namespace facetry {
namespace {

void addSteps(Recipe& recipe, const Source& source) {
    for (const Step& step : source.steps) {
        const StepKind& kind = stepKindNamed(step.kind);
        if (step.takesNewNodes) {
            recipe.options << kind.toFlags(step.settings, recipe.leftOut);
        } else {
            recipe.leftOut << Text::tr("%1 was done to a selection, and is left out.").arg(kind.title());
        }
    }
}

bool isAllOver(const SceneMesh& entry, const PaintWeights& weights) {
    if (!entry.paint.colors().empty() || !entry.paint.sharpEdges().empty()) {
        return false;
    }
    for (Index corner = 0; corner < entry.mesh().triangles.size(); ++corner) {
        if (entry.paint.at(*entry.geometry, corner).weights != weights) {
            return false;
        }
    }
    return true;
}

void addPaint(Recipe& recipe, const Project& project) {
    const std::vector<SceneMesh>& meshes = project.scene.meshes;
    if (!project.baking().paint || std::ranges::all_of(meshes, &Paint::empty, &SceneMesh::paint)) {
        return;
    }
    for (const auto& tool : {std::pair("harden", PaintWeights{0, 1}), std::pair("soften", PaintWeights{1, 0})}) {
        if (std::ranges::all_of(meshes, [&](const SceneMesh& entry) { return isAllOver(entry, tool.second); })) {
            recipe.options << "--paint" << tool.first;
            return;
        }
    }
    recipe.leftOut << Text::tr("The paint is left out, since it differs from place to place.");
}

/// As much of the look as the export reads.
Look exportedLook(const Look& view, const ExportSettings& settings) {
    if (settings.look.light || settings.look.wire) {
        return view;
    }
    Look look;
    look.creaseAngle = view.creaseAngle;
    look.up = view.up;
    look.toon.outlineColor = settings.look.outline ? view.toon.outlineColor : look.toon.outlineColor;
    return settings.baking.shownIn(look);
}

void addLook(Recipe& recipe, const Look& look) {
    const QStringList neverExported{"paint", "background", "backgroundTop", "ground", "antialiasing"};
    const QJsonObject usual = lookToJson(Look());
    const QJsonObject own = lookToJson(look);
    for (const QString& key : own.keys()) {
        if (own[key] != usual[key] && !neverExported.contains(key)) {
            // Qt writes no value but an array or an object.
            const QString json = QJsonDocument(QJsonArray{own[key]}).toJson(QJsonDocument::Compact).mid(1).chopped(1);
            recipe.options << "--set" << key + '=' + own[key].toString(json);
        }
    }
}

void addExportSettings(Recipe& recipe, const ExportSettings& settings) {
    const auto add = [&](bool wanted, const QStringList& words) { recipe.options << (wanted ? words : QStringList()); };
    const auto wordFor = [](auto choice, const QStringList& words) { return words.at(static_cast<qsizetype>(choice)); };
    const auto width = [](std::optional<double> value) {
        return QString::number(value.value_or(0), 'g', QLocale::FloatingPointShortest);
    };
    const LookBaking& look = settings.look;
    add(settings.normals == ExportNormals::Original, {"--normals", "original"});
    add(settings.weights.has_value(),
        {"--weights", wordFor(settings.weights.value_or(ExportWeights::Uv), {"uv", "red", "none"})});
    add(settings.backFaces != BackFaces::Keep,
        {"--back-faces", wordFor(settings.backFaces, {"keep", "copy", "aimed"})});
    add(look.light, {"--bake-light"});
    add(look.colors == ExportColors::Texture, {"--colors", "texture"});
    add(look.textureSize.has_value(), {"--texture-size", QString::number(look.textureSize.value_or(0))});
    add(look.outline.has_value(), {"--outline", width(look.outline)});
    add(look.wire.has_value(), {"--wire", width(look.wire)});
}

} // namespace

Recipe recipeOf(const Project& project) {
    const ExportSettings settings = project.exporting.value_or(ExportSettings{project.baking()});
    Recipe recipe;
    addSteps(recipe, project.source);
    addPaint(recipe, project);
    addLook(recipe, exportedLook(project.look, settings));
    addExportSettings(recipe, settings);
    recipe.leftOut.removeDuplicates();
    return recipe;
}

QString commandLine(const QStringList& words) {
    static const QRegularExpression plain(R"(\A[\w./=+-]+\z)");
    QStringList quoted;
    for (const QString& word : words) {
        quoted << (plain.match(word).hasMatch() ? word : platform::quotedForShell(word));
    }
    return quoted.join(' ');
}

} // namespace facetry
