#include "io/formats/collada/collada_morphs.h"

namespace facetry {
namespace {

std::vector<glm::dvec3> positionsOfGeometry(const ColladaDocument& document, pugi::xml_node geometry) {
    const pugi::xml_node source = document.inputOf(geometry.child("mesh").child("vertices"), "POSITION");
    const std::vector<double> numbers = colladaNumbers(source.child("float_array"));
    std::vector<glm::dvec3> positions;
    for (size_t at = 0; at + 2 < numbers.size(); at += colladaStride(source)) {
        positions.emplace_back(numbers[at], numbers[at + 1], numbers[at + 2]);
    }
    return positions;
}

void numberPositions(pugi::xml_node geometry, size_t count) {
    pugi::xml_node mesh = geometry.child("mesh");
    // The file's own tangents are not read, but their place among the indices must stay.
    mesh.find_node([](pugi::xml_node element) {
        if (std::string_view(element.attribute("semantic").value()).ends_with("TANGENT")) {
            element.attribute("semantic") = "BINORMAL";
        }
        return false;
    });
    QByteArray numbers;
    for (size_t position = 0; position < count; ++position) {
        numbers += QByteArray::number(static_cast<qulonglong>(position)) + " 0 0 ";
    }
    const QString id = (colladaAttribute(geometry, "id") + "-numbers").toHtmlEscaped();
    const QByteArray source =
        QString(R"(<source id="%1"><float_array id="%1-array" count="%2">%4</float_array>)"
                R"(<technique_common><accessor source="#%1-array" count="%3" stride="3">)"
                R"(<param name="X"/><param name="Y"/><param name="Z"/></accessor></technique_common></source>)")
            .arg(id, QString::number(count * 3), QString::number(count), numbers)
            .toUtf8();
    const QByteArray input = QString(R"(<input semantic="TANGENT" source="#%1"/>)").arg(id).toUtf8();
    mesh.append_buffer(source.constData(), static_cast<size_t>(source.size()));
    mesh.prepend_move(mesh.last_child());
    mesh.child("vertices").append_buffer(input.constData(), static_cast<size_t>(input.size()));
}

ColladaMorph readMorph(const ColladaDocument& document, pugi::xml_node element, pugi::xml_node geometry) {
    const pugi::xml_node weights = document.inputOf(element.child("targets"), "MORPH_WEIGHT");
    ColladaMorph morph{colladaAttribute(weights, "id"), {}, colladaNumbers(weights.child("float_array"))};
    const bool relative = colladaAttribute(element, "method") == "RELATIVE";
    const std::vector<glm::dvec3> base = positionsOfGeometry(document, geometry);
    for (const QString& id : colladaNames(document.inputOf(element.child("targets"), "MORPH_TARGET"))) {
        const std::vector<glm::dvec3> target = positionsOfGeometry(document, document.find(id));
        std::vector<glm::vec3>& offsets = morph.offsets.emplace_back(base.size());
        for (size_t at = 0; at < std::min(base.size(), target.size()); ++at) {
            offsets[at] = relative ? target[at] : target[at] - base[at];
        }
        morph.names << document.nameOf(id);
    }
    morph.weights.resize(morph.offsets.size());
    numberPositions(geometry, base.size());
    return morph;
}

} // namespace

ColladaMorphs takeColladaMorphs(ColladaDocument& document) {
    ColladaMorphs morphs;
    for (pugi::xml_node controller : document.itemsOf("library_controllers", "controller")) {
        const pugi::xml_node morph = controller.child("morph");
        const pugi::xml_node geometry = document.follow(morph, "source");
        if (const QString id = colladaAttribute(geometry, "id"); !morph.empty() && !morphs.contains(id)) {
            morphs.insert(id, readMorph(document, morph, geometry));
        }
        if (!morph.empty()) {
            controller.set_name("unread");
        }
    }
    document.root().find_node([&](pugi::xml_node element) {
        const bool instance = element.name() == std::string_view("instance_controller");
        const char* const attribute = instance ? "url" : "source";
        const bool uses = instance || element.name() == std::string_view("skin");
        if (const pugi::xml_node morph = uses ? document.follow(element, attribute).child("morph") : pugi::xml_node();
            !morph.empty()) {
            element.attribute(attribute) = morph.attribute("source").value();
            element.set_name(instance ? "instance_geometry" : "skin");
        }
        return false;
    });
    return morphs;
}

} // namespace facetry
