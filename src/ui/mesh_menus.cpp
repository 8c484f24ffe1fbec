#include "editor/arrange.h"
#include "io/images.h"
#include "io/shape_spec.h"
#include "scene/limits.h"
#include "scene/measure.h"
#include "scene/mesh_edits.h"
#include "ui/preview_dialog.h"
#include "ui/prompts.h"
#include "ui_shape_dialog.h"
#include "ui_simplify_dialog.h"

namespace facetry {
namespace {

QString trianglesText(size_t triangles) {
    return QLocale().toString(qulonglong{triangles});
}

class ShapeDialog : public PreviewDialog<Ui::ShapeDialog> {
public:
    ShapeDialog(const Workbench& bench, ShapeKind kind) : PreviewDialog(bench) {
        m_spec.kind = kind;
        const bool terrain = kind == ShapeKind::Terrain;
        bind(ui().density, &ShapeSpec::density, !terrain, {2, 64}, {2, limits::SphereDensity});
        bind(ui().size, &ShapeSpec::size, terrain, {2, 128}, {2, limits::TerrainSize});
        bind(ui().height, &ShapeSpec::height, terrain, {0, 1}, {-1000, 1000});
        bind(ui().octaves, &ShapeSpec::octaves, terrain, {1, 8}, {1, limits::TerrainOctaves});
        bind(ui().seed, &ShapeSpec::seed, terrain, {0, 100}, {0, std::numeric_limits<int>::max()});
        ui().parameters->setRowVisible(ui().heightmap, terrain);
        connect(ui().heightmap, &QAbstractButton::clicked, this, [this](bool wanted) {
            useHeightmap({});
            if (wanted) {
                askOpenPath(this, ui().heightmapLabel->text(), {fileFilter(Text::tr("Images"), imagePatterns())},
                            [this](const QString& path) { useHeightmap(path); });
            }
        });
        rebuild();
    }

private:
    template <typename T>
    void bind(SliderField* field, T ShapeSpec::*member, bool shown, const Range& usual, const Range& allowed) {
        ui().parameters->setRowVisible(field, shown);
        field->setRanges(usual, allowed, std::is_integral_v<T> ? 0 : 2);
        field->setValue(m_spec.*member);
        connect(field, &SliderField::edited, this, [this, member](double value) {
            m_spec.*member = static_cast<T>(value);
            rebuild();
        });
    }

    void useHeightmap(const QString& path) {
        m_spec.heightmap = path;
        ui().heightmap->setChecked(!path.isEmpty());
        ui().heightmap->setText(path.isEmpty() ? Text::tr("Choose…") : plainMenuText(QFileInfo(path).fileName()));
        ui().octaves->setEnabled(path.isEmpty());
        ui().seed->setEnabled(path.isEmpty());
        rebuild();
    }

    void rebuild() {
        request([spec = m_spec, original = bench().document.project()](Progress& /*progress*/) {
            const Scene shape = makeShape(spec);
            Preview preview{
                original, Text::tr("Triangles: %1").arg(trianglesText(shape.meshes[0].mesh().triangleCount())), {}};
            addBeside(preview.project, shape);
            return preview;
        });
    }

    void previewShown() override {
        if (!std::exchange(m_framed, true)) {
            bench().viewport.frame(NoIndex);
        }
    }

    ShapeSpec m_spec;
    bool m_framed = false;
};

class SimplifyDialog : public PreviewDialog<Ui::SimplifyDialog> {
public:
    SimplifyDialog(const Workbench& bench, const std::vector<Index>& meshes) : PreviewDialog(bench) {
        const auto trianglesIn = [meshes, nodes = bench.document.scene().nodes](const Scene& scene) {
            size_t sum = 0;
            for (size_t node = 0; node < nodes.size(); ++node) {
                const Index mesh = scene.nodes[node].mesh;
                sum += mesh != NoIndex && std::ranges::binary_search(meshes, nodes[node].mesh)
                           ? scene.meshes[mesh].mesh().triangleCount()
                           : 0;
            }
            return sum;
        };
        const size_t before = trianglesIn(bench.document.scene());
        const auto simplifyTo = [this, meshes, trianglesIn, before](double target) {
            request([=, original = this->bench().document.project()](Progress& progress) {
                Preview preview{original, {}, {}};
                preview.warnings = simplifyMeshes(preview.project.scene, meshes, static_cast<size_t>(target), progress);
                preview.summary = Text::tr("From %1 triangles to %2.")
                                      .arg(trianglesText(before), trianglesText(trianglesIn(preview.project.scene)));
                return preview;
            });
        };
        const double most = std::max(static_cast<double>(before), 5.0);
        constexpr double LowPoly = 2000;
        ui().triangles->setRanges({4, most}, {1, most}, 0, SliderField::Scale::Logarithmic);
        ui().triangles->setValue(std::min(std::ceil(most / 2), LowPoly));
        ui().result->setText(Text::tr("Working…"));
        connect(ui().triangles, &SliderField::edited, this, simplifyTo);
        simplifyTo(ui().triangles->value());
    }
};

} // namespace

void connectMeshMenus(const Workbench& bench) {
    const Ui::MainWindow& ui = bench.ui;
    for (const auto& entry : {std::pair(ui.actionQuad, ShapeKind::Quad), std::pair(ui.actionCube, ShapeKind::Cube)}) {
        bench.on(entry.first, [bench, kind = entry.second] {
            Project project = bench.document.project();
            const Index node = addBeside(project, makeShape({kind}));
            bench.document.replace(Text::tr("Add Shape"), std::move(project));
            bench.document.select({Selection::Kind::Node, node});
            bench.viewport.frame(NoIndex);
        });
    }
    bench.on(ui.actionSphere, [bench] { (new ShapeDialog(bench, ShapeKind::Sphere))->show(); });
    bench.on(ui.actionTerrain, [bench] { (new ShapeDialog(bench, ShapeKind::Terrain))->show(); });
    const auto chosenMeshes = [bench] {
        return meshesUnder(bench.document.scene(), bench.document.selection().node());
    };
    for (const auto& entry :
         {std::pair(ui.actionFacetPolygons, Faces::Polygons), std::pair(ui.actionFacetTriangles, Faces::Triangles)}) {
        bench.on(entry.first, [bench, chosenMeshes, faces = entry.second] {
            bench.jobs.edit(Text::tr("Facet"), [meshes = chosenMeshes(), faces](Project& project, Progress& progress) {
                facetMeshes(project.scene, meshes, faces, progress);
            });
        });
    }
    bench.on(ui.actionSimplify, [bench, chosenMeshes] { (new SimplifyDialog(bench, chosenMeshes()))->show(); });
}

} // namespace facetry
