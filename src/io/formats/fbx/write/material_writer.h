#pragma once

#include "io/export/export_files.h"
#include "io/formats/fbx/write/fbx_builder.h"
#include "io/images/map_converter.h"

namespace facetry {

/// Writes materials that have been through makePlainMaterials(), and their images beside the model.
class FbxMaterialWriter {
public:
    FbxMaterialWriter(FbxBuilder& builder, ExportFiles& files) : m_builder(builder), m_files(files) {}

    FbxId write(const Material& material);

private:
    /// `properties` are those of the material that it is linked to.
    void addTexture(FbxId material, const Texture& texture, const QByteArrayList& properties);

    FbxBuilder& m_builder;
    ExportFiles& m_files;
    MapConverter m_converter;
};

} // namespace facetry
