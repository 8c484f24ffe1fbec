#pragma once

#include "base/progress.h"
#include "io/formats/gltf/write/buffer_writer.h"

namespace facetry {

/// Turns a scene into glTF, with every list in the scene's order. What glTF needs beyond that comes at the end of
/// its list. A document adds its own data before writing. Calls throw an Error with the cause.
class GltfWriter {
public:
    /// The scene must have been through storeMaterialEdits().
    GltfWriter(const Scene& scene, Progress& progress);

    BufferWriter& buffers() { return m_buffers; }
    /// Returns its place in the file.
    Index addImage(const ImagePtr& image);
    void setExtras(const QJsonObject& extras) { m_kept.root[u"extras"] = extras; }

    void write(QIODevice& device, bool binary);

private:
    QJsonObject imageJson(const Image& image);

    Kept m_kept;

    BufferWriter m_buffers;
};

} // namespace facetry
