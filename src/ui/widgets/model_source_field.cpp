#include "ui/widgets/model_source_field.h"

#include "io/import/load.h"
#include "io/import/reload.h"
#include "scene/lowpoly/recount.h"
#include "ui/dialogs/prompts.h"
#include "ui/widgets/binder.h"

namespace facetry {

ModelSourceField::ModelSourceField(const Workbench& bench, Chosen chosen)
    : m_bench(bench), m_chosen(std::move(chosen)) {
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(6);
    ignoreStrayWheel(*this);
    connect(this, &QComboBox::activated, this, &ModelSourceField::choose);
    // If reading fails, the old choice shows again.
    connect(&bench.document, &Document::lockedChanged, this, [this](bool locked) {
        if (!locked) {
            fill();
        }
    });
    connect(&bench.document, &Document::changed, this, [this](Changes changes) {
        if (changes.testAnyFlags(Change::Structure | Change::Nodes)) {
            fill();
        }
    });
}

void ModelSourceField::setValue(const std::optional<ModelSource>& source) {
    if (std::exchange(m_value, source) != source) {
        fill();
    }
}

void ModelSourceField::showEvent(QShowEvent* event) {
    QComboBox::showEvent(event);
    fill();
}

void ModelSourceField::changeEvent(QEvent* event) {
    QComboBox::changeEvent(event);
    if (event->type() == QEvent::LanguageChange) {
        fill();
    }
}

void ModelSourceField::fill() {
    using Kind = ModelSource::Kind;
    if (!isVisible()) {
        return;
    }
    clear();
    m_rows.clear();
    setPlaceholderText(Text::tr("Choose a model"));
    int current = -1;
    const auto add = [&](const QString& text, const ModelSource& source, bool isValue) {
        current = isValue ? count() : current;
        addItem(text);
        m_rows.push_back(source);
    };
    const ModelSource value = m_value.value_or(ModelSource());
    const Project& project = m_bench.document.project();
    if (lastSimplifySettings(project, {})) {
        add(Text::tr("Before Simplify"), {Kind::BeforeSimplify}, value.kind == Kind::BeforeSimplify);
    }
    if (value.kind == Kind::File && value.scene) {
        add(QFileInfo(value.name).fileName(), value, true);
    }
    const Index chosenNode = value.nodeIn(project.scene);
    for (Index index = 0; index < project.scene.nodes.size(); ++index) {
        if (const Node& node = project.scene.nodes[index]; node.mesh != NoIndex) {
            add(node.name.isEmpty() ? Text::tr("Unnamed") : node.name, {Kind::Node, node.name, node.lineage.id, index},
                index == chosenNode);
        }
    }
    setCurrentIndex(current);
}

void ModelSourceField::choose(int row) {
    const ModelSource source = m_rows.at(row);
    if (source.kind == ModelSource::Kind::BeforeSimplify) {
        chooseOriginals();
    } else {
        m_chosen(source);
    }
}

void ModelSourceField::chooseOriginals() {
    const Document& document = m_bench.document;
    if (!lacksOriginals(document.project(), {})) {
        m_chosen({ModelSource::Kind::BeforeSimplify});
        return;
    }
    const auto readAgain = [project = document.project(), path = document.origin().source](Progress& progress) {
        Scene scene = project.scene;
        adoptOriginals(scene, reload(project, path, progress).project.scene);
        return ModelSource{.kind = ModelSource::Kind::BeforeSimplify,
                           .scene = std::make_shared<const Scene>(std::move(scene))};
    };
    m_bench.jobs.run(Text::tr("Reading the model"), readAgain, m_chosen);
}

void chooseModelFile(const Workbench& bench, const ModelSourceField::Chosen& chosen) {
    askOpenPath(&bench.window, Text::tr("Take Normals From"),
                {fileFilter(Text::tr("Models and documents"), modelPatterns())},
                [&jobs = bench.jobs, chosen](const QString& path) {
                    jobs.run(Text::tr("Reading the model"), std::bind_front(loadModelSource, path), chosen);
                });
}

} // namespace facetry
