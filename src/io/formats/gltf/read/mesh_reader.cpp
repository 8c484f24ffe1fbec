#include "io/formats/gltf/read/mesh_reader.h"

#include "io/formats/gltf/topology.h"
#include "io/import/imported.h"

namespace facetry {
namespace {

/// The accessor of each attribute. Primitives with the same ones share their vertices.
using AttributeSources = std::map<AttributeKey, Index>;

struct VertexRange {
    Index least = NoIndex; ///< Of the indices into the accessors. Meshes may each use a little of one long array.
    Index most = 0;
    Index first = NoIndex; ///< In the mesh.
};

struct PrimitiveRecord {
    Primitive primitive;
    std::vector<Index> indices;
    AttributeSources sources;
    Index slot;
};

class GltfMeshReader {
public:
    GltfMeshReader(const GltfFile& file, AccessorReader& accessors, GltfObject object, QStringList& warnings)
        : m_accessors(accessors), m_object(std::move(object)), m_warnings(warnings),
          m_materialCount(file.list(u"materials").size()),
          m_quantized(file.list(u"extensionsUsed").contains("KHR_mesh_quantization") ||
                      file.list(u"extensionsRequired").contains("KHR_mesh_quantization")) {}

    SceneMesh read() {
        m_entry.name = m_object.takeName();
        m_entry.morphWeights = m_object.takeNumbers(u"weights");
        for (const auto& primitive : m_object.take(u"primitives").toArray()) {
            readPrimitive(m_object.inner(primitive));
        }
        m_entry.kept = m_object.rest();

        m_mesh.missingNormals = MissingNormals::Flat;
        m_mesh.colorsStoredAsSrgb = false;
        FaceList faces;
        for (PrimitiveRecord& record : m_primitives) {
            VertexRange& range = m_ranges[record.sources];
            if (range.first == NoIndex) {
                readVertices(record, range);
            }
            if (const Index shift = range.first - range.least; shift != 0) {
                std::ranges::for_each(record.indices, [shift](Index& index) { index += shift; });
            }
            faces.addElements(record.primitive, std::move(record.indices), record.slot);
        }
        m_mesh.attributes.resize(m_mesh.vertexCount());
        layOutFaces(title(), m_mesh, std::move(faces), m_warnings);
        m_entry.geometry = freeze(std::move(m_mesh));
        return std::move(m_entry);
    }

private:
    QString title() const { return m_entry.name.isEmpty() ? m_object.place() : m_entry.name; }

    /// Returns the least count of the accessors.
    size_t readLayout(const QJsonObject& attributes, Index target, Slot& slot, AttributeSources& sources) {
        size_t count = NoIndex;
        for (auto member = attributes.begin(); member != attributes.end(); ++member) {
            if (member.value() == -1) {
                continue;
            }
            const Index index = m_object.toIndex(member.value(), member.key(), m_accessors.size());
            const Accessor accessor = m_accessors.open(index);
            NumberFormat format = accessor.format;
            const AttributeKey key = AttributeKey::named(member.key().toStdString(), format.width).inTarget(target);
            if (format.width > key.width()) {
                m_warnings << Text::tr("%1 of \"%2\" has more numbers than glTF allows. The rest were skipped.")
                                  .arg(member.key(), title());
                format.width = key.width();
            }
            const bool plainIntegers = meaningInfo(key.meaning).integers == Integers::Themselves ||
                                       (m_quantized && key.meaning == Meaning::Uv);
            format.normalized |= format.type != NumberType::Float && !plainIntegers;
            slot.layout[key] = format;
            sources[key] = index;
            count = std::min(count, accessor.count);
        }
        return count;
    }

    std::vector<Index> readIndices(GltfObject& primitive, Slot& slot, size_t vertices) {
        const Index accessor = primitive.takeIndex(u"indices", m_accessors.size());
        if (accessor == NoIndex) {
            m_accessors.reserve(vertices * sizeof(Index));
            std::vector<Index> indices(vertices);
            std::iota(indices.begin(), indices.end(), Index{0});
            return indices;
        }
        slot.indices = m_accessors.open(accessor).format;
        return m_accessors.indices(accessor);
    }

    static Topology takeTopology(GltfObject& primitive) {
        const int mode = primitive[u"mode"].toInt(static_cast<int>(Topology::Triangles));
        if (mode < 0 || mode > static_cast<int>(Topology::TriangleFan)) {
            primitive.failRange(u"mode");
        }
        const auto topology = static_cast<Topology>(mode);
        if (topology == Topology::Points || topology == Topology::Lines) {
            primitive.take(u"mode");
        }
        return topology;
    }

