#include "io/formats/stl/stl_format.h"
#include "io/support/flat_output.h"

namespace facetry {

void writeStl(const Scene& scene, QIODevice& device, Progress& progress) {
    // Only the text form has room for doubles.
    const bool text = needsDoubles(scene);
    FlatOutput out(device, progress);
    out << (text ? "solid model\n" : QString("Made by Facetry").leftJustified(80));
    if (!text) {
        out.binary(static_cast<std::uint32_t>(count(scene.placements()).triangles));
    }
    for (const Placement& placement : scene.placements()) {
        const WorldMesh part(placement);
        for (Index triangle = 0; triangle < part.mesh().triangleCount(); ++triangle) {
            const auto at = [&](size_t corner) {
                return part.position(part.corner(part.mesh().triangle(triangle), corner));
            };
            const glm::vec3 normal = unitOr(glm::cross(at(1) - at(0), at(2) - at(0)));
            if (text) {
                out << "facet normal" << normal << "\nouter loop\nvertex" << at(0) << "\nvertex" << at(1) << "\nvertex"
                    << at(2) << "\nendloop\nendfacet\n";
                continue;
            }
            for (const glm::vec3& vector : {normal, glm::vec3(at(0)), glm::vec3(at(1)), glm::vec3(at(2))}) {
                out.binary(vector);
            }
            out.binary(std::uint16_t{0});
        }
    }
    out << (text ? "endsolid model\n" : "");
    out.flush();
}

} // namespace facetry
