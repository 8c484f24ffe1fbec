#include "io/formats/3mf/triangle_properties.h"

#include "io/images/images.h"

namespace facetry {
namespace {

using GroupKind = ModelPart::Group::Kind;

/// `under` is linear, and `color` is sRGB.
glm::vec4 layered(const glm::vec4& under, const glm::vec4& color, bool multiplies) {
    const glm::vec4 over(srgbToLinear(glm::vec3(color)), color.a);
    return multiplies ? under * over : glm::mix(under, glm::vec4(glm::vec3(over), 1), over.a);
}

QByteArray onBackdrop(const Image& image, QRgb backdrop) {
    const glm::vec4 under(srgbToLinear(rgb(backdrop)), 1);
    return encodeImage(*mapPixels(image, [&](const glm::u8vec4& pixel, int /*x*/, int /*y*/) {
        return pixel.a == 255 ? pixel
                              : toBytes({linearToSrgb(glm::vec3(layered(under, glm::vec4(pixel) / 255.0F, false))), 1});
    }));
}

} // namespace

/// The layers of one triangle so far, as a colour at each corner times a texture.
struct TriangleProperties::Stack {
    std::array<glm::vec4, 3> colors{glm::vec4(1), glm::vec4(1), glm::vec4(1)};
    std::optional<std::array<glm::vec2, 3>> uvs;
    Surface surface;
    bool empty = true;
};

std::optional<TriangleLook> TriangleProperties::lookOf(const ModelPart& part, const ModelPart::Triangle& triangle) {
    const auto found = part.groups.find(triangle.group);
    if (found == part.groups.end()) {
        return std::nullopt;
    }
    const ModelPart::Group& group = found->second;
    Stack stack;
    if (group.kind != GroupKind::Layers) {
        addLayer(stack, part, {triangle.group, true}, triangle.properties);
    } else if (glm::all(glm::lessThan(triangle.properties, glm::uvec3(countOf(group.selections))))) {
        for (size_t at = 0; at < group.layers.size(); ++at) {
            const auto placeAt = [&](int corner) {
                const std::vector<Index>& places = group.selections[triangle.properties[corner]];
                return at < places.size() ? places[at] : 0;
            };
            addLayer(stack, part, {group.layers[at].group, stack.empty || group.layers[at].multiplies},
                     {placeAt(0), placeAt(1), placeAt(2)});
        }
    }
    if (stack.empty) {
        return std::nullopt;
    }
    return TriangleLook{materialOf(stack.surface), stack.surface.tinted ? std::optional(stack.colors) : std::nullopt,
                        stack.uvs};
}

void TriangleProperties::addLayer(Stack& stack, const ModelPart& part, const ModelPart::Layer& layer,
                                  const glm::uvec3& places) {
    const auto found = part.groups.find(layer.group);
    if (found == part.groups.end() || !glm::all(glm::lessThan(places, glm::uvec3(countOf(found->second.values))))) {
        return;
    }
    const ModelPart::Group& group = found->second;
    const std::array values{group.values[places.x], group.values[places.y], group.values[places.z]};
    if (group.kind == GroupKind::Materials) {
        stack = {.surface = {&group, places.x}};
        stack.colors.fill({srgbToLinear(glm::vec3(values[0])), 1});
    } else if (group.kind == GroupKind::Uvs) {
        stack.uvs = {values[0], values[1], values[2]};
        if (const auto texture = part.textures.find(group.texture); texture != part.textures.end()) {
            addTextureLayer(stack, texture->second, layer.multiplies);
        }
    } else if (stack.surface.texture != nullptr && !layer.multiplies && values[0].a < 1) {
        // A colour cannot half cover a texture.
        if (values[0].a > 0) {
            warnOfLayers();
        }
    } else {
        stack.surface.texture = layer.multiplies ? stack.surface.texture : nullptr;
        stack.surface.tinted = true;
        for (size_t corner = 0; corner < 3; ++corner) {
            stack.colors[corner] = layered(stack.colors[corner], values[corner], layer.multiplies);
        }
    }
    stack.empty = false;
}

void TriangleProperties::addTextureLayer(Stack& stack, const ModelPart::Texture& texture, bool multiplies) {
    // Each backdrop costs a copy of the image.
    constexpr size_t MostImages = 64;
    Surface& surface = stack.surface;
    const bool showsThrough = !multiplies && imageOf(texture)->mayHaveAlpha();
    const bool plainBelow = stack.colors[0] == stack.colors[1] && stack.colors[0] == stack.colors[2];
    if (surface.texture != nullptr && (multiplies || showsThrough)) {
        warnOfLayers();
    }
    surface.texture = &texture;
    surface.backdrop.reset();
    surface.tinted = multiplies && !stack.empty;
    if (showsThrough) {
        const glm::u8vec4 below = toBytes({linearToSrgb(glm::vec3(stack.colors[0])), 1});
        surface.backdrop = qRgb(below.r, below.g, below.b);
        if (!plainBelow || (m_embedded.size() >= MostImages && !m_embedded.contains({&texture, surface.backdrop}))) {
            warnOfLayers();
            surface.backdrop = qRgb(255, 255, 255);
        }
    }
    if (!multiplies) {
        stack.colors.fill(glm::vec4(1));
    }
}

void TriangleProperties::warnOfLayers() {
    const QString warning = warningOfUnevaluated("multiproperties");
    if (!m_imported.warnings.contains(warning)) {
        m_imported.warnings << warning;
    }
}

const ImagePtr& TriangleProperties::imageOf(const ModelPart::Texture& texture) {
    ImagePtr& image = m_images[&texture];
    if (!image) {
        image = openImage(texture.path, m_zip.read(texture.path));
    }
    return image;
}

Index TriangleProperties::materialOf(const Surface& surface) {
    const auto [entry, added] = m_materials.try_emplace(surface, countOf(m_imported.scene.materials));
    if (!added) {
        return entry->second;
    }
    Material& material = m_imported.scene.materials.emplace_back(defaultMaterial(true));
    if (surface.materials != nullptr) {
        const glm::vec4 base = surface.materials->values[surface.base];
        material.name = surface.materials->names[surface.base];
        if (surface.texture == nullptr && !surface.tinted) {
            material.color = base;
            material.opacity = base.a > 0 ? base.a : 1;
        }
    }
    if (const ModelPart::Texture* const texture = surface.texture) {
        std::vector<QByteArray>& files = m_imported.embeddedImages;
        const auto [file, isNew] = m_embedded.try_emplace({texture, surface.backdrop}, countOf(files));
        if (isNew) {
            const bool covers = surface.backdrop && !imageOf(*texture)->pixels().isNull();
            files.push_back(covers ? onBackdrop(*imageOf(*texture), *surface.backdrop) : m_zip.read(texture->path));
        }
        m_imported.textures.push_back(
            {entry->second, TextureRole::Diffuse, texture->path.toUtf8(), texture->sampling, file->second});
    }
    return entry->second;
}

} // namespace facetry
