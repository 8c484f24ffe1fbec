#pragma once

#include "editor/document/document.h"
#include "editor/tools/stroke_fields.h"
#include "ui/latest_work.h"

namespace facetry {

/// Works out in the background what a stroke needs of a tool that reads the model, and keeps it while it holds.
class FieldCache {
public:
    /// Calls `whenDone` each time that the aims or a failure have come.
    FieldCache(const Document& document, std::function<void()> whenDone)
        : m_document(document), m_whenDone(std::move(whenDone)) {}

    /// Starts the work, unless it is for the same tool, values and shapes as before.
    void prepareFor(const BrushSettings& brush);
    void clear();

    bool pending() const { return m_request && !m_fields && m_failure.isEmpty(); }
    /// Null until they are there.
    const PreparedFields& fields() const { return m_fields; }
    const QString& failure() const { return m_failure; }

private:
    /// All that the aims depend on.
    struct Request {
        const Tool* tool;
        ToolValues values;
        std::vector<Placement> painted;
        std::vector<Placement> all;
        std::vector<std::shared_ptr<const Edges>> sharp;
        float creaseAngle;

        bool operator==(const Request&) const = default;
    };

    const Document& m_document;
    std::function<void()> m_whenDone;
    std::optional<Request> m_request;
    PreparedFields m_fields;
    QString m_failure;
    LatestWork m_work;
};

} // namespace facetry
