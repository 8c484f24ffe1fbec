#include "io/formats/amf/amf_materials.h"

#include "io/images/images.h"
#include "io/import/linear_materials.h"
#include "io/support/scanner.h"

namespace facetry {
namespace {

/// AMF keeps each channel as an image of its own, in raw bytes.
QImage channelImage(const AmfDocument& document, pugi::xml_node texture) {
    const QByteArray bytes = QByteArray::fromBase64(texture.child_value());
    const int width = texture.attribute("width").as_int();
    const int height = texture.attribute("height").as_int(1);
    if (width <= 0 || height <= 0 || qint64{width} * height > bytes.size()) {
        document.fail(texture.offset_debug(), Text::tr("It is damaged or cut off."));
    }
    return QImage(reinterpret_cast<const uchar*>(bytes.constData()), width, height, width, QImage::Format_Grayscale8)
        .copy();
}

} // namespace

/// Any value may be a formula of the position.
std::optional<float> AmfMaterials::constantIn(pugi::xml_node element) {
    if (const std::optional<double> value = element.empty() ? 0 : parseNumber(element.child_value())) {
        return clampedTo(*value, {0, 1e6});
    }
    if (const QString warning = Text::tr("Colours that are given as formulas were skipped.");
        !m_imported.warnings.contains(warning)) {
        m_imported.warnings << warning;
    }
    return std::nullopt;
}

std::optional<glm::vec4> AmfMaterials::colorOf(pugi::xml_node element) {
    const pugi::xml_node stated = element.child(element.child("color").empty() ? "colour" : "color");
    if (stated.empty()) {
        return std::nullopt;
    }
    glm::vec4 color(0);
    for (int channel = 0; channel < 4; ++channel) {
        const std::optional<float> value = constantIn(stated.child(std::array{"r", "g", "b", "a"}.at(channel)));
        if (!value) {
            return std::nullopt;
        }
        color[channel] = saturate(*value);
    }
    // The standard means transparency, and most programs opacity. Nobody means a model to be invisible.
    color.a = color.a > 0 ? color.a : 1;
    return color;
}

std::optional<glm::vec4> AmfMaterials::mixtureOf(pugi::xml_node material) {
    glm::vec4 sum(0);
    float total = 0;
    for (const pugi::xml_node ingredient : material.children("composite")) {
        if (const auto color = colorOf(m_document.find("material", ingredient.attribute("materialid")))) {
            const float share = constantIn(ingredient).value_or(1);
            sum += share * *color;
            total += share;
        }
    }
    return total > 0 ? std::optional(sum / total) : std::nullopt;
}

std::optional<glm::vec4> AmfMaterials::colorOfVolume(pugi::xml_node volume, const std::optional<glm::vec4>& ofObject) {
    if (const std::optional<glm::vec4> own = colorOf(volume); own || ofObject) {
        return own ? own : ofObject;
    }
    const pugi::xml_node material = m_document.find("material", volume.attribute("materialid"));
    const auto [entry, added] = m_materialColors.try_emplace(material);
    if (added) {
        const std::optional<glm::vec4> own = colorOf(material);
        entry->second = own ? own : mixtureOf(material);
    }
    return entry->second;
}

Index AmfMaterials::plain(pugi::xml_node volume, const std::optional<glm::vec4>& color) {
    const pugi::xml_node stated = m_document.find("material", volume.attribute("materialid"));
    const auto key = color ? std::optional(std::array{color->r, color->g, color->b, color->a}) : std::nullopt;
    const auto [entry, added] = m_plain.try_emplace({stated, key}, NoIndex);
    if (added) {
        entry->second = m_imported.addDefaultMaterial(false);
        Material& material = m_imported.scene.materials.back();
        material.name = amfMetadata(stated, "name");
        material.color = color ? glm::vec3(*color) : material.color;
        material.opacity = color ? color->a : 1;
    }
    return entry->second;
}

Index AmfMaterials::white(bool translucent, pugi::xml_node textureMap) {
    const auto texture = [&](const char* id) { return m_document.find("texture", textureMap.attribute(id)); };
    const std::array channels{texture("rtexid"), texture("gtexid"), texture("btexid"), texture("atexid")};
    const auto [entry, added] = m_white.try_emplace({translucent, channels}, NoIndex);
    if (added) {
        entry->second = m_imported.addDefaultMaterial(true);
        m_imported.scene.materials.back().alphaMode =
            translucent || !channels[3].empty() ? AlphaMode::Blend : AlphaMode::Opaque;
        addTexture(entry->second, channels);
    }
    return entry->second;
}

void AmfMaterials::addTexture(Index material, const std::array<pugi::xml_node, 4>& channels) {
    QImage pixels;
    Sampling sampling;
    for (int channel = 0; channel < 4; ++channel) {
        const pugi::xml_node texture = channels.at(channel);
        if (texture.empty()) {
            continue;
        }
        QImage levels = channelImage(m_document, texture);
        if (pixels.isNull()) {
            pixels = QImage(levels.size(), QImage::Format_RGBA8888);
            pixels.fill(Qt::black);
            sampling.wrapU = sampling.wrapV = texture.attribute("tiled").as_bool() ? Wrap::Repeat : Wrap::Clamp;
        }
        levels = levels.scaled(pixels.size());
        for (int y = 0; y < pixels.height(); ++y) {
            uchar* const row = pixels.scanLine(y);
            for (int x = 0; x < pixels.width(); ++x) {
                row[x * 4 + channel] = levels.constScanLine(y)[x];
            }
        }
    }
    if (!pixels.isNull()) {
        std::vector<QByteArray>& files = m_imported.embeddedImages;
        m_imported.textures.push_back({material, TextureRole::Diffuse, "texture " + QByteArray::number(countOf(files)),
                                       sampling, countOf(files)});
        files.push_back(encodeImage(*Image::ofPixels({}, pixels)));
    }
}

} // namespace facetry
