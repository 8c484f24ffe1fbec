#pragma once

#include "scene/tools/tool_keys.h"
#include "ui/workbench.h"

#include <QComboBox>

namespace facetry {

/// Chooses a model for a tool to read: this one before Simplify, a node of the scene, or the file that was read.
class ModelSourceField : public QComboBox {
public:
    using Chosen = std::function<void(const ModelSource&)>;

    ModelSourceField(const Workbench& bench, Chosen chosen);

    void setValue(const std::optional<ModelSource>& source);

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void fill();
    void choose(int row);
    void chooseOriginals();

    Workbench m_bench;
    Chosen m_chosen;
    std::optional<ModelSource> m_value;
    std::vector<ModelSource> m_rows;
};

/// Asks for a file, and reads it as a job.
void chooseModelFile(const Workbench& bench, const ModelSourceField::Chosen& chosen);

} // namespace facetry
