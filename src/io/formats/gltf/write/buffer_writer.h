#pragma once

#include "scene/model/scene.h"

#include <QIODevice>
#include <QJsonArray>

namespace facetry {

enum class ArrayUse {
    Vertices,
    Positions, ///< These and times state their bounds.
    Indices,
    Times,
    Keys,
    Other
};

/// Lays out the accessors and the one buffer of a glTF file. The `add` calls return a place in the file.
class BufferWriter {
public:
    /// Data that an extension may be using keeps its places.
    explicit BufferWriter(const Kept& kept);

    Index addView(const QByteArray& bytes, QJsonObject json = {});
    /// `values` has `width` floats to an element, of which the format may take fewer. They are stored as floats
    /// if the format does not hold them exactly.
    /// With an `owner` that keeps them as they are, plain floats are written from where they lie.
    Index add(std::span<const float> values, Index width, NumberFormat format, ArrayUse use,
              std::shared_ptr<const void> owner = {});
    /// Arrays that share their values share an accessor.
    Index add(const Numbers& numbers, ArrayUse use);
    /// In a larger type if they need one.
    Index addIndices(std::span<const Index> indices, NumberFormat format, ArrayUse use);

    /// A .gltf file carries its buffer as base64, so that it too is one file, written atomically.
    void write(QJsonObject root, QIODevice& device, bool binary);

private:
    /// A list in which some places are taken from the start.
    class Places {
    public:
        void set(Index place, const QJsonObject& json);
        Index add(const QJsonObject& json);
        QJsonArray filledWith(const QJsonObject& filler) const;

    private:
        std::vector<std::optional<QJsonObject>> m_items;
        Index m_firstFree = 0;
    };

    QJsonObject withBytes(QJsonObject view, const QByteArray& bytes);
    void store(QJsonObject& accessor, const QByteArray& bytes, size_t stride, ArrayUse use);
    void storeSparse(QJsonObject& accessor, const QByteArray& bytes, size_t stride, size_t elementBytes);

    Places m_accessors;
    Places m_views;
    std::vector<QByteArray> m_chunks; ///< Each starts at a multiple of four.
    size_t m_size = 0;
    std::vector<std::shared_ptr<const void>> m_owners;
    QByteArray m_keys; ///< Clips have thousands of small arrays, which share one view.
    Index m_keysView = NoIndex;
    std::map<std::pair<const float*, ArrayUse>, std::pair<Numbers, Index>> m_shared;
};

} // namespace facetry
