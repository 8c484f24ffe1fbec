#include "io/conventions.h"

#include <QFileInfo>

namespace facetry {

Conventions conventionsOf(const QString& path, const Source& source) {
    const QString suffix = QFileInfo(source.member.isEmpty() ? path : source.member).suffix().toLower();
    if (QStringList{"glb", "gltf", "vrm", "fbx", "dae"}.contains(suffix)) {
        return {"m", true};
    }
    return {suffix == "3mf" ? "mm" : "", path.isEmpty()};
}

} // namespace facetry
