#include "io/formats/3mf/slicer_project.h"

#include "geometry/math/color.h"
#include "io/import/printing.h"
#include "io/support/text_decoding.h"

#include <QColor>
#include <QJsonDocument>
#include <QRegularExpression>
#include <pugixml.hpp>

namespace facetry {
namespace {

QByteArray textIfAny(ZipFile& zip, const char* name) {
    return zip.contains(name) ? cleanText(zip.read(name)) : QByteArray();
}

SlicerProject::Volume volumeOf(pugi::xml_node element) {
    const auto setting = [&](const char* key) {
        return QString::fromUtf8(element.find_child_by_attribute("metadata", "key", key).attribute("value").value());
    };
    const QString type = setting("volume_type") + element.attribute("subtype").value();
    return {setting("name").isEmpty() ? type : setting("name"), isHelperVolume(type) || setting("modifier") == "1",
            setting("extruder").toUInt()};
}

void readObjects(ZipFile& zip, const char* name, SlicerProject& project) {
    const QByteArray text = textIfAny(zip, name);
    pugi::xml_document document;
    if (!text.isEmpty() && !document.load_buffer(text.constData(), static_cast<size_t>(text.size()))) {
        throw Error(Text::tr("It is damaged: %1").arg(name));
    }
    for (const pugi::xml_node element : document.child("config").children("object")) {
        SlicerProject::Object& object = project.objects[element.attribute("id").as_uint()];
        object.whole = volumeOf(element);
        for (const pugi::xml_node volume : element.children("volume")) {
            object.runs.push_back(
                {volume.attribute("firstid").as_uint(), volume.attribute("lastid").as_uint(), volumeOf(volume)});
        }
        std::ranges::sort(object.runs, {}, &SlicerProject::TriangleRun::first);
        for (const pugi::xml_node part : element.children("part")) {
            object.parts.try_emplace(part.attribute("id").as_uint(), volumeOf(part));
        }
    }
}

/// A later list wins wherever it has a colour.
void addColors(const QStringList& colors, SlicerProject& project) {
    static const QRegularExpression hex("#([0-9a-fA-F]{6})");
    project.filamentColors.resize(std::max<size_t>(project.filamentColors.size(), colors.size()));
    for (qsizetype at = 0; at < colors.size(); ++at) {
        if (const QRegularExpressionMatch match = hex.match(colors[at]); match.hasMatch()) {
            project.filamentColors[at] = rgb(match.captured(1).toUInt(nullptr, 16));
        }
    }
}

} // namespace

const SlicerProject::Volume* SlicerProject::Object::volumeOfTriangle(Index triangle) const {
    const auto after = std::ranges::upper_bound(runs, triangle, {}, &TriangleRun::first);
    return after != runs.begin() && triangle <= std::prev(after)->last ? &std::prev(after)->volume : nullptr;
}

glm::vec3 SlicerProject::colorOf(Index filament) const {
    const QColor hue = QColor::fromHsv(static_cast<int>(filament % 360 * 137 % 360), 160, 230);
    const glm::vec3 standIn = rgb(filament == 1 ? 0xcccccc : hue.rgb());
    return filament - 1 < filamentColors.size() ? filamentColors[filament - 1].value_or(standIn) : standIn;
}

SlicerProject readSlicerProject(ZipFile& zip) {
    SlicerProject project;
    readObjects(zip, "Metadata/Slic3r_PE_model.config", project);
    readObjects(zip, "Metadata/model_settings.config", project);
    const QString prusa = QString::fromUtf8(textIfAny(zip, "Metadata/Slic3r_PE.config"));
    for (const char* key : {"filament_colour", "extruder_colour"}) {
        const QRegularExpression line(QString(R"((?m)^;? *%1 *=(.*)$)").arg(key));
        if (const QRegularExpressionMatch match = line.match(prusa); match.hasMatch()) {
            addColors(match.captured(1).split(';'), project);
        }
    }
    const QJsonDocument bambu = QJsonDocument::fromJson(textIfAny(zip, "Metadata/project_settings.config"));
    addColors(bambu[u"filament_colour"].toVariant().toStringList(), project);
    return project;
}

} // namespace facetry
