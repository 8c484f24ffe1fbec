#include "scene/lowpoly/simplify_meshes.h"
#include "scene/steps/step_kind.h"

namespace facetry {
namespace {

QStringList runSimplify(Project& project, std::span<const Index> meshes, JsonReader& settings, Progress& progress) {
    return simplifyMeshes(project.scene, meshes, SimplifySettings::read(settings), progress);
}

constexpr std::array SimplifyFlags{
    StepFlag{"simplify", "N", QT_TRANSLATE_NOOP("facetry::Text", "Reduce to at most N triangles, before faceting.")},
    StepFlag{
        "symmetry", "AXIS",
        QT_TRANSLATE_NOOP("facetry::Text",
                          "With --simplify: auto keeps a mirror symmetry, x, y or z makes one, and none ignores it.")},
    StepFlag{"detail", "KEY=VALUE,...",
             QT_TRANSLATE_NOOP(
                 "facetry::Text",
                 "With --simplify: times=T as many triangles where the filters of --paint apply. May be repeated.")},
    StepFlag{
        "rebake", "WHEN",
        QT_TRANSLATE_NOOP("facetry::Text",
                          "With --simplify: draw the maps again on new UVs. auto, never, or their size in pixels.")},
    StepFlag{"face-colors", "",
             QT_TRANSLATE_NOOP("facetry::Text", "With --simplify, give each face one colour from the texture.")},
    StepFlag{"palette", "K",
             QT_TRANSLATE_NOOP("facetry::Text", "With --face-colors: at most K colours, as one small image.")},
};

void requireFlag(const FlagValues& flags, const QString& flag, const QString& needed) {
    if (flags.contains(flag) && !flags.contains(needed)) {
        throw UsageError(Text::tr("--%1 needs --%2.").arg(flag, needed));
    }
}

std::optional<QJsonObject> simplifyFromFlags(const FlagValues& flags) {
    for (const StepFlag& flag : SimplifyFlags) {
        requireFlag(flags, flag.name, "simplify");
    }
    requireFlag(flags, "palette", "face-colors");
    if (!flags.contains("simplify")) {
        return std::nullopt;
    }
    const auto last = [&](const QString& flag, const QString& usual) { return flags.value(flag, {usual}).constLast(); };
    SimplifySettings settings{std::min<Index>(last("simplify", {}).toUInt(), std::numeric_limits<int>::max())};
    if (settings.triangles == 0) {
        throw UsageError(Text::tr("--simplify needs a whole number of triangles, 1 or more."));
    }
    settings.palette = last("palette", "0").toInt();
    if (flags.contains("palette") && (settings.palette < 1 || settings.palette > ranges::PaletteColors.max)) {
        throw UsageError(Text::tr("--palette needs a whole number from 1 to %1.").arg(ranges::PaletteColors.max));
    }
    settings.detail = flags.value("detail");
    settings.rebake = last("rebake", "auto");
    settings.faceColors = flags.contains("face-colors");
    QJsonObject json = settings.toJson();
    json["symmetry"] = last("symmetry", "auto");
    return SimplifySettings::of(json).toJson();
}

/// Faceted needs no flag, since it is paint.
QStringList simplifyToFlags(const QJsonObject& json, QStringList& leftOut) {
    const SimplifySettings settings = SimplifySettings::of(json);
    QStringList flags{"--simplify", QString::number(settings.triangles)};
    if (settings.symmetry != Symmetry::Auto) {
        flags << "--symmetry" << json["symmetry"].toString();
    }
    if (settings.rebake != SimplifySettings().rebake) {
        flags << "--rebake" << settings.rebake;
    }
    if (settings.faceColors) {
        flags << "--face-colors";
    }
    if (settings.faceColors && settings.palette > 0) {
        flags << "--palette" << QString::number(settings.palette);
    }
    if (!settings.detail.isEmpty()) {
        leftOut << Text::tr("The marks of the Detail brush are left out.");
    }
    return flags;
}

void checkDetail(const Project& project, const QJsonObject& settings) {
    for (const QString& text : SimplifySettings::of(settings).detail) {
        if (!parseDetailSpec(text).filter.matchesAny(project.scene)) {
            throw UsageError(Text::tr("Bad --detail %1: %2").arg(text, Text::tr("No corner matches it.")));
        }
    }
}

} // namespace

extern const StepKind SimplifyStep{
    .name = "simplify",
    .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Simplify"),
    .run = runSimplify,
    .flags = SimplifyFlags,
    .fromFlags = simplifyFromFlags,
    .toFlags = simplifyToFlags,
    .check = checkDetail,
};

} // namespace facetry
