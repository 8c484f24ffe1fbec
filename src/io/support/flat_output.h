#pragma once

#include "geometry/math/transform.h"
#include "io/import/imported.h"
#include "scene/model/measure.h"

#include <QIODevice>
#include <QtEndian>

#include <charconv>

namespace facetry {

/// Whether floats would blur part of the scene, once its transforms are applied.
inline bool needsDoubles(const Scene& scene) {
    return std::ranges::any_of(scene.placements(), [&](const Placement& placement) {
        constexpr double Noticeable = 1000;
        const Box bounds = roughBounds({&placement, 1});
        return isFarFromOrigin(bounds) && glm::length(bounds.centre()) > Noticeable;
    });
}

/// A placed mesh as it stands in the world.
class WorldMesh {
public:
    explicit WorldMesh(const Placement& placement)
        : m_mesh(placement.geometry->mesh()), m_world(placement.world), m_normals(normalMatrix(placement.world)) {}

    const Mesh& mesh() const { return m_mesh; }
    glm::dvec3 position(Index vertex) const { return transformPoint(m_world, m_mesh.positions[vertex]); }
    glm::vec3 normal(Index vertex) const {
        return m_mesh.normals().empty() ? glm::dvec3(0, 1, 0)
                                        : unitOr(m_normals * glm::dvec3(m_mesh.normals()[vertex]), {0, 1, 0});
    }
    /// Under a mirror the corners run the other way, from the same first one, to keep the outside out.
    Index corner(std::span<const Index> corners, size_t at) const {
        return corners[m_mirrored ? (corners.size() - at) % corners.size() : at];
    }

private:
    const Mesh& m_mesh;
    glm::dmat4 m_world;
    glm::dmat3 m_normals;
    bool m_mirrored = isMirrored(m_world);
};

/// Buffers text and binary numbers, the same in every locale. Call flush() at the end.
class FlatOutput {
public:
    FlatOutput(QIODevice& device, Progress& progress) : m_device(device), m_progress(progress) {}

    FlatOutput& operator<<(std::string_view text) {
        constexpr size_t Full = 1U << 20U;
        m_buffer += text;
        if (m_buffer.size() > Full) {
            flush();
        }
        return *this;
    }
    FlatOutput& operator<<(const char* text) { return *this << std::string_view(text); }
    FlatOutput& operator<<(const QString& text) { return *this << std::string_view(text.toStdString()); }
    /// The shortest digits that read back as the same number.
    template <typename T>
    requires std::is_arithmetic_v<T> FlatOutput& operator<<(T number) {
        std::array<char, 32> digits{};
        return *this << std::string_view(digits.data(),
                                         std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
    }
    /// Each component after a space.
    template <glm::length_t N, typename T> FlatOutput& operator<<(const glm::vec<N, T>& vector) {
        for (glm::length_t at = 0; at < N; ++at) {
            *this << " " << vector[at] + T(0);
        }
        return *this;
    }

    template <typename T> void binary(T number) {
        std::array<char, sizeof(T)> bytes{};
        std::memcpy(bytes.data(), &number, sizeof(T));
        if constexpr (std::endian::native == std::endian::big) {
            std::ranges::reverse(bytes);
        }
        *this << std::string_view(bytes.data(), bytes.size());
    }
    template <glm::length_t N, typename T> void binary(const glm::vec<N, T>& vector) {
        for (glm::length_t at = 0; at < N; ++at) {
            binary(vector[at]);
        }
    }

    void flush() {
        m_progress.check();
        m_device.write(m_buffer.data(), static_cast<qint64>(m_buffer.size()));
        m_buffer.clear();
    }

private:
    QIODevice& m_device;
    Progress& m_progress;
    std::string m_buffer;
};

} // namespace facetry
