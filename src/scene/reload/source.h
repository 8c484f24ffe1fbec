#pragma once

#include "geometry/mesh/mesh.h"
#include "scene/paint/paint.h"

#include <QJsonObject>
#include <QStringList>

namespace facetry {

/// Something that was done to meshes, and is done again when their file is reloaded.
struct Step {
    QString kind;         ///< The name of a StepKind.
    QJsonObject settings; ///< As that reads them.
    QStringList nodes;    ///< The ids of those whose meshes it took.
    bool takesNewNodes = false;

    bool operator==(const Step&) const = default;
};

/// What tells a node from the others in another version of its file. For one without a mesh, the shape and the
/// places are those of all that is under it.
struct NodeSignature {
    QString id;
    QString path; ///< A fingerprint of its name and its parents'. Twins share it.
    QString name;
    bool hasMesh = false;
    Index triangles = 0;
    glm::dvec3 size{0};
    glm::dvec3 centre{0};
    glm::dvec3 centreInParent{0};

    bool operator==(const NodeSignature&) const = default;
};

/// The paint of a mesh that its file no longer has. It goes back on when the mesh returns.
struct KeptPaint {
    NodeSignature node;
    glm::dmat4 world{1};
    GeometryPtr geometry; ///< Only the positions and faces.
    Paint paint;

    bool operator==(const KeptPaint&) const = default;
};

/// What a project knows of the model file that it came from.
struct Source {
    QString member;        ///< The model that was taken from a zip archive.
    QStringList sideFiles; ///< From the model's folder.
    QStringList nodes;     ///< The ids of all that it had. One that the scene lacks was deleted.
    std::vector<Step> steps;
    std::vector<NodeSignature> signatures; ///< Of those nodes, as they were read.
    std::vector<KeptPaint> keptPaint;
    QStringList adoptedClips; ///< The names of those that were imported onto its joints.

    bool operator==(const Source&) const = default;
};

} // namespace facetry
