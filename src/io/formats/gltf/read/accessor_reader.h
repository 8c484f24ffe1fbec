#pragma once

#include "base/numbers.h"
#include "io/formats/gltf/read/gltf_file.h"

namespace facetry {

/// An accessor whose every range has been checked against its buffer.
struct Accessor {
    NumberFormat format;
    size_t count = 0;
    GltfFile::View data; ///< Empty for all zeros.
    std::vector<Index> sparsePlaces;
    std::string_view sparseValues;

    /// Writes the elements from `first` on into `out`, `width` floats apart. Floats past its own width stay.
    void read(size_t first, std::span<float> out, Index width) const;
};

/// Calls throw an Error with the cause.
class AccessorReader {
public:
    explicit AccessorReader(GltfFile& file) : m_file(file), m_accessors(file.list(u"accessors")), m_used(size()) {}

    size_t size() const { return m_accessors.size(); }
    bool isUsed(Index index) const { return m_used[index]; }

    Accessor open(Index index);
    /// One that is read again shares its values. Numbers that are not finite become zero.
    Numbers numbers(Index index);
    std::vector<Index> indices(Index index);

    /// Call before taking memory for what the file describes, since a small file can describe a great deal.
    void reserve(size_t bytes);

private:
    Accessor parse(Index index);
    GltfFile::View elementsOf(const GltfObject& object, size_t elementBytes, size_t count);
    void openSparse(Accessor& accessor, const QJsonValue& sparse, Index index);

    GltfFile& m_file;
    QJsonArray m_accessors;
    std::vector<bool> m_used;
    /// A mesh opens each of its accessors several times.
    std::vector<std::pair<Index, Accessor>> m_latest{64, {NoIndex, {}}};
    std::map<Index, Numbers> m_numbers;
    size_t m_reserved = 0;
};

/// Returns whether there were any.
bool zeroNonFinite(std::span<float> values);

} // namespace facetry
