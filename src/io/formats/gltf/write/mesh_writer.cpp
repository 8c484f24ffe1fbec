#include "io/formats/gltf/write/mesh_writer.h"

#include "io/formats/gltf/gltf_object.h"
#include "io/formats/gltf/topology.h"
#include "scene/model/measure.h"

namespace facetry {
namespace {

NumberFormat usualFormat(const AttributeKey& key) {
    // A morph target does not turn a tangent's handedness.
    const bool shortened = key.meaning == Meaning::Tangent && key.target != NoIndex;
    return {key.meaning == Meaning::Joints ? NumberType::UInt16 : NumberType::Float, shortened ? 3 : key.width()};
}

class PrimitiveWriter {
public:
    PrimitiveWriter(const SceneMesh& entry, const Part& part, BufferWriter& buffers)
        : m_geometry(entry.geometry), m_mesh(entry.mesh()), m_part(part), m_slot(entry.materialSlots[part.slot]),
          m_buffers(buffers), m_vertices(verticesOf(m_mesh, part)) {}

    /// glTF requires the UV sets that the material's textures name.
    QJsonObject write(Index uvSets) {
        QJsonObject attributes;
        std::vector<QJsonObject> targets(m_mesh.morphTargets);
        for (const auto& [key, format] : layout(uvSets)) {
            setIndex(key.target == NoIndex ? attributes : targets[key.target], QString::fromStdString(key.name()),
                     addAttribute(key, format));
        }
        QJsonObject json = m_slot.kept;
        json[u"attributes"] = attributes;
        setList(json, u"targets", jsonArrayOf(targets));
        setIndex(json, u"material", m_slot.material);
        addIndices(json);
        return json;
    }

private:
    using Layout = std::map<AttributeKey, NumberFormat>;

    /// Whether the part has been given normals that its file did not have.
    bool hasNewNormals() const {
        const std::span<const glm::vec3> normals = m_mesh.normals();
        return m_part.primitive == Primitive::Triangles && !m_slot.layout.contains({Meaning::Normal}) &&
               !normals.empty() &&
               std::ranges::any_of(m_vertices, [&](Index vertex) { return normals[vertex] != glm::vec3(0); });
    }

    Layout layout(Index uvSets) const {
        Layout formats = m_slot.layout;
        std::erase_if(formats, [&](const auto& entry) {
            return !m_mesh.attributes.has(entry.first) && entry.first != AttributeKey();
        });
        const auto require = [&](const AttributeKey& key) {
            // Only where it saves much, since a few readers do not know sparse accessors.
            constexpr size_t ManyVertices = 50'000;
            NumberFormat format = usualFormat(key);
            format.sparse = key.target != NoIndex && m_vertices.size() > ManyVertices;
            formats.try_emplace(key, format);
        };
        require({Meaning::Position});
        const bool newNormals = hasNewNormals();
        for (const auto& [key, values] : m_mesh.attributes.all()) {
            if (!m_slot.isFromGltf() || (newNormals && key.meaning == Meaning::Normal)) {
                require(key);
            }
        }
        // The sets are numbered without a gap, and no target is empty.
        std::vector<bool> targetHasAny(m_mesh.morphTargets);
        for (const auto& [key, format] : formats) {
            if (key.target != NoIndex) {
                targetHasAny[key.target] = true;
            } else if (key.meaning == Meaning::Uv && key.set < m_mesh.uvSetCount()) {
                uvSets = std::max(uvSets, key.set);
            }
        }
        for (Index set = 0; set < uvSets; ++set) {
            require({Meaning::Uv, set});
        }
        for (Index target = 0; target < m_mesh.morphTargets; ++target) {
            if (!targetHasAny[target]) {
                require({Meaning::Position, 0, target});
            }
        }
        return formats;
    }

