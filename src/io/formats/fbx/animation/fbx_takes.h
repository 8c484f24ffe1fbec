#pragma once

#include "io/formats/fbx/animation/fbx_curve.h"
#include "io/formats/fbx/fbx_objects.h"

namespace facetry {

/// The curves of one take, by the object and the property that they move.
class FbxTake {
public:
    using Components = std::array<std::optional<FbxCurve>, 3>;

    /// Adds to `skipped` the names of what it does not evaluate.
    FbxTake(const FbxObject& stack, const FbxObjects& objects, QStringList& skipped);

    QString name;
    double start = 0; ///< In seconds.
    double end = 0;
    double frame = 1.0 / 30;

    /// Each once.
    std::vector<const FbxObject*> objectsWith(QByteArrayView propertyPrefix) const;
    /// Null if it is not animated.
    const Components* curvesOf(const FbxObject* object, const QByteArray& property) const;
    glm::dvec3 valueOf(const FbxObject* object, const QByteArray& property, glm::dvec3 rest, double time) const;
    void addSampleTimes(std::vector<double>& times, const FbxObject* object, const QByteArray& property,
                        bool everyChange) const;

private:
    void addCurves(const FbxObject& node, const FbxFile& file, QStringList& skipped);
    void findSpan(const FbxObject& stack, const FbxObjects& objects);

    std::map<std::pair<const FbxObject*, QByteArray>, Components> m_curves;
};

} // namespace facetry
