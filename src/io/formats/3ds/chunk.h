#pragma once

#include "io/support/files.h"

#include <QtEndian>
#include <glm/glm.hpp>

#include <optional>

namespace facetry {

/// A piece of a 3DS file: some values, and then more chunks. Taking past its end throws an Error.
class Chunk {
public:
    Chunk(quint16 id, std::string_view bytes) : m_id(id), m_rest(bytes) {}

    quint16 id() const { return m_id; }

    std::string_view takeBytes(size_t count) { return facetry::takeBytes(m_rest, count); }
    template <typename T> T take() { return qFromLittleEndian<T>(takeBytes(sizeof(T)).data()); }
    glm::vec3 takeVector() { return glm::vec3{take<float>(), take<float>(), take<float>()}; }
    std::string_view takeName() {
        const std::string_view name = takeBytes(std::min(m_rest.find('\0'), m_rest.size()));
        takeBytes(m_rest.empty() ? 0 : 1);
        return name;
    }

    /// The chunks in what is not taken yet.
    std::vector<Chunk> children() const {
        constexpr size_t Header = 6;
        std::vector<Chunk> chunks;
        for (Chunk rest = *this; rest.m_rest.size() >= Header;) {
            const auto id = rest.take<quint16>();
            // Some exporters count a chunk past the end of its parent.
            const size_t size = std::max<size_t>(rest.take<quint32>(), Header) - Header;
            chunks.emplace_back(id, rest.takeBytes(std::min(size, rest.m_rest.size())));
        }
        return chunks;
    }
    std::optional<Chunk> child(quint16 id) const {
        const std::vector<Chunk> chunks = children();
        const auto found = std::ranges::find(chunks, id, &Chunk::id);
        return found != chunks.end() ? std::optional(*found) : std::nullopt;
    }
    Chunk childOrEmpty(quint16 id) const { return child(id).value_or(Chunk(id, {})); }
    /// The first value of a child.
    template <typename T> T valueOf(quint16 id, T usual) const {
        std::optional<Chunk> found = child(id);
        return found ? found->take<T>() : usual;
    }

private:
    quint16 m_id;
    std::string_view m_rest;
};

} // namespace facetry