    void readPrimitive(GltfObject primitive) {
        Slot slot{primitive.takeIndex(u"material", m_materialCount)};
        AttributeSources sources;
        size_t vertices = readLayout(primitive.take(u"attributes").toObject(), NoIndex, slot, sources);
        const QJsonArray targets = primitive.take(u"targets").toArray();
        for (Index target = 0; target < targets.size(); ++target) {
            vertices = std::min(vertices, readLayout(targets.at(target).toObject(), target, slot, sources));
        }
        const Topology topology = takeTopology(primitive);
        std::vector<Index> indices;
        if (sources.contains({Meaning::Position})) {
            indices = readIndices(primitive, slot, vertices);
        }
        const size_t listed = indices.size();
        indices = separateElements(std::move(indices), topology);
        if (indices.size() < listed || indices.empty()) {
            m_warnings << Text::tr("\"%1\" has vertices that make no whole face. They were skipped.").arg(title());
        }
        if (indices.empty()) {
            return;
        }
        const auto [least, most] = std::ranges::minmax(indices);
        if (most >= vertices) {
            throw Error(Text::tr("\"%1\" has an out-of-range index: %2, with %3 vertices.")
                            .arg(title(), QString::number(most), QString::number(vertices)));
        }
        VertexRange& range = m_ranges[sources];
        range.least = std::min(range.least, least);
        range.most = std::max(range.most, most);
        m_mesh.morphTargets = std::max(m_mesh.morphTargets, countOf(targets));
        slot.kept = primitive.rest();
        m_primitives.push_back({primitiveOf(topology), std::move(indices), sources, countOf(m_entry.materialSlots)});
        m_entry.materialSlots.push_back(std::move(slot));
    }

    /// For the last `count` vertices. Returns whether all the values were finite.
    bool readAttribute(const AttributeKey& key, const Accessor& accessor, Index first, size_t count) {
        std::vector<float> offsets(key.target != NoIndex ? count * key.width() : 0);
        const std::span<float> values =
            key.target != NoIndex ? offsets : m_mesh.edit<float>(key).last(count * key.width());
        accessor.read(first, values, key.width());
        const bool finite = !zeroNonFinite(values);
        if (key.target != NoIndex) {
            m_mesh.attributes.valuesOf(key).resize(m_mesh.vertexCount() - count, 0);
            m_mesh.attributes.valuesOf(key).appendSparsely(offsets);
        }
        return finite;
    }

    void readVertices(const PrimitiveRecord& record, VertexRange& range) {
        range.first = m_mesh.vertexCount();
        const size_t count = size_t{range.most} - range.least + 1;
        // An attribute of one primitive takes room at the vertices of all.
        size_t width = 3;
        for (const auto& [key, values] : m_mesh.attributes.all()) {
            width += key.width();
        }
        m_accessors.reserve(count * width * sizeof(float));
        checkTriangleLimit((range.first + count) / 3);
        m_mesh.positions.resize(range.first + count, glm::vec3(0));
        for (const auto& [key, index] : record.sources) {
            Accessor accessor = m_accessors.open(index);
            accessor.format.normalized = m_entry.materialSlots[record.slot].layout[key].normalized;
            if (key == AttributeKey{Meaning::Position}) {
                accessor.read(range.least, {&m_mesh.positions[range.first].x, count * 3}, 3);
                continue;
            }
            if (!m_mesh.attributes.has(key)) {
                m_accessors.reserve(m_mesh.positions.size() * key.width() * sizeof(float));
            }
            if (!readAttribute(key, accessor, range.least, count)) {
                m_warnings << Text::tr("Values of %1 in \"%2\" that are not finite were set to zero.")
                                  .arg(QString::fromStdString(key.name()), title());
            }
        }
    }

    AccessorReader& m_accessors;
    GltfObject m_object;
    QStringList& m_warnings;
    size_t m_materialCount;
    bool m_quantized;
    SceneMesh m_entry;
    Mesh m_mesh;
    std::vector<PrimitiveRecord> m_primitives;
    std::map<AttributeSources, VertexRange> m_ranges;
};

} // namespace

SceneMesh readGltfMesh(const GltfFile& file, AccessorReader& accessors, GltfObject object, QStringList& warnings) {
    return GltfMeshReader(file, accessors, std::move(object), warnings).read();
}

} // namespace facetry
