#include "io/gltf/gltf_writer.h"

#include "geometry/transform.h"
#include "io/export_scene.h"
#include "io/images/images.h"
#include "scene/errors.h"
#include "scene/pbr.h"

#include <QJsonArray>

#include <glm/gtc/quaternion.hpp>
#include <tiny_gltf.h>

#include <ostream>

namespace facetry {
namespace {

tinygltf::Value toValue(const QJsonValue& json) {
    if (json.isObject()) {
        tinygltf::Value::Object object;
        const QJsonObject source = json.toObject();
        for (auto entry = source.begin(); entry != source.end(); ++entry) {
            object[entry.key().toStdString()] = toValue(entry.value());
        }
        return tinygltf::Value(std::move(object));
    }
    if (json.isArray()) {
        tinygltf::Value::Array array;
        for (const auto& item : json.toArray()) {
            array.push_back(toValue(item));
        }
        return tinygltf::Value(std::move(array));
    }
    if (json.isDouble()) {
        return json.toInt() == json.toDouble() ? tinygltf::Value(json.toInt()) : tinygltf::Value(json.toDouble());
    }
    return json.isBool() ? tinygltf::Value(json.toBool()) : tinygltf::Value(json.toString().toStdString());
}

int gltfWrap(Wrap wrap) {
    constexpr std::array Wraps{TINYGLTF_TEXTURE_WRAP_REPEAT, TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE,
                               TINYGLTF_TEXTURE_WRAP_MIRRORED_REPEAT};
    return Wraps[static_cast<size_t>(wrap)];
}

/// Write errors stay in the device, where OutputFiles finds them.
class DeviceBuffer : public std::streambuf {
public:
    explicit DeviceBuffer(QIODevice& device) : m_device(device) {}

protected:
    std::streamsize xsputn(const char* data, std::streamsize size) override { return m_device.write(data, size); }
    int_type overflow(int_type character) override {
        return m_device.putChar(traits_type::to_char_type(character)) ? character : traits_type::eof();
    }

private:
    QIODevice& m_device;
};

} // namespace

GltfWriter::GltfWriter(const Scene& scene) : m_model(std::make_unique<tinygltf::Model>()) {
    m_model->asset.generator = "Facetry";
    UniqueNames names;
    for (const Material& material : scene.materials) {
        addMaterial(material, names.take(material.name, "Material"));
    }
    for (const SceneMesh& entry : scene.meshes) {
        addMesh(scene, entry);
    }
    addNodes(withoutShear(scene));
}

GltfWriter::~GltfWriter() = default;

int GltfWriter::addView(std::span<const std::byte> bytes, int target) {
    m_model->buffers.resize(1);
    std::vector<unsigned char>& data = m_model->buffers[0].data;
    tinygltf::BufferView& view = m_model->bufferViews.emplace_back();
    view.buffer = 0;
    view.byteOffset = data.size();
    view.byteLength = bytes.size();
    view.target = target;
    constexpr size_t GlbLimit = 4'000'000'000;
    if (data.size() + bytes.size() > GlbLimit) {
        throw Error(Text::tr("The scene is larger than the 4 GB that a glTF file can hold."));
    }
    data.resize(data.size() + (bytes.size() + 3) / 4 * 4);
    std::memcpy(&data[view.byteOffset], bytes.data(), bytes.size());
    return static_cast<int>(m_model->bufferViews.size()) - 1;
}

template <typename T> int GltfWriter::addArray(std::span<const T> values, int target) {
    tinygltf::Accessor accessor;
    accessor.bufferView = addView(std::as_bytes(values), target);
    accessor.count = values.size();
    accessor.componentType =
        std::is_same_v<T, Index> ? TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT : TINYGLTF_COMPONENT_TYPE_FLOAT;
    accessor.type = sizeof(T) == 4 ? TINYGLTF_TYPE_SCALAR : static_cast<int>(sizeof(T) / 4);
    m_model->accessors.push_back(accessor);
    return static_cast<int>(m_model->accessors.size()) - 1;
}

int GltfWriter::addAccessor(std::span<const Index> values) {
    return addArray(values, 0);
}

int GltfWriter::addAccessor(std::span<const float> values) {
    return addArray(values, 0);
}

int GltfWriter::addImage(const ImagePtr& image) {
    const auto [entry, added] = m_images.try_emplace(image, static_cast<int>(m_model->images.size()));
    if (added) {
        const QByteArray file = encodeImage(*image);
        tinygltf::Image& out = m_model->images.emplace_back();
        out.name = imageStem(*image).toStdString();
        out.mimeType = isJpeg(file) ? "image/jpeg" : "image/png";
        out.bufferView = addView(std::as_bytes(std::span(file.constData(), static_cast<size_t>(file.size()))), 0);
    }
    return entry->second;
}

void GltfWriter::useExtension(const std::string& name) {
    if (std::ranges::count(m_model->extensionsUsed, name) == 0) {
        m_model->extensionsUsed.push_back(name);
    }
}

template <typename Info> void GltfWriter::setTexture(Info& info, const Texture& texture) {
    if (!texture.usable()) {
        return;
    }
    const Sampling& sampling = texture.sampling;
    tinygltf::Sampler sampler;
    sampler.wrapS = gltfWrap(sampling.wrapU);
    sampler.wrapT = gltfWrap(sampling.wrapV);
    const bool smooth = sampling.filter == Filter::Smooth;
    sampler.magFilter = smooth ? TINYGLTF_TEXTURE_FILTER_LINEAR : TINYGLTF_TEXTURE_FILTER_NEAREST;
    sampler.minFilter =
        smooth ? TINYGLTF_TEXTURE_FILTER_LINEAR_MIPMAP_LINEAR : TINYGLTF_TEXTURE_FILTER_NEAREST_MIPMAP_LINEAR;
    const auto indexIn = [](auto& items, const auto& item) {
        const auto at = std::find(items.begin(), items.end(), item) - items.begin();
        if (at == std::ssize(items)) {
            items.push_back(item);
        }
        return static_cast<int>(at);
    };
    tinygltf::Texture out;
    out.source = addImage(texture.image);
    out.sampler = indexIn(m_model->samplers, sampler);
    info.index = indexIn(m_model->textures, out);
    info.texCoord = sampling.uvSet;
    if (sampling.transforms()) {
        useExtension("KHR_texture_transform");
        info.extensions["KHR_texture_transform"] =
            toValue(QJsonObject{{"offset", QJsonArray{sampling.offset.x, sampling.offset.y}},
                                {"scale", QJsonArray{sampling.scale.x, sampling.scale.y}},
                                {"rotation", sampling.rotation}});
    }
}

void GltfWriter::addMaterial(const Material& material, const QString& name) {
    tinygltf::Material out;
    out.name = name.toStdString();
    // Facetry lights both sides of a face, so engines should draw both.
    out.doubleSided = true;
    out.extras =
        toValue(QJsonObject{{"facetry", QJsonObject{{"specular", material.specular}, {"gloss", material.gloss}}}});
    const glm::vec3 color = glm::min(srgbToLinear(material.color), 1.0F);
    const glm::vec3 emissive = glm::min(srgbToLinear(material.emissive), 1.0F);
    out.emissiveFactor = {emissive.r, emissive.g, emissive.b};
    if (material.alphaMode == AlphaMode::Mask) {
        out.alphaMode = "MASK";
        out.alphaCutoff = material.alphaCutoff;
    } else if (material.translucent()) {
        out.alphaMode = "BLEND";
    }
    if (material.mode == Mode::Unlit) {
        useExtension("KHR_materials_unlit");
        out.extensions["KHR_materials_unlit"] = tinygltf::Value(tinygltf::Value::Object());
    }
    tinygltf::PbrMetallicRoughness& surface = out.pbrMetallicRoughness;
    surface.baseColorFactor = {color.r, color.g, color.b, material.opacity};
    surface.metallicFactor = 0;
    surface.roughnessFactor = pbr::roughnessOf(material.gloss, material.specular);
    setTexture(surface.baseColorTexture, material.map(MapKind::Diffuse));
    setTexture(out.emissiveTexture, material.map(MapKind::Emissive));
    if (const Texture& gloss = material.map(MapKind::Gloss); gloss.usable()) {
        ImagePtr& roughness = m_roughnessMaps[{gloss.image, material.specular}];
        if (!roughness) {
            roughness = mapPixels(*gloss.image, [&](const glm::vec4& pixel, int, int) {
                return glm::u8vec4(255, toByte(pbr::roughnessOf(pbr::glossOfMap(pixel.r / 255), material.specular)), 0,
                                   255);
            });
        }
        surface.roughnessFactor = 1;
        setTexture(surface.metallicRoughnessTexture, {roughness, gloss.sampling});
    }
    m_model->materials.push_back(out);
}

void GltfWriter::addMesh(const Scene& scene, const SceneMesh& entry) {
    const Mesh& mesh = entry.mesh();
    tinygltf::Primitive primitive;
    const auto addAttribute = [&](const std::string& name, const auto& values) {
        if (!values.empty()) {
            primitive.attributes[name] = addArray(std::span(values), TINYGLTF_TARGET_ARRAY_BUFFER);
        }
    };
    addAttribute("POSITION", mesh.positions);
    const Box& bounds = entry.geometry->bounds();
    m_model->accessors.back().minValues = {bounds.min.x, bounds.min.y, bounds.min.z};
    m_model->accessors.back().maxValues = {bounds.max.x, bounds.max.y, bounds.max.z};
    addAttribute("NORMAL", mesh.normals);
    addAttribute("COLOR_0", mesh.colors);
    // glTF requires the UV set that a texture names.
    const size_t sets = std::max(mesh.uvSets.size(), uvSetsNeeded(scene, entry));
    const std::vector<glm::vec2> zeros(sets > mesh.uvSets.size() ? mesh.vertexCount() : 0, glm::vec2(0));
    for (size_t set = 0; set < sets; ++set) {
        addAttribute("TEXCOORD_" + std::to_string(set), set < mesh.uvSets.size() ? mesh.uvSets[set] : zeros);
    }
    tinygltf::Mesh& out = m_model->meshes.emplace_back();
    out.name = entry.name.toStdString();
    for (const Part& part : mesh.parts) {
        constexpr std::array Modes{TINYGLTF_MODE_POINTS, TINYGLTF_MODE_LINE, TINYGLTF_MODE_TRIANGLES};
        primitive.mode = Modes[static_cast<size_t>(part.primitive) - 1];
        primitive.material = static_cast<int>(entry.materialOf(part));
        primitive.indices = addArray(mesh.indices(part), TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER);
        out.primitives.push_back(primitive);
    }
}

void GltfWriter::addNodes(const Scene& scene) {
    m_model->defaultScene = 0;
    m_model->scenes.emplace_back().name = "Scene";
    for (const Node& node : scene.nodes) {
        (node.parent == NoIndex ? m_model->scenes[0].nodes : m_model->nodes[node.parent].children)
            .push_back(static_cast<int>(m_model->nodes.size()));
        tinygltf::Node& out = m_model->nodes.emplace_back();
        // tinygltf would write a node with no property as null.
        out.name = node.name.isEmpty() ? "Node" : node.name.toStdString();
        out.mesh = node.mesh == NoIndex ? -1 : static_cast<int>(node.mesh);
        if (node.transform != glm::dmat4(1)) {
            const Pose pose = Pose::of(node.transform);
            const glm::dquat turn = glm::normalize(glm::dquat(glm::radians(pose.rotation)));
            out.translation = {pose.position.x, pose.position.y, pose.position.z};
            out.rotation = {turn.x, turn.y, turn.z, turn.w};
            out.scale = {pose.scale.x, pose.scale.y, pose.scale.z};
        }
    }
}

void GltfWriter::setExtras(const QJsonObject& extras) {
    m_model->extras = toValue(extras);
}

void GltfWriter::write(QIODevice& device, bool binary) const {
    DeviceBuffer buffer(device);
    std::ostream stream(&buffer);
    tinygltf::TinyGLTF().WriteGltfSceneToStream(m_model.get(), stream, !binary, binary);
}

} // namespace facetry
