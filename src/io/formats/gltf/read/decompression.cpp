#include "io/formats/gltf/read/decompression.h"

#include "base/json_paths.h"
#include "io/formats/gltf/number_types.h"
#include "io/formats/gltf/read/meshopt_codec.h"
#include "io/support/files.h"

#include <draco/compression/decode.h>
#include <glm/gtc/type_precision.hpp>
#include <meshoptimizer.h>

#include <span>

namespace facetry {
namespace {

constexpr QStringView DracoExtension = u"KHR_draco_mesh_compression";
constexpr std::array<QStringView, 2> MeshoptExtensions{u"EXT_meshopt_compression", u"KHR_meshopt_compression"};

bool isCompression(const QString& extension) {
    return extension == DracoExtension || std::ranges::count(MeshoptExtensions, extension) > 0;
}

[[noreturn]] void failDecoding(QStringView extension, const GltfObject& object) {
    throw Error(
        Text::tr("The %1 data of %2 is damaged, or of a version that cannot be read.").arg(extension, object.place()));
}

std::span<std::uint8_t> elementsOf(QByteArray& bytes) {
    return {reinterpret_cast<std::uint8_t*>(bytes.data()), static_cast<size_t>(bytes.size())};
}

/// The library estimates a square root for these, so its last digit differs from one processor to another.
void unfoldByteOctahedra(QByteArray& bytes) {
    for (glm::i8vec4& stored : std::span(reinterpret_cast<glm::i8vec4*>(bytes.data()), bytes.size() / 4)) {
        const glm::vec2 across(stored);
        const float height = static_cast<float>(stored.z) - std::abs(across.x) - std::abs(across.y);
        const glm::vec2 side(std::copysign(1.0F, across.x), std::copysign(1.0F, across.y));
        const glm::vec3 direction(across + side * std::min(height, 0.0F), height);
        const float scale = 127 / std::max(glm::length(direction), 1.0F);
        stored = glm::i8vec4(glm::roundEven(direction * scale), stored.w);
    }
}

/// The library asserts what its arguments must be, so they are checked here. False if they are wrong.
bool unfilter(const QString& filter, QByteArray& bytes, size_t count, size_t stride) {
    if (filter == "OCTAHEDRAL" && stride == 4) {
        unfoldByteOctahedra(bytes);
    } else if (filter == "OCTAHEDRAL" && stride == 8) {
        meshopt_decodeFilterOct(bytes.data(), count, stride);
    } else if (filter == "QUATERNION" && stride == 8) {
        meshopt_decodeFilterQuat(bytes.data(), count, stride);
    } else if (filter == "EXPONENTIAL" && stride % 4 == 0) {
        meshopt_decodeFilterExp(bytes.data(), count, stride);
    } else if (filter == "COLOR" && (stride == 4 || stride == 8)) {
        decodeColorFilter(elementsOf(bytes), stride);
    } else {
        return filter == "NONE";
    }
    return true;
}

QByteArray decodeMeshopt(GltfFile& file, const GltfObject& object, QStringView extension) {
    constexpr size_t WidestVertex = 256;
    constexpr size_t BestRatio = 1024;
    const std::string_view packed = file.range(object);
    const auto* const data = reinterpret_cast<const unsigned char*>(packed.data());
    const size_t count = object.size(u"count");
    const size_t stride = object.size(u"byteStride");
    if (stride == 0 || stride > WidestVertex || count * stride > BestRatio * packed.size()) {
        failDecoding(extension, object);
    }
    QByteArray bytes(static_cast<qsizetype>(count * stride), '\0');
    const QString mode = object[u"mode"].toString();
    const bool indexSize = stride == 2 || stride == 4;
    int status = -1;
    if (mode == "ATTRIBUTES" && stride % 4 == 0 && !packed.empty() && *data == VertexCodec1) {
        status = decodeVertexCodec1({data, packed.size()}, stride, elementsOf(bytes)) ? 0 : -1;
    } else if (mode == "ATTRIBUTES" && stride % 4 == 0) {
        status = meshopt_decodeVertexBuffer(bytes.data(), count, stride, data, packed.size());
    } else if (mode == "TRIANGLES" && indexSize && count % 3 == 0) {
        status = meshopt_decodeIndexBuffer(bytes.data(), count, stride, data, packed.size());
    } else if (mode == "INDICES" && indexSize) {
        status = meshopt_decodeIndexSequence(bytes.data(), count, stride, data, packed.size());
    }
    if (status != 0 || !unfilter(object[u"filter"].toString("NONE"), bytes, count, stride)) {
        failDecoding(extension, object);
    }
    return bytes;
}

class DracoUnpacker {
public:
    explicit DracoUnpacker(GltfFile& file) : m_file(file), m_accessors(file.list(u"accessors")) {}

    const QJsonArray& accessors() const { return m_accessors; }

