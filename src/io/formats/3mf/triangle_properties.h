#pragma once

#include "io/formats/3mf/model_part.h"
#include "io/import/triangle_collector.h"
#include "io/support/zip_file.h"

#include <QRgb>

namespace facetry {

/// Turns the properties of 3MF's triangles into materials, colours and UVs.
class TriangleProperties {
public:
    TriangleProperties(ZipFile& zip, Imported& imported) : m_zip(zip), m_imported(imported) {}

    /// Nothing for a triangle that has none. Adds the material if it is new.
    std::optional<TriangleLook> lookOf(const ModelPart& part, const ModelPart::Triangle& triangle);

private:
    /// All that tells one material from another.
    struct Surface {
        const ModelPart::Group* materials = nullptr;
        Index base = 0;
        const ModelPart::Texture* texture = nullptr;
        std::optional<QRgb> backdrop; ///< What shows where the texture is clear.
        bool tinted = false;          ///< The vertices hold the colour.

        auto key() const { return std::tie(materials, base, texture, backdrop, tinted); }
        bool operator<(const Surface& other) const { return key() < other.key(); }
    };
    struct Stack;

    void addLayer(Stack& stack, const ModelPart& part, const ModelPart::Layer& layer, const glm::uvec3& places);
    void addTextureLayer(Stack& stack, const ModelPart::Texture& texture, bool multiplies);
    void warnOfLayers();
    const ImagePtr& imageOf(const ModelPart::Texture& texture);
    Index materialOf(const Surface& surface);

    ZipFile& m_zip;
    Imported& m_imported;
    std::map<Surface, Index> m_materials;
    std::map<const ModelPart::Texture*, ImagePtr> m_images;
    std::map<std::pair<const ModelPart::Texture*, std::optional<QRgb>>, Index> m_embedded;
};

} // namespace facetry
