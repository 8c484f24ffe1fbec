#pragma once

#include "scene/mesh_edits.h"
#include "scene/progress.h"
#include "scene/scene.h"

#include <QStringList>

namespace facetry {

/// What to open and what to do to it, in the order of the fields. The window and every command share it.
struct LoadRequest {
    QString input; ///< A file, "shape:...", or nothing for the sample.
    QString lookFile;
    QList<std::pair<QString, QString>> settings;
    std::optional<WeightSource> weightsFrom;
    std::optional<size_t> simplifyTo;
    std::optional<Faces> facet;

    bool operator==(const LoadRequest&) const = default;
};

struct Loaded {
    Project project;
    QStringList warnings;
    bool isDocument = false;
};

constexpr auto SampleInput = "shape:island";

bool isShapeInput(const QString& input);

/// Throws a UsageError for a bad look or shape, and an Error that names the file and the cause otherwise.
Loaded load(const LoadRequest& request, Progress& progress);

/// Throws what load() would for a bad look or setting, without reading the input.
void checkLook(const LoadRequest& request);

/// File name patterns, such as *.fbx, of everything that can be opened.
QStringList modelPatterns();

} // namespace facetry
