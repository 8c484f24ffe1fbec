#include "ui/panels/material_panel.h"

#include "io/images/images.h"

namespace facetry {
namespace {

/// Whether the panel has a place for a map that the material does not have yet.
bool offersMap(const Material& material, MapKind kind) {
    switch (kind) {
    case MapKind::Diffuse:
    case MapKind::Emissive:
    case MapKind::Normal: return true;
    case MapKind::Specular:
    case MapKind::Gloss: return material.model == MaterialModel::Phong;
    case MapKind::Occlusion: return material.model != MaterialModel::Phong;
    case MapKind::MetalRoughness: return material.model == MaterialModel::MetalRoughness;
    case MapKind::SpecularGlossiness: return material.model == MaterialModel::SpecularGlossiness;
    case MapKind::Reflectance:
    case MapKind::ReflectanceColor: return material.factors.reflectance < 1;
    case MapKind::Clearcoat:
    case MapKind::ClearcoatRoughness:
    case MapKind::ClearcoatNormal: return material.factors.clearcoat > 0;
    case MapKind::Transmission: return material.factors.transmission > 0;
    }
    return false;
}

/// The classic modes draw these two maps through derived ones.
void mapChanged(Material& material, MapKind kind) {
    if (kind == MapKind::MetalRoughness || kind == MapKind::SpecularGlossiness) {
        deriveHighlight(material);
    }
}

} // namespace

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
    m_material.bind(ui().doubleSided, &Material::doubleSided);
    bindPbrValues();
    for (const MapInfo& map : AllMaps) {
        bindMap(findChild<MapField*>(map.key), map.kind);
    }
    m_material.show([this](const Material& material) { showRowsOf(material); });
    bindOwnShading();
    bindPixelArt();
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

void MaterialPanel::bindPbrValues() {
    for (const auto& entry :
         {std::pair(ui().metallic, &Material::metallic), std::pair(ui().roughness, &Material::roughness)}) {
        connect(entry.first, &SliderField::edited, this, [this, entry](double value) {
            m_material.edit(entry.first, [&](Material& material) {
                setMetalRoughness(material, entry.second, static_cast<float>(value));
            });
        });
        connect(entry.first, &SliderField::finished, &m_document, &Document::endGesture);
        m_material.show([entry](const Material& material) { entry.first->setValue(material.*entry.second); });
    }
    for (const FactorInfo& factor : AllFactors) {
        auto* const field = findChild<SliderField*>(factor.key);
        constexpr double UsuallyAtMost = 3;
        field->setRanges({std::max(factor.least, 0.0), std::min(factor.most, UsuallyAtMost)},
                         {factor.least, factor.most}, 2);
        m_material.bind(field,
                        [member = factor.member](Material& material) -> float& { return material.factors.*member; });
    }
}

void MaterialPanel::showRowsOf(const Material& material) {
    const bool phong = material.model == MaterialModel::Phong;
    const bool metal = material.model == MaterialModel::MetalRoughness;
    QFormLayout* const rows = ui().values;
    rows->setRowVisible(ui().specular, !metal);
    rows->setRowVisible(ui().gloss, phong);
    rows->setRowVisible(ui().roughness, !phong);
    rows->setRowVisible(ui().emissiveStrength, !phong && material.emissive != glm::vec3(0));
    rows->setRowVisible(ui().normalScale, material.map(MapKind::Normal).usable());
    rows->setRowVisible(ui().occlusionStrength, material.map(MapKind::Occlusion).usable());
    rows->setRowVisible(ui().clearcoatRoughness, material.factors.clearcoat > 0);
    for (QWidget* field : {ui().metallic, ui().reflectance, ui().ior, ui().clearcoat, ui().transmission}) {
        rows->setRowVisible(field, metal);
    }
    for (const MapInfo& map : AllMaps) {
        const Texture& texture = material.map(map.kind);
        findChild<MapField*>(map.key)->setVisible((texture.image && texture.channels == Channels::Own) ||
                                                  offersMap(material, map.kind));
    }
}

void MaterialPanel::bindMap(MapField* field, MapKind kind) {
    const auto change = [this, field, kind](const std::function<void(Texture&)>& modify) {
        m_material.edit(field, [&](Material& material) {
            modify(material.map(kind));
            mapChanged(material, kind);
        });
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
                    // The map multiplies the emissive colour.
                    if (glm::vec3& emissive = project.scene.materials[index].emissive;
                        kind == MapKind::Emissive && emissive == glm::vec3(0)) {
                        emissive = glm::vec3(1);
                    }
                    mapChanged(project.scene.materials[index], kind);
                    // Other materials miss the same file.
                    for (Material& material : project.scene.materials) {
                        for (Texture& texture : material.maps) {
                            texture.image = locating && texture.image == old ? image : texture.image;
                        }
                    }
                });
}

void MaterialPanel::bindPixelArt() {
    connect(ui().pixelArt, &QAbstractButton::clicked, this, [this](bool on) {
        Project project = m_document.project();
        for (Material& material : project.scene.materials) {
            setFilter(material, on ? Filter::Pixelated : Filter::Smooth);
        }
        m_document.replace(Text::tr("Change %1").arg(ui().pixelArt->accessibleName()), std::move(project));
    });
    m_material.show([this](const Material& /*current*/) {
        std::array<bool, 2> used{};
        for (const Material& material : m_document.scene().materials) {
            for (const Texture& texture : material.maps) {
                used.at(static_cast<size_t>(texture.sampling.filter)) |= texture.image != nullptr;
            }
        }
        ui().pixelArt->setVisible(used[0] || used[1]);
        ui().pixelArt->setChecked(!used[0]);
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
