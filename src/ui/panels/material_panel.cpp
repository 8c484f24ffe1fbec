#include "ui/panels/material_panel.h"

#include "io/images/images.h"

namespace facetry {

MaterialPanel::MaterialPanel(Document& document, JobRunner& jobs, QWidget* parent)
    : Form(parent), m_document(document), m_jobs(jobs),
      m_material(
          document,
          [this] {
              return m_current < m_document.scene().materials.size() ? &m_document.scene().materials[m_current]
                                                                     : nullptr;
          },
          [this](const QString& text, const auto& change, Document::Gesture gesture) {
              m_document.editMaterial(m_current, text, change, gesture);
          }) {
    ui().specular->setRanges(ranges::Fraction, ranges::Specular, 2);
    ui().gloss->setRanges({1, 512}, ranges::Gloss, 1, SliderField::Scale::Logarithmic);
    m_material.bind(ui().color, &Material::color);
    m_material.bind(ui().emissive, &Material::emissive);
    m_material.bind(ui().specular, &Material::specular);
    m_material.bind(ui().gloss, &Material::gloss);
    m_material.bind(ui().opacity, &Material::opacity);
    bindMap(ui().diffuseMap, MapKind::Diffuse);
    bindMap(ui().specularMap, MapKind::Specular);
    bindMap(ui().glossMap, MapKind::Gloss);
    bindOwnShading();
    m_material.show([this](const Material& material) {
        ui().gloss->setEnabled(!material.map(MapKind::Gloss).usable());
        ui().materials->setItemData(static_cast<int>(m_current), toQColor(material.color), Qt::DecorationRole);
    });

    connect(ui().materials, &QComboBox::activated, this, [this](int row) { showMaterial(static_cast<Index>(row)); });
    connect(&document, &Document::selectionChanged, this, &MaterialPanel::followSelection);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Structure)) {
            listMaterials();
        } else if (changes.testAnyFlags(Change::Materials | Change::Look)) {
            m_material.refresh();
        }
    });
    MaterialPanel::retranslate();
}

void MaterialPanel::retranslate() {
    ui().ownMode->clear();
    ui().ownMode->addItem(Text::tr("Same as the scene"));
    for (const ModeInfo& info : allModes()) {
        ui().ownMode->addItem(info.title());
    }
    listMaterials();
}

void MaterialPanel::bindMap(MapField* field, MapKind kind) {
    const auto change = [this, field, kind](const std::function<void(Texture&)>& modify) {
        m_material.edit(field, [&](Material& material) { modify(material.map(kind)); });
        m_document.endGesture();
    };
    field->setHandlers(
        {[this, kind](const QString& path, bool locating) { loadMap(kind, path, locating); },
         [change](Filter filter) { change([filter](Texture& texture) { texture.sampling.filter = filter; }); },
         [change] { change([](Texture& texture) { texture = {}; }); }});
    m_material.show([field, kind](const Material& material) { field->setValue(material.map(kind)); });
}

void MaterialPanel::loadMap(MapKind kind, const QString& path, bool locating) {
    if (m_current >= m_document.scene().materials.size()) {
        return;
    }
    m_jobs.edit(Text::tr("Set Map"),
                [kind, path, locating, index = m_current](Project& project, Progress& /*progress*/) {
                    const ImagePtr image = loadImage(path);
                    Texture& chosen = project.scene.materials[index].map(kind);
                    const ImagePtr old = std::exchange(chosen.image, image);
                    chosen.channels = locating ? chosen.channels : Channels::Own;
                    // Other materials miss the same file.
                    for (Material& material : project.scene.materials) {
                        for (Texture& texture : material.maps) {
                            texture.image = locating && texture.image == old ? image : texture.image;
                        }
                    }
                });
}

void MaterialPanel::bindOwnShading() {
    ignoreStrayWheel(*ui().ownMode);
    connect(ui().ownMode, &QComboBox::activated, this, [this](int row) {
        m_material.edit(ui().ownMode, [row](Material& material) {
            material.mode = row > 0 ? std::optional(static_cast<Mode>(row - 1)) : std::nullopt;
        });
        m_document.endGesture();
    });
    connect(ui().hasOwnBlend, &QAbstractButton::clicked, this, [this](bool own) {
        m_material.edit(ui().hasOwnBlend, [&](Material& material) {
            material.blend = own ? std::optional(m_document.look().blend) : std::nullopt;
        });
        m_document.endGesture();
    });
    m_material.bind(ui().ownBlend, [this](Material& material) -> float& {
        return material.blend ? *material.blend : m_sceneBlend = m_document.look().blend;
    });
    m_material.show([this](const Material& material) {
        ui().ownMode->setCurrentIndex(material.mode ? static_cast<int>(*material.mode) + 1 : 0);
        ui().hasOwnBlend->setChecked(material.blend.has_value());
        ui().ownBlend->setEnabled(material.blend.has_value());
    });
}

void MaterialPanel::listMaterials() {
    const std::vector<Material>& materials = m_document.scene().materials;
    QStringList names;
    for (const Material& material : materials) {
        names << (material.name.isEmpty() ? Text::tr("Material %1").arg(names.size() + 1) : material.name);
    }
    ui().materials->clear();
    ui().materials->addItems(names);
    for (int row = 0; row < names.size(); ++row) {
        ui().materials->setItemData(row, toQColor(materials[row].color), Qt::DecorationRole);
    }
    ui().contents->setEnabled(!materials.empty());
    showMaterial(m_current < materials.size() ? m_current : 0);
}

void MaterialPanel::followSelection() {
    const Scene& scene = m_document.scene();
    const Index node = m_document.selection().node();
    if (node == NoIndex || scene.nodes[node].mesh == NoIndex) {
        return;
    }
    const SceneMesh& entry = scene.meshes[scene.nodes[node].mesh];
    const std::vector<Part>& parts = entry.mesh().parts;
    if (std::ranges::none_of(parts, [&](const Part& part) { return entry.materialOf(part) == m_current; })) {
        showMaterial(entry.materialOf(std::ranges::max(parts, {}, &Part::count)));
    }
}

void MaterialPanel::showMaterial(Index material) {
    m_current = material;
    m_document.endGesture();
    ui().materials->setCurrentIndex(static_cast<int>(material));
    m_material.refresh();
}

} // namespace facetry
