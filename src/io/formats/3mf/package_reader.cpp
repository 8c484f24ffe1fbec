#include "io/formats/3mf/slicer_paint.h"
#include "io/formats/3mf/slicer_project.h"
#include "io/formats/3mf/triangle_properties.h"
#include "io/formats/format.h"
#include "io/import/printing.h"
#include "io/import/scene_checks.h"
#include "io/support/files.h"
#include "io/support/zip_file.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace facetry {
namespace {

class PackageReader {
public:
    PackageReader(const QString& path, Progress& progress)
        : m_zip(path), m_name(QFileInfo(path).completeBaseName()), m_progress(progress) {}

    Imported read() {
        const QRegularExpression target(R"(Target\s*=\s*["']([^"']*\.model))",
                                        QRegularExpression::CaseInsensitiveOption);
        const QString start = target.match(QString::fromUtf8(m_zip.read("_rels/.rels"))).captured(1);
        const ModelPart& main = partAt(start);
        const Index root = m_result.scene.add({m_name, NoIndex, NoIndex, glm::dmat4(glm::dmat3(main.millimetres))});
        for (const ModelPart::Use& item : main.build) {
            const SlicerProject::Object& settings = m_project.objects[item.object];
            place(item, start, {root, 0, settings, settings.whole});
        }
        m_result.warnings << warningOfHelpers(m_helpers);
        return std::move(m_result);
    }

private:
    /// Where an object is placed, and what the slicer says of it there.
    struct Site {
        Index parent;
        size_t depth;
        const SlicerProject::Object& settings; ///< Of the item of the build.
        SlicerProject::Volume volume;
    };

    const ModelPart& partAt(const QString& path) {
        if (!m_parts.contains(path) && m_parts.emplace(path, parseModelPart(m_zip.read(path))).first->second.hasBeams) {
            m_result.warnings << warningOfUnevaluated("beamlattice");
        }
        return m_parts.at(path);
    }

    void place(const ModelPart::Use& use, const QString& from, const Site& site) {
        m_progress.check();
        checkNodeLimits(m_placed++, site.depth);
        const QString path = use.path.isEmpty() ? from : use.path;
        const ModelPart& part = partAt(path);
        const auto found = part.objects.find(use.object);
        if (found == part.objects.end()) {
            throw brokenNode(m_result.scene.nodes[site.parent].name);
        }
        const ModelPart::Object& object = found->second;
        const QString stated = object.name.isEmpty() ? site.volume.name : object.name;
        const QString name = stated.isEmpty() ? Text::tr("Object %1").arg(use.object) : stated;
        if (site.volume.isHelper || object.isHelper) {
            m_helpers << name;
            return;
        }
        const auto [mesh, added] = m_meshes.try_emplace({&object, site.volume.filament});
        if (added) {
            mesh->second = addObjectMesh(part, object, site, name);
        }
        const Index node = mesh->second.addNode(m_result.scene, {name, site.parent, NoIndex, use.transform});
        for (const ModelPart::Use& component : object.components) {
            const auto own = site.settings.parts.find(component.object);
            SlicerProject::Volume volume = own != site.settings.parts.end() ? own->second : SlicerProject::Volume();
            volume.filament = volume.filament != 0 ? volume.filament : site.volume.filament;
            place(component, path, {node, site.depth + 1, site.settings, volume});
        }
    }

    CollectedMesh addObjectMesh(const ModelPart& part, const ModelPart::Object& object, const Site& site,
                                const QString& name) {
        const PaintedMesh painted = applySlicerPaint(object);
        TriangleCollector collector(painted.positions);
        for (const PaintedTriangle& triangle : painted.triangles) {
            const SlicerProject::Volume* const run = site.settings.volumeOfTriangle(triangle.source);
            if (run != nullptr && run->isHelper) {
                if (!m_helpers.endsWith(run->name)) {
                    m_helpers << run->name;
                }
                continue;
            }
            const auto own =
                triangle.filament == 0 ? m_properties.lookOf(part, object.triangles[triangle.source]) : std::nullopt;
            const Index unpainted = run != nullptr && run->filament != 0 ? run->filament : site.volume.filament;
            collector.add(triangle.vertices,
                          own ? *own
                              : TriangleLook{materialOf(triangle.filament != 0 ? triangle.filament : unpainted)});
        }
        return collector.moveInto(m_result, name);
    }

    /// What has no filament is printed with the first.
    Index materialOf(Index filament) {
        filament = std::max(filament, Index{1});
        const auto [entry, added] = m_filaments.try_emplace(filament, countOf(m_result.scene.materials));
        if (added) {
            Material& material = m_result.scene.materials.emplace_back(defaultMaterial(false));
            if (filament > 1 || !m_project.filamentColors.empty()) {
                material.name = Text::tr("Filament %1").arg(filament);
                material.color = m_project.colorOf(filament);
            }
        }
        return entry->second;
    }

    ZipFile m_zip;
    QString m_name;
    Progress& m_progress;
    Imported m_result;
    SlicerProject m_project = readSlicerProject(m_zip);
    TriangleProperties m_properties{m_zip, m_result};
    std::map<QString, ModelPart> m_parts;
    std::map<std::pair<const ModelPart::Object*, Index>, CollectedMesh> m_meshes; ///< By object and filament.
    std::map<Index, Index> m_filaments;                                           ///< The material of each.
    QStringList m_helpers;
    size_t m_placed = 0;
};

Imported read3mf(const QString& path, Progress& progress) {
    return PackageReader(path, progress).read();
}

Likeness recognise3mf(const FileStart& file) {
    const auto isModelPart = [](const QString& name) { return name.endsWith(".model", Qt::CaseInsensitive); };
    return std::ranges::any_of(file.archived, isModelPart) ? Likeness::Certain : Likeness::None;
}

} // namespace

extern const Format ThreeMfFormat{
    .extension = "3mf",
    .recognise = recognise3mf,
    .read = read3mf,
    .unit = "mm",
    .richness = 3,
};

} // namespace facetry
