#include "ui/panels/looks_panel.h"

#include "ui/gallery.h"
#include "ui/widgets/picture_button.h"

#include <QGridLayout>

namespace facetry {

namespace {

/// A look stays marked while its lights are tuned.
bool haveOneStyle(const Look& one, const Look& other) {
    return one.mode == other.mode && one.background == other.background && one.backgroundTop == other.backgroundTop;
}

} // namespace

LooksPanel::LooksPanel(const Workbench& bench, QWidget* parent)
    : Form(parent), m_document(bench.document), m_look(lookBinder(bench.document)) {
    addGallery(bench);
    m_look.bind(ui().shadows, &Look::shadows);
    m_look.bind(ui().ground, &Look::ground);
    m_look.bind(ui().viewOcclusion, &Look::occlusion);
    bindBackdrop();
    connect(bench.ui.actionBackground, &QAction::triggered, ui().background, &QAbstractButton::click);
    tieToCommand(*ui().loadLook, bench.ui.actionLoadLook);
    tieToCommand(*ui().saveLook, bench.ui.actionSaveLook);
    tieToCommand(*ui().resetLook, bench.ui.actionResetView);
    tieToCommand(*ui().ownLook, bench.ui.actionOwnLook);
    connect(bench.ui.actionOwnLook, &QAction::triggered, &m_document, &Document::returnToOwnLook);
    follow(m_document, this, Change::Look, [this, action = bench.ui.actionOwnLook] {
        action->setEnabled(m_document.ownLook().has_value());
        ui().ownLook->setVisible(action->isEnabled());
        m_look.refresh();
    });
    LooksPanel::retranslate();
}

void LooksPanel::addGallery(const Workbench& bench) {
    constexpr int Columns = 3;
    QAction* const afterGallery = bench.ui.menuLooks->actions().front();
    auto* const grid = new QGridLayout(ui().gallery);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(1);
    for (const GalleryLook& entry : Gallery) {
        auto* const button = new PictureButton(
            entry.picture(), {92, 69}, [&entry] { return entry.title(); }, ui().gallery);
        button->setObjectName(QString("look-") + entry.name);
        QAction* const action = bench.newAction(QString("actionLook-") + entry.name, entry.untranslatedTitle);
        action->setCheckable(true);
        const auto mark = [this, action, own = entry.appliedTo({})] {
            action->setChecked(haveOneStyle(own, m_document.look()));
        };
        bench.on(action, [this, &entry, mark] {
            m_document.showLook(entry.appliedTo(m_document.look()));
            mark();
        });
        follow(m_document, this, Change::Look, mark);
        bench.ui.menuLooks->insertAction(afterGallery, action);
        tieToCommand(*button, action);
        grid->addWidget(button, grid->count() / Columns, grid->count() % Columns);
        m_buttons << button;
    }
}

void LooksPanel::bindBackdrop() {
    connect(ui().background, &ColorField::edited, this, [this](const glm::vec3& color) {
        m_look.edit(ui().background, [&](Look& look) { look.background = {color, 1}; });
    });
    connect(ui().backgroundTop, &ColorField::edited, this, [this](const glm::vec3& color) {
        m_look.edit(ui().backgroundTop, [&](Look& look) { look.backgroundTop = color; });
    });
    for (const ColorField* field : {ui().background, ui().backgroundTop}) {
        connect(field, &ColorField::finished, &m_document, &Document::endGesture);
    }
    connect(ui().backgroundGradient, &QAbstractButton::clicked, this, [this](bool on) {
        m_look.edit(ui().backgroundGradient, [on](Look& look) {
            const glm::vec3 lighter = glm::mix(glm::vec3(look.background), glm::vec3(0.55F, 0.65F, 0.85F), 0.4F);
            look.backgroundTop = on ? std::optional(lighter) : std::nullopt;
        });
        m_document.endGesture();
    });
    m_look.show([this](const Look& look) {
        ui().background->setValue(look.background);
        ui().backgroundGradient->setChecked(look.backgroundTop.has_value());
        ui().backgroundTop->setEnabled(look.backgroundTop.has_value());
        ui().backgroundTop->setValue(look.backgroundTop.value_or(look.background));
    });
}

void LooksPanel::retranslate() {
    for (qsizetype at = 0; at < m_buttons.size(); ++at) {
        m_buttons[at]->setAccessibleName(Gallery.at(at).title());
    }
}

} // namespace facetry