    Index addAttribute(const AttributeKey& key, const NumberFormat& format) {
        const auto stored = m_mesh.attributes.all().find(key);
        std::span<const float> values(&m_mesh.positions[0].x, m_mesh.positions.size() * 3);
        std::vector<float> own;
        if (key == AttributeKey()) {
            own = m_vertices.size() != m_mesh.vertexCount() ? gatherFloats(values, 3, m_vertices) : own;
        } else if (stored == m_mesh.attributes.all().end()) {
            own.assign(m_vertices.size() * key.width(), key.fill());
        } else if (m_vertices.size() != m_mesh.vertexCount()) {
            own = stored->second.gathered(m_vertices).expanded();
        } else if (stored->second.isSparse()) {
            own = stored->second.expanded();
        } else {
            values = stored->second.dense();
        }
        values = own.empty() ? values : own;
        return m_buffers.add(values, key.width(), format,
                             key.meaning == Meaning::Position ? ArrayUse::Positions : ArrayUse::Vertices,
                             own.empty() ? m_geometry : nullptr);
    }

    void addIndices(QJsonObject& json) {
        std::span<const Index> indices = m_mesh.indices(m_part);
        std::vector<Index> own;
        if (m_vertices.size() != m_mesh.vertexCount()) {
            own.reserve(indices.size());
            for (const Index vertex : indices) {
                own.push_back(static_cast<Index>(std::ranges::lower_bound(m_vertices, vertex) - m_vertices.begin()));
            }
            indices = own;
        }
        const Topology plain = plainTopology(m_part.primitive);
        const auto stated = static_cast<Topology>(json.value(u"mode").toInt(static_cast<int>(plain)));
        const auto joined = stated != plain ? joinElements(indices, stated) : std::nullopt;
        if (joined) {
            indices = *joined;
        } else if (plain != Topology::Triangles || stated != plain) {
            json[u"mode"] = static_cast<int>(plain);
        }
        const bool counting = indices.size() == m_vertices.size() && std::ranges::is_sorted(indices);
        if (!m_slot.isFromGltf() || m_slot.indices || !counting) {
            setIndex(json, u"indices",
                     m_buffers.addIndices(indices, m_slot.indices.value_or(NumberFormat()), ArrayUse::Indices));
        }
    }

    GeometryPtr m_geometry;
    const Mesh& m_mesh;
    const Part& m_part;
    const Slot& m_slot;
    BufferWriter& m_buffers;
    std::vector<Index> m_vertices;
};

} // namespace

std::vector<Index> verticesOf(const Mesh& mesh, const Part& part) {
    const std::span<const Index> indices = mesh.indices(part);
    const auto [least, most] = std::ranges::minmax(indices);
    // A small part of a mesh whose vertices were split has some at both ends.
    constexpr size_t Scattered = 16;
    if (most - least > Scattered * indices.size()) {
        std::vector<Index> vertices(indices.begin(), indices.end());
        sortUnique(vertices);
        return vertices;
    }
    std::vector<std::uint8_t> used(most - least + 1);
    for (const Index vertex : indices) {
        used[vertex - least] = 1;
    }
    std::vector<Index> vertices;
    vertices.reserve(std::min(used.size(), indices.size()));
    for (Index vertex = least; vertex <= most; ++vertex) {
        if (used[vertex - least] != 0) {
            vertices.push_back(vertex);
        }
    }
    return vertices;
}

QJsonObject writeGltfMesh(const Scene& scene, const SceneMesh& entry, BufferWriter& buffers) {
    QJsonArray primitives;
    for (const Part& part : entry.mesh().parts) {
        const Index material = entry.materialOf(part);
        primitives << PrimitiveWriter(entry, part, buffers)
                          .write(material != NoIndex ? uvSetsNeeded(scene.materials[material]) : 0);
    }
    QJsonObject json = entry.kept;
    setName(json, entry.name);
    setList(json, u"weights", jsonArrayOf(entry.morphWeights));
    json[u"primitives"] = primitives;
    return json;
}

} // namespace facetry
