#include "io/formats/dxf/dxf_drawing.h"

#include "geometry/math/transform.h"
#include "io/support/files.h"
#include "io/support/text_decoding.h"

#include <glm/gtc/matrix_transform.hpp>

#include <set>

namespace facetry {
namespace {

class DxfParser {
public:
    explicit DxfParser(std::string_view file) : m_records(file) {}

    DxfDrawing parse(const Progress& progress) {
        bool inSection = false;
        for (advance(); m_hasRecord;) {
            progress.check();
            if (m_record.is("section") || m_record.is("endsec")) {
                inSection = m_record.is("section");
                m_block = m_record.name(2).toLower() == "entities" ? &m_drawing.model : nullptr;
            } else if (m_record.is("block") || m_record.is("endblk")) {
                m_block = m_record.is("block") ? &startBlock() : nullptr;
            } else if (m_block != nullptr) {
                readEntity();
                continue;
            } else if (m_record.is("layer")) {
                readLayer();
            }
            advance();
        }
        if (inSection && !m_records.hasEnded()) {
            throw cutOff();
        }
        m_drawing.skipped = {m_skipped.begin(), m_skipped.end()};
        return std::move(m_drawing);
    }

private:
    void advance() { m_hasRecord = m_records.read(m_record); }

    /// Layers need no row in the table.
    DxfDrawing::Layer& layerNamed(const QString& name) {
        return m_drawing.layers.try_emplace(name.toCaseFolded(), DxfDrawing::Layer{name}).first->second;
    }

    void readLayer() {
        DxfDrawing::Layer& layer = layerNamed(m_record.name(2));
        layer.color = DxfColor::of(m_record, {}).value;
        layer.on = m_record.integer(62) >= 0;
        layer.frozen = (m_record.integer(70) & 1) != 0;
    }

    DxfDrawing::Block& startBlock() {
        return m_drawing.blocks[m_record.name(2).toCaseFolded()] = {m_record.name(2), m_record.point(10)};
    }

    /// Moves past it, and past its vertices.
    void readEntity() {
        std::swap(m_entity, m_record);
        std::vector<DxfRecord> vertices;
        for (advance(); m_hasRecord && m_record.is("vertex"); advance()) {
            vertices.push_back(m_record);
        }
        // These draw nothing in the model.
        if (m_entity.is("seqend") || m_entity.is("attdef") || m_entity.is("viewport") || m_entity.integer(60) == 1) {
            return;
        }
        const DxfDrawing::Layer& layer = layerNamed(m_entity.name(8).isEmpty() ? "0" : m_entity.name(8));
        if (m_entity.integer(67) == 1) {
            m_skipped.insert("*Paper_Space");
        } else if (m_entity.is("insert")) {
            readInsert(layer);
        } else if (!addDxfEntity(m_block->shapes[layer.name.toCaseFolded()], m_entity, vertices)) {
            m_skipped.insert(decodeName(m_entity.type));
        } else if (m_entity.is("mesh") && m_entity.integer(91) > 0) {
            m_skipped.insert("AcDbSubDMesh");
        }
    }

    void readInsert(const DxfDrawing::Layer& layer) {
        const glm::dmat4 place = glm::dmat4(objectSpaceOf(m_entity)) * translation(m_entity.point(10));
        m_block->inserts.push_back({m_entity.name(2),
                                    &layer,
                                    DxfColor::of(m_entity, {}),
                                    glm::rotate(place, glm::radians(m_entity.number(50)), glm::dvec3(0, 0, 1)),
                                    {m_entity.number(41, 1), m_entity.number(42, 1), m_entity.number(43, 1)},
                                    glm::max(glm::ivec2(m_entity.integer(70), m_entity.integer(71)), 1),
                                    {m_entity.number(44), m_entity.number(45)}});
    }

    DxfRecords m_records;
    DxfRecord m_record; ///< The next one.
    bool m_hasRecord = false;
    DxfRecord m_entity;
    DxfDrawing m_drawing;
    DxfDrawing::Block* m_block = nullptr;
    std::set<QString> m_skipped;
};

} // namespace

DxfDrawing parseDxf(std::string_view file, const Progress& progress) {
    return DxfParser(file).parse(progress);
}

} // namespace facetry
