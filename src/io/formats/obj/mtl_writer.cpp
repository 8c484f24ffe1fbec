#include "io/export/export_files.h"
#include "io/formats/obj/obj_format.h"
#include "io/images/map_converter.h"
#include "io/support/flat_output.h"
#include "scene/material/pbr.h"

#include <QBuffer>

namespace facetry {
namespace {

/// Each material has both the classic statements and those of the PBR extension, since readers know one or the other.
class MtlWriter {
public:
    MtlWriter(FlatOutput& out, ExportFiles& files) : m_out(out), m_files(files) {}

    void write(const Material& material) {
        const bool phong = material.model == MaterialModel::Phong;
        // Under a metal and roughness map, the material's own specular is only a factor.
        const float specular = material.map(MapKind::MetalRoughness).usable()
                                   ? pbr::specularOf(material.roughness, material.metallic)
                                   : material.specular;
        m_out << "newmtl " << material.name << "\nKd" << material.color << "\nKs" << glm::vec3(specular) << "\nKe"
              << material.emissive << "\nNs " << material.gloss << "\nd " << material.opacity
              << (material.mode == Mode::Unlit ? "\nillum 0\n" : "\nillum 2\n");
        for (const MapInfo& map : AllMaps) {
            if (map.isPhong() && map.kind != MapKind::Gloss) {
                writeMap(map.mtlKeyword, material.map(map.kind),
                         map.kind == MapKind::Normal ? material.factors.normalScale : 1);
            }
        }
        if (material.alphaMode != AlphaMode::Opaque) {
            writeMap("map_d", material.map(MapKind::Diffuse));
        }
        if (phong) {
            writeRoughnessOfGloss(material);
        } else {
            writeMetalRoughness(material);
        }
        m_out << "\n";
    }

private:
    /// Without `Pm`, Facetry reads this back as Phong.
    void writeRoughnessOfGloss(const Material& material) {
        m_out << "Pr " << pbr::roughnessOf(material.gloss, material.specular) << "\n";
        if (const Texture& gloss = material.map(MapKind::Gloss); gloss.usable()) {
            // Blender and Godot take `map_Ns` for a roughness map, and pass over it in small letters.
            writeMap("map_ns", gloss);
            writeChannel("map_Pr", m_converter.roughnessMap(gloss, material.specular), 1, 1, "_roughness");
        }
    }

    void writeMetalRoughness(const Material& material) {
        m_out << "Pr " << material.roughness << "\nPm " << material.metallic << "\n";
        if (const Factors& factors = material.factors; factors.clearcoat > 0) {
            m_out << "Pc " << factors.clearcoat << "\nPcr " << factors.clearcoatRoughness << "\n";
        }
        const Texture& packed = material.map(MapKind::MetalRoughness);
        writeChannel("map_Pr", packed, 1, material.roughness, "_roughness");
        if (material.metallic > 0) {
            writeChannel("map_Pm", packed, 2, material.metallic, "_metal");
        }
    }

    void writeChannel(const char* keyword, const Texture& packed, int channel, float factor, const QString& suffix) {
        if (packed.usable()) {
            writeMap(keyword, m_converter.greyMap(packed, channel, factor, suffix));
        }
    }

    void writeMap(const char* keyword, const Texture& texture, float bumpScale = 1) {
        if (!texture.usable()) {
            return;
        }
        m_out << keyword;
        if (texture.sampling.wrapU == Wrap::Clamp && texture.sampling.wrapV == Wrap::Clamp) {
            m_out << " -clamp on";
        }
        if (bumpScale != 1) {
            m_out << " -bm " << bumpScale;
        }
        m_out << " " << m_files.addTexture(texture.image) << "\n";
    }

    FlatOutput& m_out;
    ExportFiles& m_files;
    MapConverter m_converter;
};

} // namespace

QByteArray writeMtl(const Scene& scene, ExportFiles& files) {
    QBuffer device;
    device.open(QIODevice::WriteOnly);
    Progress progress;
    FlatOutput out(device, progress);
    MtlWriter writer(out, files);
    for (const Material& material : scene.materials) {
        writer.write(material);
    }
    out.flush();
    return device.data();
}

} // namespace facetry
