#include "geometry/normals/smoothing_groups.h"

#include "geometry/math/groups.h"
#include "geometry/math/transform.h"

#include <algorithm>
#include <map>

namespace facetry {
namespace {

struct NormalsAtCorners {
    std::vector<glm::vec3> flat;
    std::vector<float> angles;
};

NormalsAtCorners flatCornerNormals(std::span<const glm::dvec3> positions, const Outlines& outlines) {
    NormalsAtCorners result;
    for (Index polygon = 0; polygon < outlines.polygonCount(); ++polygon) {
        const Index first = outlines.starts[polygon];
        const Index end = outlines.starts[polygon + 1];
        const auto from = [&](Index corner, Index to) {
            return positions[outlines.corners[to]] - positions[outlines.corners[corner]];
        };
        glm::dvec3 area(0);
        for (Index corner = first; corner < end; ++corner) {
            const Index next = outlines.cornerAfter(polygon, corner);
            area += glm::cross(from(first, corner), from(first, next));
            const double cosine =
                glm::dot(unitOr(from(corner, next)), unitOr(from(corner, corner > first ? corner - 1 : end - 1)));
            result.angles.push_back(static_cast<float>(std::acos(std::clamp(cosine, -1.0, 1.0))));
        }
        result.flat.resize(end, unitOr(area));
    }
    return result;
}

} // namespace

std::vector<glm::vec3> normalsOfGroups(std::span<const glm::dvec3> positions, const Outlines& outlines,
                                       std::span<const std::uint32_t> groupOfCorner, Sharing sharing) {
    auto [normals, angles] = flatCornerNormals(positions, outlines);
    const Buckets cornersAt(countOf(positions), countOf(outlines.corners), [&](Index corner) {
        return groupOfCorner[corner] != 0 ? outlines.corners[corner] : NoIndex;
    });
    std::map<std::uint32_t, glm::vec3> sums;
    for (Index position = 0; position < positions.size(); ++position) {
        sums.clear();
        for (const Index corner : cornersAt[position]) {
            sums.try_emplace(groupOfCorner[corner], 0).first->second += normals[corner] * angles[corner];
        }
        // No artist has more than this at one point, and each is compared with every other.
        constexpr size_t MostMasks = 64;
        const bool byBits = sharing == Sharing::AnyBit && sums.size() <= MostMasks;
        for (const Index corner : cornersAt[position]) {
            const std::uint32_t own = groupOfCorner[corner];
            glm::vec3 sum = sums[own];
            for (auto other = sums.begin(); byBits && other != sums.end(); ++other) {
                sum += other->first != own && (other->first & own) != 0 ? other->second : glm::vec3(0);
            }
            normals[corner] = unitOr(sum, normals[corner]);
        }
    }
    return normals;
}

} // namespace facetry