    /// Points the primitive's accessors at plain data.
    void unpack(QJsonObject& primitive, qsizetype meshIndex) {
        const QString path = "extensions/" + DracoExtension.toString();
        if (!valueAt(primitive, path).isObject()) {
            return;
        }
        GltfObject packed(valueAt(primitive, path), "meshes", meshIndex);
        const std::string_view bytes = m_file.view(packed.takeRequiredIndex(u"bufferView", m_file.viewCount())).bytes;
        draco::DecoderBuffer buffer;
        buffer.Init(bytes.data(), bytes.size());
        auto decoded = draco::Decoder().DecodePointCloudFromBuffer(&buffer);
        if (!decoded.ok()) {
            failDecoding(DracoExtension, packed);
        }
        const draco::PointCloud& cloud = *decoded.value();
        const QJsonObject ids = packed[u"attributes"].toObject();
        QJsonObject attributes = primitive.value(u"attributes").toObject();
        for (auto id = ids.begin(); id != ids.end(); ++id) {
            const draco::PointAttribute* const values =
                cloud.GetAttributeByUniqueId(static_cast<std::uint32_t>(id.value().toInt(-1)));
            if (values == nullptr || !typeOf(*values)) {
                failDecoding(DracoExtension, packed);
            }
            const Index accessor = packed.toIndex(attributes.value(id.key()), id.key(), m_accessors.size());
            attributes[id.key()] = storeAttribute(accessor, *values, cloud.num_points());
        }
        primitive[u"attributes"] = attributes;
        if (const auto* const mesh = dynamic_cast<const draco::Mesh*>(&cloud);
            mesh != nullptr && mesh->num_faces() > 0) {
            primitive[u"indices"] = storeFaces(primitive.value(u"indices").toInt(-1), *mesh);
            // Draco gives separate triangles, whatever was packed.
            if (primitive.contains(u"mode")) {
                primitive[u"mode"] = 4;
            }
        }
        setValueAt(primitive, path, QJsonValue::Undefined);
    }

private:
    static std::optional<NumberType> typeOf(const draco::PointAttribute& values) {
        constexpr std::array Types{draco::DT_INT8,   draco::DT_UINT8,  draco::DT_INT16,
                                   draco::DT_UINT16, draco::DT_UINT32, draco::DT_FLOAT32};
        const auto found = std::ranges::find(Types, values.data_type());
        return found != Types.end() ? std::optional(static_cast<NumberType>(found - Types.begin())) : std::nullopt;
    }

    /// The file's accessor serves, unless it has data already: two primitives may name the same one.
    qint64 store(qsizetype index, const QByteArray& bytes, NumberType type, size_t count) {
        const bool listed = index >= 0 && index < m_accessors.size();
        QJsonObject accessor = listed ? m_accessors.at(index).toObject() : QJsonObject{{"type", "SCALAR"}};
        const bool free = listed && !accessor.contains(u"bufferView");
        accessor[u"bufferView"] = qint64{m_file.addView(bytes)};
        accessor[u"byteOffset"] = 0;
        accessor[u"componentType"] = ComponentCodes.at(static_cast<size_t>(type));
        accessor[u"count"] = static_cast<qint64>(count);
        if (free) {
            m_accessors[index] = accessor;
            return index;
        }
        m_accessors << accessor;
        return m_accessors.size() - 1;
    }

    qint64 storeAttribute(Index accessor, const draco::PointAttribute& values, Index count) {
        QByteArray bytes(values.byte_stride() * count, '\0');
        for (Index point = 0; point < count; ++point) {
            values.GetMappedValue(draco::PointIndex(point), bytes.data() + values.byte_stride() * point);
        }
        return store(accessor, bytes, typeOf(values).value_or(NumberType::Float), count);
    }

    qint64 storeFaces(qsizetype accessor, const draco::Mesh& mesh) {
        std::vector<Index> indices;
        for (Index face = 0; face < mesh.num_faces(); ++face) {
            for (const draco::PointIndex& point : mesh.face(draco::FaceIndex(face))) {
                indices.push_back(point.value());
            }
        }
        const std::string_view bytes(reinterpret_cast<const char*>(indices.data()), indices.size() * sizeof(Index));
        return store(accessor, bytesOf(bytes), NumberType::UInt32, indices.size());
    }

    GltfFile& m_file;
    QJsonArray m_accessors;
};

} // namespace

bool isCompressed(const GltfFile& file) {
    return std::ranges::any_of(file.extensions(), isCompression);
}

void decompress(GltfFile& file) {
    const QJsonArray views = file.list(u"bufferViews");
    for (Index view = 0; view < views.size(); ++view) {
        for (const QStringView extension : MeshoptExtensions) {
            if (const QJsonValue packed = views.at(view)[u"extensions"][extension]; packed.isObject()) {
                file.setDecodedView(view, decodeMeshopt(file, {packed, "bufferViews", view}, extension));
            }
        }
    }

    DracoUnpacker draco(file);
    QJsonArray meshes = file.list(u"meshes");
    for (qsizetype index = 0; index < meshes.size(); ++index) {
        QJsonObject mesh = meshes.at(index).toObject();
        QJsonArray primitives;
        for (const auto& entry : mesh.value(u"primitives").toArray()) {
            QJsonObject primitive = entry.toObject();
            draco.unpack(primitive, index);
            primitives << primitive;
        }
        mesh[u"primitives"] = primitives;
        meshes[index] = mesh;
    }

    QJsonObject root = file.root();
    root[u"meshes"] = meshes;
    root[u"accessors"] = draco.accessors();
    unlistExtensions(root, isCompression);
    file.setRoot(root);
}

} // namespace facetry
