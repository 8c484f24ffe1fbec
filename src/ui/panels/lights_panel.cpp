#include "ui/panels/lights_panel.h"

#include "base/limits.h"
#include "editor/tools/light_handles.h"

namespace facetry {

LightsPanel::LightsPanel(const Workbench& bench, QWidget* parent)
    : Form(parent), m_bench(bench), m_document(bench.document), m_look(lookBinder(m_document)),
      m_light(
          m_document, [this] { return m_current < lights().size() ? &lights()[m_current] : nullptr; },
          [this](const QString& text, const auto& change, Document::Gesture gesture) {
              m_document.editLook(
                  text,
                  [&](Look& look) {
                      Light& light = look.lighting.lights[m_current];
                      const LightType before = light.type;
                      change(light);
                      if (light.type != before && light.position == glm::dvec3(0)) {
                          light = placedAlongItsDirection(m_document.camera(), light);
                      }
                      // A look cannot hold a direction of zero.
                      light.direction = light.direction == glm::dvec3(0) ? -look.upVector() : light.direction;
                  },
                  gesture);
          }) {
    ui().rigs->setMenu(&m_rigs);
    addRigs();
    tieToCommand(*ui().addLight, bench.ui.actionAddLight);
    tieToCommand(*ui().removeLight, bench.ui.actionRemoveLight);
    connect(bench.ui.actionAddLight, &QAction::triggered, this, &LightsPanel::addLight);
    connect(bench.ui.actionRemoveLight, &QAction::triggered, this, [this] {
        m_document.editLook(Text::tr("Remove Light"), [this](Look& look) {
            look.lighting.lights.erase(look.lighting.lights.begin() + m_current);
        });
    });
    connect(ui().lights, &QListWidget::itemSelectionChanged, this, [this] {
        if (const int row = ui().lights->currentRow(); row >= 0) {
            m_document.select({Selection::Kind::Light, static_cast<Index>(row)});
        }
    });
    connect(ui().lights, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        m_document.editLook(Text::tr("Switch Light"), [&](Look& look) {
            look.lighting.lights[ui().lights->row(item)].enabled = item->checkState() == Qt::Checked;
        });
    });
    bindFields();
    connect(&m_document, &Document::lockedChanged, this, &LightsPanel::enableCommands);
    follow(m_document, this, Change::Look | Change::Structure, [this] { refresh(); });
}

void LightsPanel::bindFields() {
    ui().intensity->setRanges({0, 2}, ranges::Intensity, 2);
    ui().ambientIntensity->setRanges(ranges::Fraction, ranges::Intensity, 2);
    m_light.bind(ui().lightType, &Light::type);
    m_light.bind(ui().lightColor, &Light::color);
    m_light.bind(ui().intensity, &Light::intensity);
    m_light.bind(ui().direction, &Light::direction);
    m_light.bind(ui().lightPosition, &Light::position);
    connect(ui().followCamera, &QAbstractButton::clicked, this, [this](bool follow) {
        m_light.edit(ui().followCamera,
                     [&](Light& light) { light = followingCamera(m_document.camera(), light, follow); });
        m_document.endGesture();
    });
    m_light.show([this](const Light& light) {
        ui().followCamera->setChecked(light.followCamera);
        ui().lightForm->setRowVisible(ui().direction, light.type == LightType::Directional);
        ui().lightForm->setRowVisible(ui().lightPosition, light.type == LightType::Point);
    });
    m_look.bind(
        ui().ambientColor, [](Look & look) -> auto& { return look.lighting.ambientColor; });
    m_look.bind(
        ui().ambientIntensity, [](Look & look) -> auto& { return look.lighting.ambientIntensity; });
}

void LightsPanel::addLight() {
    if (lights().size() < limits::Lights) {
        m_document.editLook(Text::tr("Add Light"),
                            [this](Look& look) { look.lighting.lights.push_back(newLight(m_document.camera())); });
        m_document.select({Selection::Kind::Light, countOf(lights()) - 1});
    }
}

void LightsPanel::addRigs() {
    const auto offer = [this](const char* untranslatedTitle, const std::function<void(Look&)>& change) {
        QAction* const action =
            m_bench.newAction(QString("actionRig-%1").arg(m_rigs.actions().size()), untranslatedTitle);
        m_bench.on(action, [this, change] { m_document.editLook(Text::tr("Change Rig"), change); });
        m_rigs.addAction(action);
        return action;
    };
    for (const auto& entry : {std::pair(QT_TRANSLATE_NOOP("facetry::Text", "Studio"), Rig::Studio),
                              std::pair(QT_TRANSLATE_NOOP("facetry::Text", "Sun"), Rig::Sun),
                              std::pair(QT_TRANSLATE_NOOP("facetry::Text", "Rim"), Rig::Rim),
                              std::pair(QT_TRANSLATE_NOOP("facetry::Text", "Neon Night"), Rig::NeonNight)}) {
        offer(entry.first, [rig = entry.second](Look& look) { look.lighting = makeRig(rig, look.upVector()); });
    }
    m_fileLights = offer(QT_TRANSLATE_NOOP("facetry::Text", "The File's Own Lights"), [this](Look& look) {
        look.lighting.lights = m_document.scene().fileLights;
        look.lighting.lights.resize(std::min<size_t>(look.lighting.lights.size(), limits::Lights));
    });
    m_bench.ui.menuLights->insertActions(m_bench.ui.menuLights->actions().front(), m_rigs.actions());
}

void LightsPanel::enableCommands() {
    const bool free = !m_document.locked();
    for (QAction* rig : m_rigs.actions()) {
        rig->setEnabled(free && (rig != m_fileLights || !m_document.scene().fileLights.empty()));
    }
    m_bench.ui.actionRemoveLight->setEnabled(free && !lights().empty());
    m_bench.ui.actionAddLight->setEnabled(free && lights().size() < limits::Lights);
}

void LightsPanel::refresh() {
    const Index count = countOf(lights());
    const Index selected = m_document.selection().light();
    m_current = selected != NoIndex ? selected : std::min(m_current, std::max(count, 1U) - 1);
    QListWidget* const list = ui().lights;
    const QSignalBlocker blocker(list);
    while (list->count() > static_cast<int>(count)) {
        delete list->takeItem(list->count() - 1);
    }
    for (int row = 0; row < static_cast<int>(count); ++row) {
        QListWidgetItem* const item = row < list->count() ? list->item(row) : new QListWidgetItem(list);
        item->setText(lightTitle(lights(), row));
        item->setCheckState(lights()[row].enabled ? Qt::Checked : Qt::Unchecked);
        item->setData(Qt::DecorationRole, toQColor(lights()[row].color));
    }
    list->setCurrentRow(static_cast<int>(m_current));
    ui().light->setEnabled(count > 0);
    enableCommands();
    m_light.refresh();
    m_look.refresh();
}

} // namespace facetry
