#include "io/formats/collada/collada_repairs.h"

#include "geometry/polygons/holed_polygon.h"
#include "io/import/imported.h"
#include "io/support/scanner.h"

namespace facetry {
namespace {

/// A `<polygons>` element, in which each corner is an index for each input.
class PolygonList {
public:
    PolygonList(pugi::xml_node list, std::span<const glm::dvec3> positions) : m_list(list), m_positions(positions) {
        constexpr unsigned MostInputs = 256;
        for (const pugi::xml_node input : list.children("input")) {
            const size_t offset = std::min(input.attribute("offset").as_uint(), MostInputs);
            m_stride = std::max(m_stride, offset + 1);
            m_positionOffset = colladaAttribute(input, "semantic") == "VERTEX" ? offset : m_positionOffset;
        }
    }

    void triangulate() {
        for (pugi::xml_node holed = m_list.child("ph"); !holed.empty();) {
            const pugi::xml_node next = holed.next_sibling("ph");
            addTrianglesBefore(holed);
            m_list.remove_child(holed);
            holed = next;
        }
        const auto polygons = m_list.children("p");
        m_list.attribute("count") = static_cast<unsigned>(std::distance(polygons.begin(), polygons.end()));
    }

private:
    /// Appends the indices of its corners.
    std::vector<glm::dvec3> readRing(pugi::xml_node element, std::vector<std::int64_t>& indices) const {
        const size_t first = indices.size();
        for (Scanner scanner(element.child_value()); scanner.findWord(); scanner.word()) {
            indices.push_back(Scanner(scanner).integer());
        }
        indices.resize(indices.size() / m_stride * m_stride);
        std::vector<glm::dvec3> ring;
        for (size_t at = first + m_positionOffset; at < indices.size(); at += m_stride) {
            if (static_cast<size_t>(indices[at]) >= m_positions.size()) {
                throw missingVertex(static_cast<double>(indices[at]), m_positions.size());
            }
            ring.push_back(m_positions[static_cast<size_t>(indices[at])]);
        }
        return ring;
    }

    void addTrianglesBefore(pugi::xml_node holed) {
        std::vector<std::int64_t> indices;
        std::vector<std::vector<glm::dvec3>> rings{readRing(holed.child("p"), indices)};
        for (const pugi::xml_node hole : holed.children("h")) {
            rings.push_back(readRing(hole, indices));
        }
        const std::vector<Index> corners = triangulateWithHoles(rings);
        for (size_t first = 0; first + 3 <= corners.size(); first += 3) {
            std::string text;
            for (size_t at = 0; at < 3 * m_stride; ++at) {
                text += std::to_string(indices[corners[first + at / m_stride] * m_stride + at % m_stride]) + ' ';
            }
            m_list.insert_child_before("p", holed).text() = text.c_str();
        }
    }

    pugi::xml_node m_list;
    std::span<const glm::dvec3> m_positions;
    size_t m_stride = 1;
    size_t m_positionOffset = 0;
};

} // namespace

void triangulateHoledPolygons(ColladaDocument& document) {
    for (const pugi::xml_node geometry : document.itemsOf("library_geometries", "geometry")) {
        std::vector<glm::dvec3> positions;
        for (const pugi::xml_node list : geometry.child("mesh").children("polygons")) {
            if (list.child("ph").empty()) {
                continue;
            }
            if (positions.empty()) {
                positions = colladaPoints(document.positionsOf(geometry));
            }
            PolygonList(list, positions).triangulate();
        }
    }
}

void addBindShapes(ColladaDocument& document) {
    for (const pugi::xml_node controller : document.itemsOf("library_controllers", "controller")) {
        if (pugi::xml_node skin = controller.child("skin"); skin.child("bind_shape_matrix").empty()) {
            skin.prepend_child("bind_shape_matrix").text() = "1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1";
        }
    }
}

} // namespace facetry
